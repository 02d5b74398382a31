/** Readers of the site's pages. Internal. */
package aoc.site.page;
