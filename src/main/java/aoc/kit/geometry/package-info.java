/** Points, directions, boxes and grids. As on a screen, y grows downward. Overflow throws an ArithmeticException. */
package aoc.kit.geometry;
