/** The nouns that the runner's API is made of: a puzzle, its parts, a case and its answers. */
package aoc.store;
