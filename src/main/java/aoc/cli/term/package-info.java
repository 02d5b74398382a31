/** The terminal: colour, tables, keys and size. Internal. */
package aoc.cli.term;
