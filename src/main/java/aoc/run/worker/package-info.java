/** Runs days in another JVM, which can be stopped when a stage runs away. Internal. */
package aoc.run.worker;
