/** The days of 2025. */
package aoc.y2025;
