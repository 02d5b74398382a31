package aoc.cli.watch;

import static java.nio.charset.StandardCharsets.UTF_8;

import aoc.cli.Shell;
import java.io.IOException;
import java.io.Reader;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** A shell command on a pseudo-terminal, which util-linux's {@code script} provides. */
final class PseudoTerminal implements AutoCloseable {
    private static final int DEADLINE_SECONDS = 120;

    private final Process process;
    private final Reader screen;

    PseudoTerminal(Shell shell, String command) throws IOException {
        shell.variables.put("TERM", "xterm");
        shell.variables.put("NO_COLOR", "1");
        // A build that was started in the background ignores Ctrl-C, and its children would inherit that.
        process = shell.builder(
                        "env",
                        "--default-signal=INT",
                        "script",
                        "-qec",
                        "stty rows 50 cols 100; " + command,
                        "/dev/null")
                .redirectErrorStream(true)
                .start();
        screen = process.inputReader(UTF_8);
        CompletableFuture.delayedExecutor(DEADLINE_SECONDS, TimeUnit.SECONDS).execute(this::close);
    }

    /** What is written from now up to and including {@code text}. */
    String until(String text) throws IOException {
        StringBuilder seen = new StringBuilder();
        while (seen.indexOf(text, Math.max(0, seen.length() - text.length())) < 0) {
            int next = screen.read();
            if (next < 0) {
                throw new AssertionError("'" + text + "' never came after:\n" + seen);
            }
            seen.append((char) next);
        }
        return seen.toString();
    }

    String press(char key, String awaited) throws IOException {
        process.getOutputStream().write(key);
        process.getOutputStream().flush();
        return until(awaited);
    }

    @Override
    public void close() {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.toHandle().destroyForcibly();
    }
}
