package aoc.run;

import java.util.Locale;

/** How a stage ended. */
public enum Status {
    /** It finished, and its answer is right or is not known. */
    OK,
    /** Its answer differs from the known one. */
    WRONG,
    /** The part is not written. */
    UNIMPLEMENTED,
    /** It was not asked for, or could not start. */
    SKIPPED,
    /** The day has no such part. */
    NONE,
    /** The day threw or did not compile, or its input is bad. */
    ERROR,
    /** It ran out of time. */
    TIMEOUT;

    /** Whether this is a wrong answer, an error or a time-out. */
    public boolean isFailure() {
        return this == WRONG || this == ERROR || this == TIMEOUT;
    }

    /** The word used in JSON and in reports. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
