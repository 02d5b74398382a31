/** Files as people save them: atomic writes, locks, text and JSON. Internal. */
package aoc.store.io;
