/** Calls a day's code, one stage at a time: threads, time limits, static state, and what went wrong. It lies below the runner's API. Internal. */
package aoc.run.stage;
