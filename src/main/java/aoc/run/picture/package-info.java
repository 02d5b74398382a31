/** Runs the class that draws a day's picture. Internal. */
package aoc.run.picture;
