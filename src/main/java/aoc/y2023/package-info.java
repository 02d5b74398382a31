/** The days of 2023. */
package aoc.y2023;
