package aoc.site.examples;

import aoc.store.Part;

/** A worked example from a puzzle's page. The input ends in one line feed. */
public record Example(Part part, String input, String answer) {}
