package aoc.site;

import java.time.Instant;

/** Why an answer is not sent now. */
public sealed interface Objection {
    /** It is wrong, or probably so. {@code why} names the option that sends it anyway, if there is one. */
    record Hopeless(String why) implements Objection {}

    /** Nothing speaks against the answer, but the site takes none yet. */
    record LockedOut(Instant until) implements Objection {}

    /** It was sent before and no verdict came, so only the puzzle's page can tell. */
    record Unanswered() implements Objection {}
}
