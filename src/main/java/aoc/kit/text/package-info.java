/** Reading the fields of a line, and the letters that puzzles draw. */
package aoc.kit.text;
