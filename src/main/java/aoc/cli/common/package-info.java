/** What commands share: options, the context and exit codes. Internal. */
package aoc.cli.common;
