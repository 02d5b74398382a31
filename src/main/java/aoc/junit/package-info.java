/** Days as JUnit 5 tests. It needs JUnit on the class path, which the jar does not carry. */
package aoc.junit;
