/** The rules for which cases a day is run on. Internal. */
package aoc.run.cases;
