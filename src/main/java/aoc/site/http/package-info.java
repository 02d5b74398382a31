/** The one throttled client, and the cookie. Internal. */
package aoc.site.http;
