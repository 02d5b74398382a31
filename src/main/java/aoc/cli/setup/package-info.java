/** The commands that set up a workspace or a day. Internal. */
package aoc.cli.setup;
