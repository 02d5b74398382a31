/** Internal: the search for a small input on which a day is wrong. */
package aoc.why;
