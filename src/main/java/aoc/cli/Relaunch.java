package aoc.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import aoc.cli.common.ChildJvm;
import aoc.cli.common.Context;
import aoc.cli.common.ExitCode;
import aoc.store.FileException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Runs a whole command in a second JVM, since a JVM cannot change its own options. */
final class Relaunch {
    private static final String IS_RELAUNCHED = "aoc.relaunched";

    /** The JVM's own complaints would otherwise go to standard output, among the results. JLine needs native access. */
    private static final List<String> OPTIONS = List.of(
            "-XX:+DisplayVMOutputToStderr", "--enable-native-access=ALL-UNNAMED", "-D" + IS_RELAUNCHED + "=true");

    private Relaunch() {}

    static ExitCode run(Context context, String... args) {
        Process child =
                ChildJvm.start(ChildJvm.builder(context, OPTIONS, List.of(args)).inheritIO());
        // The child gets the chance to restore the terminal and to end what it has started.
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            if (child.supportsNormalTermination()) {
                child.destroy();
                child.onExit().join();
            } else {
                // Windows can only kill, but there Ctrl-C has reached the child too.
                child.onExit().completeOnTimeout(child, 2, TimeUnit.SECONDS).join();
                ChildJvm.kill(child);
            }
        }));
        int exit = child.onExit().join().exitValue();
        if (exit == ExitCode.FAILED.ordinal()) {
            checkOptions(context);
        }
        return exit >= 0 && exit < ExitCode.values().length ? ExitCode.values()[exit] : ExitCode.FAILED;
    }

    /** A JVM that cannot start has the same exit code as a wrong answer, and so this tries the options alone. */
    private static void checkOptions(Context context) {
        Process trial = ChildJvm.start(
                ChildJvm.forDays(context, List.of("--dry-run"), List.of()).redirectErrorStream(true));
        try {
            String printed = new String(trial.getInputStream().readAllBytes(), UTF_8);
            if (trial.onExit().join().exitValue() != 0) {
                throw new FileException(
                        context.show(context.workspace().settings()),
                        "Java does not start with these \"jvmOptions\": "
                                + printed.lines().findFirst().orElse(""));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** In the second JVM, whose standard input is the user's and so cannot tell it that the first was killed. */
    static void endWithParent() {
        if (Boolean.getBoolean(IS_RELAUNCHED)) {
            ProcessHandle.current()
                    .parent()
                    .ifPresent(parent -> parent.onExit().thenRun(ChildJvm::haltWithDescendants));
        }
    }
}
