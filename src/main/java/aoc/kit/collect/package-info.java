/**
 * Lists, deques, sets, maps and heaps of ints and longs, for loops in which boxing would take most of the time. They grow
 * as needed and hold any value. Those of one kind with the same contents are equal, heaps aside. None is thread-safe, or
 * may be changed during its own {@code forEach} or stream.
 */
package aoc.kit.collect;
