/** The bench command and its reports. Internal. */
package aoc.cli.bench;
