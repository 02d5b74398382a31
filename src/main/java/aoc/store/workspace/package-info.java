/** Finding a workspace, and its cases, settings, guesses and scaffold. Internal. */
package aoc.store.workspace;
