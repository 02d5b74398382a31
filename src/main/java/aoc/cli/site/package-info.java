/** The commands that talk to the site. Internal. */
package aoc.cli.site;
