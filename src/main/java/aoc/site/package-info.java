/** The rules for using the site: what may be sent, and when a page is asked for again. Internal. */
package aoc.site;
