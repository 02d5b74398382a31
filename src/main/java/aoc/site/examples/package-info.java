/** Finds the worked examples on a puzzle's page. Internal. */
package aoc.site.examples;
