package aoc.y2022;

import aoc.api.Cursor;
import aoc.api.InputException;
import aoc.kit.collect.IntList;
import aoc.kit.collect.LongList;
import java.util.Arrays;

/**
 * The files and directories that {@link Day07} discovers, numbered in that order. An entry is found by its parent and
 * its name. Millions of them would not fit in memory as objects, so a name is kept as its position in the log.
 */
final class FileTree {
    static final int ROOT = 0;

    /** What a directory has in place of a size. */
    static final long DIRECTORY = -1;

    private static final int MAX_ENTRIES = 4_000_000;

    private final byte[] log;
    private final IntList parents = IntList.of(ROOT);
    private final IntList names = IntList.of(0);
    private final LongList sizes = LongList.of(DIRECTORY);

    /** A hash table of the entries, at most half full. The root is never looked up, so it marks a free slot. */
    private final int[] slots;

    FileTree(byte[] log) {
        this.log = log;
        int mostEntries = Math.min(log.length / "1 a\n".length(), MAX_ENTRIES) + 1;
        slots = new int[4 * Integer.highestOneBit(mostEntries)];
    }

    int count() {
        return parents.size();
    }

    /** The root is its own parent. Any other entry has a higher number than its parent. */
    int parent(int entry) {
        return parents.get(entry);
    }

    long size(int entry) {
        return sizes.get(entry);
    }

    boolean isDirectory(int entry) {
        return size(entry) == DIRECTORY;
    }

    /** Reads the rest of the line as a name, and gives the entry so named, which is added with this size if new. */
    int readEntry(Cursor cursor, int parent, long size) {
        int name = cursor.position();
        int end = cursor.skipToLineEnd().position();
        int slot = hash(parent, name, end) & (slots.length - 1);
        for (; slots[slot] != ROOT; slot = (slot + 1) & (slots.length - 1)) {
            int entry = slots[slot];
            if (parent(entry) == parent && isDirectory(entry) == (size == DIRECTORY) && isNamed(entry, name, end)) {
                return entry;
            }
        }
        if (count() > MAX_ENTRIES) {
            throw InputException.tooLarge("there may be at most " + MAX_ENTRIES + " files and directories");
        }
        slots[slot] = count();
        parents.add(parent);
        names.add(name);
        sizes.add(size);
        return slots[slot];
    }

    private int hash(int parent, int name, int end) {
        long hash = parent;
        for (int i = name; i < end; i++) {
            hash = (hash * 257 + log[i]) * 0x9E3779B97F4A7C15L;
        }
        return (int) (hash >>> 32);
    }

    /** The line's end is compared too, so that no name matches a longer one. */
    private boolean isNamed(int entry, int name, int end) {
        return Arrays.equals(log, name, end + 1, log, names.get(entry), names.get(entry) + end + 1 - name);
    }
}
