package aoc.run.stage;

import aoc.api.InputException;
import aoc.store.FileException;
import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.List;

/** Turns what was thrown into a failed stage, keeping only the stack frames that the day's author wrote. */
public final class Failures {
    private static final int MAX_FRAMES = 12;
    private static final int MAX_CAUSES = 5;

    /** The classes that call a day's code, or stand ready to. */
    private static final List<String> CALLERS =
            List.of(DayInstance.class.getName(), AnswerText.class.getName(), StageExecutor.class.getName());

    private Failures() {}

    /** {@code file} names the input. */
    public static StageResult.Failed of(Throwable thrown, String file) {
        boolean wrapper = thrown instanceof InvocationTargetException || thrown instanceof ExceptionInInitializerError;
        if (wrapper && thrown.getCause() != null) {
            return of(thrown.getCause(), file);
        } else if (thrown instanceof InputException fault) {
            return of(FileException.of(file, fault), file);
        } else if (thrown instanceof FileException) {
            return new StageResult.Failed(StageResult.Fault.INPUT, thrown.getMessage(), List.of());
        } else if (thrown instanceof UnusableDayException) {
            return new StageResult.Failed(StageResult.Fault.SOLUTION, thrown.getMessage(), List.of());
        }
        // A parallel stream or a future throws these wrapped.
        Throwable link = thrown;
        for (int depth = 0; link != null && depth <= MAX_CAUSES; depth++, link = link.getCause()) {
            if (FullHeap.threw(link)) {
                return new StageResult.Failed(
                        StageResult.Fault.SOLUTION, FullHeap.failure().message(), List.copyOf(frames(link)));
            } else if (link instanceof StackOverflowError && link.getCause() == null) {
                return new StageResult.Failed(
                        StageResult.Fault.SOLUTION,
                        Recursion.describe(link.getStackTrace()),
                        List.copyOf(frames(link)));
            }
        }
        List<String> trace = new ArrayList<>(frames(thrown));
        Throwable cause = thrown.getCause();
        for (int depth = 0; cause != null && depth < MAX_CAUSES; depth++, cause = cause.getCause()) {
            trace.add("caused by " + cause);
            trace.addAll(frames(cause));
        }
        return new StageResult.Failed(StageResult.Fault.SOLUTION, thrown.toString(), List.copyOf(trace));
    }

    static List<String> frames(Throwable thrown) {
        return frames(thrown.getStackTrace());
    }

    static List<String> frames(StackTraceElement[] stack) {
        List<String> frames = new ArrayList<>();
        for (int i = 0; i < stack.length && !isRunner(stack[i]); i++) {
            StackTraceElement frame = stack[i];
            String text = "at " + frame.getClassName() + "." + frame.getMethodName() + "(" + frame.getFileName() + ":"
                    + frame.getLineNumber() + ")";
            // The runner calls a day through a bridge method of the same name, whose line is that of the class.
            boolean bridge = i > 0
                    && i + 1 < stack.length
                    && isRunner(stack[i + 1])
                    && stack[i - 1].getClassName().equals(frame.getClassName())
                    && stack[i - 1].getMethodName().equals(frame.getMethodName());
            if (frame.getModuleName() == null && !bridge && !frames.contains(text) && frames.size() < MAX_FRAMES) {
                frames.add(text);
            }
        }
        return frames;
    }

    private static boolean isRunner(StackTraceElement frame) {
        return CALLERS.contains(frame.getClassName());
    }
}
