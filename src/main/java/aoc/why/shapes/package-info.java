/** Internal: the shapes and habits of puzzle inputs, and the edits that respect them. Nothing here runs a day. */
package aoc.why.shapes;
