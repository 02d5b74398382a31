package aoc.run;

/**
 * Runs a day from a {@code main} inside its own class, so that an IDE can start and debug it. The day runs in this JVM
 * with no time limit, and its answers are printed. Nothing is downloaded or stored.
 *
 * <pre>
 * public static void main(String[] args) { Ide.runSamples(); }
 * </pre>
 *
 * <p>The workspace is the one around the day's class files, or else the one around the current folder.
 */
public final class Ide {
    private static final StackWalker STACK = StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE);

    private Ide() {}

    /**
     * Runs the calling day on each of its samples.
     *
     * @throws IllegalStateException if the caller is not a day, or a class inside one
     */
    public static void runSamples() {
        new IdeRun(STACK.getCallerClass(), System.out::println).samples();
    }

    /**
     * Runs the calling day on its stored input.
     *
     * @throws IllegalStateException if the caller is not a day, or a class inside one
     */
    public static void runInput() {
        new IdeRun(STACK.getCallerClass(), System.out::println).input();
    }
}
