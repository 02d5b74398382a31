/** Talking to adventofcode.com. Every request goes through {@link aoc.site.SiteClient}. Internal. */
package aoc.site;
