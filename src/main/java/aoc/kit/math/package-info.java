/** Intervals, cycles, combinations and small number theory. */
package aoc.kit.math;
