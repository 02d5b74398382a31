/**
 * The workspace on disk. {@link aoc.store.Puzzle}, {@link aoc.store.Part}, {@link aoc.store.Case}, {@link
 * aoc.store.Answers} and {@link aoc.store.FileException} are part of the runner's API. The rest is internal.
 */
package aoc.store;
