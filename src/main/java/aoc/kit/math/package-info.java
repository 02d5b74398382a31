/** Intervals, cycles, combinations, small number theory and linear equations. */
package aoc.kit.math;
