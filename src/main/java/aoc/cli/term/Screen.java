package aoc.cli.term;

import aoc.store.io.Environment;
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

    private static Screen ask() {
        try {
            Optional<Device> device = Device.of(1);
            Screen size = device.isPresent() ? device.get().size() : USUAL;
            return size.columns > 0 && size.rows > 0 ? size : USUAL;
        } catch (IOException e) {
            return USUAL;
        }
    }

    /** Whether {@code text} leaves a row for the prompt. */
    public boolean holds(String text) {
        return text.lines().count() < rows;
    }

    private static Optional<Integer> size(String text) {
        return text.matches("[1-9]\\d{0,3}") ? Optional.of(Integer.valueOf(text)) : Optional.empty();
    }
}
