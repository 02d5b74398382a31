package aoc.cli;

import java.util.Map;

/** Makes a day's call of {@code System.exit} a failure: otherwise it could end a test run early with exit code 0. */
final class ExitGuard extends Thread {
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

    private static boolean anotherThreadWouldGoOn() {
        for (Thread thread : getAllStackTraces().keySet()) {
            if (!thread.isDaemon() && thread != currentThread()) {
                return true;
            }
        }
        return false;
    }

    @Override
    public void run() {
        if (finished) {
            return;
        }
        // A signal shuts down without passing through System.exit.
        for (Map.Entry<Thread, StackTraceElement[]> thread : getAllStackTraces().entrySet()) {
            StackTraceElement[] stack = thread.getValue();
            for (int i = stack.length - 2; i >= 0; i--) {
                String name = stack[i].getClassName() + "." + stack[i].getMethodName();
                if (name.equals("java.lang.System.exit") || name.equals("java.lang.Runtime.exit")) {
                    context.error("a day called System.exit, at " + stack[i + 1]);
                    Runtime.getRuntime().halt(ExitCode.FAILED.ordinal());
                }
            }
        }
    }
}
