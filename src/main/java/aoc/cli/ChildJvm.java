package aoc.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Another process of this tool, for work that must be killable or undisturbed. It never outlives its parent. */
final class ChildJvm {
    private ChildJvm() {}

    /** A process with this one's JVM options and these, its environment and folder, and a pipe for its standard input. */
    static ProcessBuilder builder(Context context, List<String> options, List<String> arguments) {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        // These go first, so that the user's own override them.
        command.addAll(options);
        for (String option : ManagementFactory.getRuntimeMXBean().getInputArguments()) {
            // Two debuggers cannot listen on one port.
            if (!option.startsWith("-agentlib:jdwp")) {
                command.add(option);
            }
        }
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
        command.addAll(arguments);
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(context.environment().directory().toFile());
        builder.environment().clear();
        builder.environment().putAll(context.environment().variables());
        builder.environment().put("HOME", context.environment().home().toString());
        // Their options are among the input arguments already, and each JVM would announce them again.
        builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        return builder;
    }

    static Process start(ProcessBuilder builder) {
        try {
            return builder.start();
        } catch (IOException e) {
            throw new UncheckedIOException("cannot start another JVM", e);
        }
    }

    /** Ends a child, and whatever a day has started from it. */
    static void kill(Process child) {
        List<ProcessHandle> started = child.isAlive() ? child.descendants().toList() : List.of();
        child.destroyForcibly();
        started.forEach(ProcessHandle::destroyForcibly);
        child.onExit().join();
    }

    /** In a child: ends the process when the parent's end of the pipe closes, as it does however the parent dies. */
    static void endWithParent(InputStream pipe) {
        Thread watcher = new Thread(
                () -> {
                    try {
                        pipe.transferTo(OutputStream.nullOutputStream());
                    } catch (IOException e) {
                        throw new UncheckedIOException(e);
                    } finally {
                        ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly);
                        Runtime.getRuntime().halt(ExitCode.FAILED.ordinal());
                    }
                },
                "aoc-parent-watcher");
        watcher.setDaemon(true);
        watcher.start();
    }
}
