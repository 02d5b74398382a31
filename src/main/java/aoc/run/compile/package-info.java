/** Finds, compiles and caches the user's sources, and loads the workspace's libraries. Internal. */
package aoc.run.compile;
