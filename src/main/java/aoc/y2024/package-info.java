/** The days of 2024. */
package aoc.y2024;
