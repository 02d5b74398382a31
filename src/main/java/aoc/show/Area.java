package aoc.show;

/** A rectangle of cells. */
record Area(int left, int top, int width, int height) {}
