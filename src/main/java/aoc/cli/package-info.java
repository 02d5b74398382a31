/** The entry point and the root command. Internal. */
package aoc.cli;
