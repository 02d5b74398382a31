package aoc.run.stage;

import java.io.Serializable;
import java.util.List;

/**
 * How one call of a day's code ended. The runner turns it into the {@code Stage} of its released API, which this package
 * lies below and so cannot name.
 */
public sealed interface StageResult extends Serializable {
    /** The input was parsed. */
    record Parsed(long nanos) implements StageResult {}

    /** A part gave an answer, which is {@code wrong} if it differs from the known one. */
    record Answered(String answer, boolean wrong, long nanos) implements StageResult {}

    /** The call did not finish. {@code trace} has the day's own stack frames. */
    record Failed(Fault fault, String message, List<String> trace) implements StageResult {}

    /** What is to blame for a failure. */
    enum Fault {
        INPUT,
        BUILD,
        SOLUTION,
        TIME
    }

    /** The call finished with no value. */
    enum Absent implements StageResult {
        /** The part is not written. */
        UNIMPLEMENTED,
        /** The work has no value to give, as with loading a day or drawing its picture. */
        DONE
    }
}
