package aoc.why;

import java.util.Map;

/** An input to try, with the parameters of the case that it was made from. Its text ends in a newline. */
public record Candidate(String text, Map<String, String> params) {}
