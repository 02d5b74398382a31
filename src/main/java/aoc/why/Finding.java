package aoc.why;

/** An input on which the day fails, and how it fails there. */
public record Finding(Candidate candidate, Verdict verdict) {}
