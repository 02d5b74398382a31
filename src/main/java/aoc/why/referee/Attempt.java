package aoc.why.referee;

import java.util.List;

/**
 * How one solution did on one input.
 *
 * @param text the answer, or else a message
 * @param exception the name of what it threw, if it did
 * @param place where in its own code it threw that
 * @param nanos how long it ran
 * @param notes what it said about the input on its way to an answer
 */
public record Attempt(End end, String text, String exception, String place, long nanos, List<String> notes) {
    /** How a run ended. */
    public enum End {
        ANSWERED,
        THREW,
        UNIMPLEMENTED,
        OUT_OF_TIME,
        OUT_OF_HEAP,
        /** It exited, or gave nothing that is an answer. */
        UNUSABLE
    }

    static final Attempt LATE = of(End.OUT_OF_TIME, "it did not finish in time");

    Attempt(End end, String text, String exception, String place, long nanos) {
        this(end, text, exception, place, nanos, List.of());
    }

    static Attempt of(End end, String text) {
        return new Attempt(end, text, "", "", 0);
    }

    Attempt taking(long time) {
        return new Attempt(end, text, exception, place, time, notes);
    }
}
