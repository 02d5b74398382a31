package aoc.cli.watch;

import static java.nio.charset.StandardCharsets.UTF_8;

import aoc.cli.term.Keyboard;
import aoc.store.Part;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Optional;

/**
 * What a watch tells a waiting round, as one line on its standard input.
 *
 * @param only the one part to run, if not both
 * @param despiteSamples whether to run the input though a sample fails
 * @param resultFile where the round leaves its {@link RoundResult}, if that is wanted
 */
record RoundOrder(Optional<Part> only, boolean despiteSamples, Optional<Path> resultFile) {
    byte[] line() {
        String file = resultFile.map(Path::toString).orElse("-");
        return (only.map(Part::number).orElse(0) + " " + despiteSamples + " " + file + "\n").getBytes(UTF_8);
    }

    /** Waits for an order. There is none if the watch has ended. */
    static Optional<RoundOrder> read(InputStream in) {
        String[] words = Keyboard.readLine(in).split(" ", 3);
        if (words.length < 3) {
            return Optional.empty();
        }
        return Optional.of(new RoundOrder(
                words[0].equals("0") ? Optional.empty() : Optional.of(Part.of(Integer.parseInt(words[0]))),
                Boolean.parseBoolean(words[1]),
                words[2].equals("-") ? Optional.empty() : Optional.of(Path.of(words[2]))));
    }
}
