package aoc.cli.term;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.util.Optional;
import java.util.function.Supplier;

/** Sets the modes of the terminal on standard input. */
public final class Stty {
    private Stty() {}

    /** Runs {@code read} with the echo off. Gives nothing, and does not run it, if there is no terminal or no stty. */
    public static Optional<String> withoutEcho(Supplier<String> read) {
        Optional<String> modes = run("-g");
        if (modes.isEmpty()) {
            return Optional.empty();
        }
        // Ctrl-C passes the finally block by.
        Thread restore = new Thread(() -> run(modes.get()));
        Runtime.getRuntime().addShutdownHook(restore);
        try {
            return run("-echo").map(done -> read.get());
        } finally {
            run(modes.get());
            Runtime.getRuntime().removeShutdownHook(restore);
        }
    }

    /** What stty printed, if it succeeded. */
    private static Optional<String> run(String argument) {
        try {
            Process stty = new ProcessBuilder("stty", argument)
                    .redirectInput(Redirect.INHERIT)
                    .redirectError(Redirect.DISCARD)
                    .start();
            String printed = new String(stty.getInputStream().readAllBytes(), US_ASCII).strip();
            return stty.onExit().join().exitValue() == 0 ? Optional.of(printed) : Optional.empty();
        } catch (IOException e) {
            return Optional.empty();
        }
    }
}
