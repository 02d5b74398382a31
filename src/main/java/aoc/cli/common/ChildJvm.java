package aoc.cli.common;

import aoc.run.compile.JvmOptions;
import aoc.run.worker.Worker;
import aoc.site.http.Cookie;
import aoc.store.FileException;
import aoc.store.workspace.Settings;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Another process of this tool, for work that must be killable or undisturbed. It never outlives its parent. */
public final class ChildJvm {
    private static final String MAIN_CLASS = "aoc.cli.Main";

    /**
     * Unless its reserved stack pages are switched off, the JVM searches every frame of a stack that overflows, which
     * takes many times the stack's size in memory.
     */
    private static final String NO_RESERVED_STACK = "-XX:StackReservedPages=0";

    /** A property that is set along with that option, since asking the JVM for its options is slow. */
    static final String HAS_NO_RESERVED_STACK = "aoc.noReservedStack";

    /** A property that is set in every child, which so knows that its parent has seen to the workspace's options. */
    public static final String IS_CHILD = "aoc.child";

    private ChildJvm() {}

    /**
     * A process with these JVM options, then this one's, then those of {@code aoc.json}, of which the later win. It has
     * this one's environment and folder, and a pipe for its standard input.
     */
    public static ProcessBuilder builder(Context context, List<String> options, List<String> arguments) {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        // These go first, so that the user's own override them.
        command.add(NO_RESERVED_STACK);
        command.add("-D" + HAS_NO_RESERVED_STACK + "=true");
        command.addAll(options);
        for (String option : ManagementFactory.getRuntimeMXBean().getInputArguments()) {
            // A child must not inherit these: two debuggers cannot listen on one port, and two JVMs cannot write the
            // same class list.
            if (!option.startsWith("-agentlib:jdwp") && !option.startsWith("-XX:DumpLoadedClassList")) {
                command.add(option);
            }
        }
        if (!Boolean.getBoolean(IS_CHILD)) {
            command.add("-D" + IS_CHILD + "=true");
            command.addAll(workspaceOptions(context));
        }
        command.addAll(List.of("-cp", classPath(), MAIN_CLASS));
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

    /** None if the settings cannot be read, which is reported by whatever needs them. */
    public static List<String> workspaceOptions(Context context) {
        try {
            return JvmOptions.of(Settings.of(context.workspace(), context.environment()));
        } catch (FileException e) {
            return List.of();
        }
    }

    /** It is absolute, since the child may start in another folder. */
    private static String classPath() {
        return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .map(entry -> new File(entry).getAbsolutePath())
                .collect(Collectors.joining(File.pathSeparator));
    }

    /** The same for a process that only runs days, and so has no use for the cookie. */
    public static ProcessBuilder forDays(Context context, List<String> options, List<String> arguments) {
        ProcessBuilder builder = builder(context, options, arguments);
        builder.environment().keySet().removeAll(Cookie.VARIABLES);
        return builder;
    }

    public static Process start(ProcessBuilder builder) {
        try {
            return builder.start();
        } catch (IOException e) {
            throw new UncheckedIOException("cannot start another JVM", e);
        }
    }

    /** Ends a child, and whatever a day has started from it. */
    public static void kill(Process child) {
        Worker.kill(child);
    }

    /** In a child: ends the process when the parent's end of the pipe closes, as it does however the parent dies. */
    public static void endWithParent(InputStream pipe) {
        Thread watcher = new Thread(
                () -> {
                    try {
                        pipe.transferTo(OutputStream.nullOutputStream());
                    } catch (IOException e) {
                        throw new UncheckedIOException(e);
                    } finally {
                        haltWithDescendants();
                    }
                },
                "aoc-parent-watcher");
        watcher.setDaemon(true);
        watcher.start();
    }

    /** In a child. It halts even if the heap is too full to look for descendants. */
    public static void haltWithDescendants() {
        try {
            ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly);
        } finally {
            Runtime.getRuntime().halt(ExitCode.FAILED.ordinal());
        }
    }
}
