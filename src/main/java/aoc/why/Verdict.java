package aoc.why;

/** How one part of the user's day did on one input. */
public sealed interface Verdict {
    /** The day gave the judge's answer; or there is no judge, and the day did not throw. */
    record Right(String answer) implements Verdict {}

    /** Both answered, and the answers differ. */
    record Wrong(String expected, String answer) implements Verdict {}

    /** The day threw, on an input that the judge, if there is one, can answer. {@code expected} is empty with no judge. */
    record Crash(String exception, String place, String message, String expected) implements Verdict {}

    /** Nothing was learnt: the judge refused the input, or one of the two hung, exited or filled the heap. */
    record Undecided(String reason) implements Verdict {}
}
