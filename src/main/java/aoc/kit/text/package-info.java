/** Reading the fields of a line and the letters that puzzles draw, and hashing text. */
package aoc.kit.text;
