package aoc.run.external;

/** What a program's output says of one part. */
public sealed interface AnswerReading {
    /** The part's answer. */
    record Found(String answer) implements AnswerReading {}

    /** The program does not answer this part. */
    record Absent() implements AnswerReading {}

    /** The answer may be there, but taking one would be a guess. The reason shows the lines and what to do. */
    record Unclear(String reason) implements AnswerReading {}
}
