package aoc.cli.common;

import aoc.run.Outcome;
import aoc.run.Stage;

/** How a command ended. Each constant's ordinal is its number. */
public enum ExitCode {
    DONE,
    FAILED,
    USAGE,
    FILE,
    SITE;

    static ExitCode of(Outcome outcome) {
        for (Stage stage : outcome.stages()) {
            if (stage instanceof Stage.Failed failed && failed.fault() == Stage.Fault.INPUT) {
                return FILE;
            }
        }
        return outcome.failed() ? FAILED : DONE;
    }

    /** When several things went wrong, the highest number is reported. */
    public ExitCode and(ExitCode other) {
        return compareTo(other) >= 0 ? this : other;
    }
}
