/** What a day's author implements and reads: start at {@link aoc.api.Solution}. */
package aoc.api;
