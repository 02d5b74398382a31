/** A plain main or a command, seen as a day. Internal. */
package aoc.run.external;
