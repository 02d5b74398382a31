package aoc.why.referee;

import aoc.store.Part;
import aoc.why.Candidate;
import java.time.Duration;

/** The user's day or its judge. Several threads may ask at once. */
public interface Player {
    /** Runs on the user's own input, with the stack and the heap of any other run. */
    Attempt onReal(Candidate input, Part part, Duration limit);

    /** Runs on a candidate, with a modest stack and heap. Starting up does not count towards the limit. */
    Attempt onCandidate(Candidate input, Part part, Duration limit);
}
