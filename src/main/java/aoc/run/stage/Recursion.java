package aoc.run.stage;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Names the methods that loop in the trace of a stack that overflowed. */
public final class Recursion {
    /** A trace holds the top 1024 frames. A method that is there less often was only called from the loop. */
    private static final int LEAST_REPEATS = 8;

    private static final int MOST_NAMES = 6;

    private static final String MESSAGE = "StackOverflowError: the recursion is endless, or too deep";

    private Recursion() {}

    /** Whether the stage ended with a stack that overflowed. */
    public static boolean ended(StageResult stage) {
        return stage instanceof StageResult.Failed failed && failed.message().startsWith(MESSAGE);
    }

    static String describe(StackTraceElement[] stack) {
        List<String> methods = repeated(stack, false);
        // A list that holds itself loops in the JDK's methods alone.
        methods = methods.isEmpty() ? repeated(stack, true) : methods;
        String loop = "";
        if (methods.size() == 1) {
            loop = ": " + methods.get(0) + " calls itself";
        } else if (methods.size() > MOST_NAMES) {
            loop = ": " + String.join(", ", methods.subList(0, MOST_NAMES)) + " and others call each other";
        } else if (!methods.isEmpty()) {
            String last = methods.remove(methods.size() - 1);
            loop = ": " + String.join(", ", methods) + " and " + last + " call each other";
        }
        return MESSAGE + loop;
    }

    /** In the order of their names, which does not depend on where the stack happened to end. */
    private static List<String> repeated(StackTraceElement[] stack, boolean withJdk) {
        Map<String, Integer> counts = new TreeMap<>();
        for (StackTraceElement frame : stack) {
            if (withJdk || frame.getModuleName() == null) {
                counts.merge(nameOf(frame), 1, Integer::sum);
            }
        }
        counts.values().removeIf(count -> count < LEAST_REPEATS);
        return new ArrayList<>(counts.keySet());
    }

    /** A lambda goes by the method that it is written in. */
    private static String nameOf(StackTraceElement frame) {
        String type = frame.getClassName().substring(frame.getClassName().lastIndexOf('.') + 1);
        String method = frame.getMethodName();
        return type + "." + (method.startsWith("lambda$") ? method.split("\\$")[1] : method);
    }
}
