/** The watch command. Internal. */
package aoc.cli.watch;
