/** Finds days and runs them: start at {@link aoc.run.Runner}. */
package aoc.run;
