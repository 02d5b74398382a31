package aoc.why.referee;

import aoc.run.BrokenDayException;
import aoc.run.stage.Failures;
import aoc.run.stage.FullHeap;
import aoc.run.stage.StageResult;
import aoc.run.stage.UnusableDayException;
import aoc.why.referee.Attempt.End;
import java.lang.reflect.InvocationTargetException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Names a crash by its exception and its place, which stay the same while its input shrinks. */
final class Crashes {
    private static final Pattern OURS = Pattern.compile("aoc\\.(api|kit|run|why|store)\\..*");
    private static final Pattern THROWN = Pattern.compile("([\\w.$]*(?:Exception|Error))(?::\\s*(.*)|$)");
    private static final Pattern PYTHON_FRAME = Pattern.compile("File \"(?:.*[/\\\\])?(.+)\", line (\\d+)");
    private static final Pattern FRAME = Pattern.compile("([\\w-]+\\.[a-z]{1,5}):(\\d+)");

    private Crashes() {}

    static Attempt of(Throwable thrown) {
        boolean wrapper = thrown instanceof InvocationTargetException || thrown instanceof ExceptionInInitializerError;
        if (wrapper && thrown.getCause() != null) {
            return of(thrown.getCause());
        } else if (thrown instanceof UnusableDayException || thrown instanceof BrokenDayException) {
            return Attempt.of(End.UNUSABLE, thrown.getMessage());
        } else if (thrown instanceof VirtualMachineError) {
            StageResult.Failed failed = Failures.of(thrown, "");
            if (FullHeap.ended(failed)) {
                return Attempt.of(End.OUT_OF_HEAP, failed.message());
            } else if (thrown instanceof StackOverflowError) {
                // The line on which the stack happens to end differs from run to run.
                String loop = failed.message().substring(failed.message().lastIndexOf(": ") + 2);
                return new Attempt(End.THREW, "", thrown.getClass().getName(), loop, 0);
            }
        }
        String message = thrown.getMessage() == null ? "" : thrown.getMessage();
        return new Attempt(End.THREW, message, thrown.getClass().getName(), placeOf(thrown), 0);
    }

    private static String placeOf(Throwable thrown) {
        for (StackTraceElement frame : thrown.getStackTrace()) {
            if (frame.getModuleName() == null
                    && !OURS.matcher(frame.getClassName()).matches()) {
                return frame.getFileName() + ":" + frame.getLineNumber();
            }
        }
        return "";
    }

    /** From a program's last lines. Python prints the innermost frame last, and most others print it first. */
    static Attempt ofProgram(String ending, List<String> lines) {
        String exception = ending;
        String message = "";
        String place = "";
        for (String line : lines) {
            Matcher python = PYTHON_FRAME.matcher(line);
            Matcher frame = FRAME.matcher(line);
            Matcher thrown = THROWN.matcher(line);
            if (python.find()) {
                place = python.group(1) + ":" + python.group(2);
            } else if (frame.find()) {
                place = place.isEmpty() && !line.contains("java.base/") ? frame.group() : place;
            } else if (thrown.find()) {
                exception = thrown.group(1);
                message = thrown.group(2) == null ? "" : thrown.group(2);
            }
        }
        return new Attempt(End.THREW, message, exception, place, 0);
    }
}
