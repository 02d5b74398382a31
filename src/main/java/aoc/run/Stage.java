package aoc.run;

import java.io.Serializable;
import java.util.List;
import java.util.OptionalLong;

/** What came of parsing, or of one part. */
public sealed interface Stage extends Serializable {
    Status status();

    /** How long it took, if it finished. */
    default OptionalLong time() {
        return OptionalLong.empty();
    }

    /** The input was parsed. */
    record Parsed(long nanos) implements Stage {
        @Override
        public Status status() {
            return Status.OK;
        }

        @Override
        public OptionalLong time() {
            return OptionalLong.of(nanos);
        }
    }

    /**
     * A part gave an answer.
     *
     * @param wrong whether it differs from {@link Outcome#expected}
     */
    record Answered(String answer, boolean wrong, long nanos) implements Stage {
        @Override
        public Status status() {
            return wrong ? Status.WRONG : Status.OK;
        }

        @Override
        public OptionalLong time() {
            return OptionalLong.of(nanos);
        }
    }

    /**
     * A stage did not finish.
     *
     * @param trace the day's own stack frames, and those of any cause; empty unless it threw
     */
    record Failed(Fault fault, String message, List<String> trace) implements Stage {
        @Override
        public Status status() {
            return fault == Fault.TIME ? Status.TIMEOUT : Status.ERROR;
        }
    }

    /** What is to blame for a failure. */
    enum Fault {
        /** The case cannot be read, or breaks the puzzle's rules. */
        INPUT,
        /** The day does not compile, or its class is not a solution. */
        BUILD,
        /** The day threw. */
        SOLUTION,
        /** The time ran out. */
        TIME
    }

    /** There was nothing to run. */
    enum Absent implements Stage {
        UNIMPLEMENTED,
        SKIPPED,
        NONE;

        @Override
        public Status status() {
            return switch (this) {
                case UNIMPLEMENTED -> Status.UNIMPLEMENTED;
                case SKIPPED -> Status.SKIPPED;
                case NONE -> Status.NONE;
            };
        }
    }
}
