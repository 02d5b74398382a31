/** The commands that run days: run, test, list and show. Internal. */
package aoc.cli.solve;
