package aoc.why;

/** Runs the user's day and its judge. Several threads may ask at once, and no answer takes long. */
@FunctionalInterface
public interface Referee {
    Verdict verdictOn(Candidate candidate);
}
