/** Hexagonal grids in axial coordinates. */
package aoc.kit.hex;
