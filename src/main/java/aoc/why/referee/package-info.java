/** Internal: runs a day and its judge on many inputs, where a hang or an exit does no harm. */
package aoc.why.referee;
