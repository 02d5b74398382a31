/** Reading what puzzles draw. */
package aoc.kit.text;
