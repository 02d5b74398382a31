/** The command line: one class a command, and all printing. It is internal; the commands are the API. */
package aoc.cli;
