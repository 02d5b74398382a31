package aoc.cli.term;

import static java.nio.charset.StandardCharsets.US_ASCII;

import aoc.store.io.Environment;
import java.io.File;
import java.io.IOException;
import java.util.Optional;

/** The size of the terminal, in characters. */
public record Screen(int columns, int rows) {
    private static final Screen USUAL = new Screen(80, 24);

    /** {@code COLUMNS} and {@code LINES} where they are set, else what the terminal says, else 80 by 24. */
    public static Screen of(Environment environment, Terminal out) {
        Optional<Integer> columns = environment.variable("COLUMNS").flatMap(Screen::size);
        Optional<Integer> rows = environment.variable("LINES").flatMap(Screen::size);
        Screen asked = out.interactive() && (columns.isEmpty() || rows.isEmpty()) ? ask() : USUAL;
        return new Screen(columns.orElse(asked.columns), rows.orElse(asked.rows));
    }

    /** Java has no call for this. */
    private static Screen ask() {
        try {
            Process stty = new ProcessBuilder("stty", "size")
                    .redirectInput(new File("/dev/tty"))
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            String[] words = new String(stty.getInputStream().readAllBytes(), US_ASCII)
                    .strip()
                    .split(" ");
            return new Screen(
                    size(words[words.length - 1]).orElse(USUAL.columns),
                    size(words[0]).orElse(USUAL.rows));
        } catch (IOException e) {
            return USUAL;
        }
    }

    private static Optional<Integer> size(String text) {
        return text.matches("[1-9]\\d{0,3}") ? Optional.of(Integer.valueOf(text)) : Optional.empty();
    }
}
