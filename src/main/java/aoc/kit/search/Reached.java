package aoc.kit.search;

/** A node that a {@link Flood} came to, and its distance in steps from the nearest start. */
public record Reached<N>(N node, int distance) {}
