package aoc.show;

/** A rectangle of cells. */
public record Area(int left, int top, int width, int height) {}
