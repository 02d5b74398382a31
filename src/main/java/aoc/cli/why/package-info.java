/** Internal: the command {@code why}, and its report. */
package aoc.cli.why;
