/** The reports of running days that several commands print, and the live run that feeds them. Internal. */
package aoc.cli.report;
