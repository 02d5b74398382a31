package aoc.cli.term;

import aoc.store.FileException;
import aoc.store.io.TextFile;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;

/** Standard input, where a person types it. */
public interface Keyboard {
    /** Standard input is a pipe or a file. */
    Keyboard NONE = new Keyboard() {
        @Override
        public Optional<String> readSecret(Runnable prompt) {
            return Optional.empty();
        }
    };

    /**
     * Turns the echo off, runs {@code prompt} and reads a line. If standard input is not a terminal, it does none of
     * that and gives nothing.
     */
    Optional<String> readSecret(Runnable prompt);

    /** Starts reading single keys. Gives nothing if standard input is not a terminal, or its modes cannot be set. */
    default Optional<Keys> keys() {
        return Optional.empty();
    }

    /**
     * Shows {@code text} in the user's pager until they leave it, and tells whether it did. Open {@link Keys} must not
     * be read meanwhile, and work again afterwards.
     */
    default boolean page(String text) {
        return false;
    }

    /** Leaves the terminal as it was found, for a process that is about to halt. */
    default void restore() {}

    /** Reads no further than the end of the line. At the end of the input the line is empty. */
    static String readLine(InputStream in) {
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        try {
            for (int next = in.read(); next >= 0 && next != '\n'; next = in.read()) {
                line.write(next);
            }
        } catch (IOException e) {
            throw new FileException("standard input", "read", e);
        }
        return TextFile.decode(line.toByteArray());
    }
}
