package aoc.run.external;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * Ends a program with all that it has started, even if this JVM is killed. A small shell waits on a pipe from this JVM,
 * which closes however the JVM ends. Where there is no shell, a shutdown hook does what it can.
 */
final class ProcessGuard implements AutoCloseable {
    private static final Path SHELL = Path.of("/bin/sh");

    /**
     * The first line on the pipe is the program's id. A second says that it has ended, so that only its process group
     * is left to kill. The waiting part is orphaned on purpose, so that it outlives a kill of this JVM's descendants.
     */
    private static final String SCRIPT = """
            tree() { kill -s STOP "$1"; for child in $(pgrep -P "$1"); do tree "$child"; done; kill -s KILL "$1"; }
            guard() {
                trap '' HUP INT TERM
                read -r id || exit
                read -r ended || { tree "$id"; rm -f -- "$1"; }
                kill -s KILL -- "-$id"
            }
            cat | { exec 3<&0; guard "$1" <&3 & } | cat
            """;

    /** Null where there is no shell. */
    private final Process shell;

    private final Thread hook = new Thread(this::kill, "aoc-program-guard");
    private volatile Process program;

    /** {@code prefix} starts a process in a session of its own, where that can be done. {@code scratch} is deleted if this JVM dies. */
    ProcessGuard(List<String> prefix, Path scratch) throws IOException {
        ProcessBuilder builder =
                new ProcessBuilder(new ArrayList<>(prefix)).redirectError(ProcessBuilder.Redirect.DISCARD);
        builder.command().addAll(List.of(SHELL.toString(), "-c", SCRIPT, "aoc-guard", scratch.toString()));
        builder.environment().keySet().retainAll(List.of("PATH"));
        shell = Files.isExecutable(SHELL) ? builder.start() : null;
        Runtime.getRuntime().addShutdownHook(hook);
    }

    Process start(ProcessBuilder builder) throws IOException {
        program = builder.start();
        tell(program.pid() + "\n");
        return program;
    }

    private void tell(String line) throws IOException {
        if (shell != null) {
            OutputStream pipe = shell.getOutputStream();
            pipe.write(line.getBytes(US_ASCII));
            pipe.flush();
        }
    }

    private void kill() {
        if (program != null && program.isAlive()) {
            List<ProcessHandle> started = program.descendants().toList();
            program.toHandle().destroyForcibly();
            started.forEach(ProcessHandle::destroyForcibly);
            if (shell == null) {
                awaitEnd(started);
            }
        }
    }

    /** Windows ends a process some time after it is asked to, and until then its input file cannot be deleted. */
    private void awaitEnd(List<ProcessHandle> started) {
        CompletableFuture<?>[] ends = Stream.concat(Stream.of(program.toHandle()), started.stream())
                .map(ProcessHandle::onExit)
                .toArray(CompletableFuture<?>[]::new);
        CompletableFuture.allOf(ends)
                .completeOnTimeout(null, 2, TimeUnit.SECONDS)
                .join();
    }

    @Override
    public void close() throws IOException {
        kill();
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException alreadyShuttingDown) {
            return;
        }
        if (shell != null) {
            tell(program == null ? "" : "ended\n");
            shell.getOutputStream().close();
            try {
                shell.waitFor(1, TimeUnit.SECONDS);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        }
    }
}
