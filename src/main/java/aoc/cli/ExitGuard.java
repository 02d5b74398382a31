package aoc.cli;

import aoc.cli.common.Context;
import aoc.cli.common.ExitCode;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadInfo;

/** Makes a day's call of {@code System.exit} a failure: otherwise it could end a test run early with exit code 0. */
final class ExitGuard extends Thread {
    /** Enough to reach from the wait for this hook down to the caller of {@code exit}. */
    private static final int TOP_FRAMES = 32;

    private final Context context;
    private volatile boolean finished;

    private ExitGuard(Context context) {
        super("aoc-exit-guard");
        this.context = context;
    }

    static ExitGuard install(Context context) {
        ExitGuard guard = new ExitGuard(context);
        Runtime.getRuntime().addShutdownHook(guard);
        return guard;
    }

    /**
     * Ends the process on the command's own terms, or returns if the end of {@code main} will do the same: since JDK 21,
     * {@code System.exit} looks for a logger, which takes a fifth of a short command.
     */
    void exit(int code) {
        finished = true;
        if (code != 0 || anotherThreadWouldGoOn()) {
            System.exit(code);
        }
    }

    /** This asks for no stack trace, since that of a thread deep in recursion would take gigabytes. */
    private static boolean anotherThreadWouldGoOn() {
        Thread[] threads = new Thread[activeCount() + 1];
        int count = enumerate(threads);
        for (int i = 0; i < count; i++) {
            if (!threads[i].isDaemon() && threads[i] != currentThread()) {
                return true;
            }
        }
        return count == threads.length;
    }

    @Override
    public void run() {
        if (finished) {
            return;
        }
        // A signal shuts down without passing through System.exit.
        for (ThreadInfo thread : ManagementFactory.getThreadMXBean().dumpAllThreads(false, false, TOP_FRAMES)) {
            StackTraceElement[] stack = thread.getStackTrace();
            for (int i = stack.length - 2; i >= 0; i--) {
                String name = stack[i].getClassName() + "." + stack[i].getMethodName();
                if (name.equals("java.lang.System.exit") || name.equals("java.lang.Runtime.exit")) {
                    context.error("a day called System.exit, at " + stack[i + 1]);
                    context.keyboard().restore();
                    Runtime.getRuntime().halt(ExitCode.FAILED.ordinal());
                }
            }
        }
    }
}
