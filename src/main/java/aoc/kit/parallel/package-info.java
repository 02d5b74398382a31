/** Numbered tasks shared among the processor's cores. */
package aoc.kit.parallel;
