package aoc.y2022;

import aoc.api.Cursor;
import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import java.util.Arrays;

/**
 * Works out the size of every directory from a log of {@code cd} and {@code ls}.
 *
 * <p>The log may wander: jump to the root, come back, list a directory twice, use one name in many places. So each
 * entry is known by its parent and its name, and is made when first seen. A parent is always made before its children,
 * so one pass from the newest entry to the oldest adds up all the sizes with no recursion, at any depth.
 *
 * <pre>
 *   entry    0 /    1 a/    2 x    3 a/    4 x
 *   parent          0       0      1       3
 *   size     7+5    5       7      5       5      &lt;- summed this way
 * </pre>
 *
 * <p>That takes O(n). As in a shell, {@code cd ..} in the root stays there. The limits are four million entries and a
 * total size that fits in 64 bits.
 */
@Title("No Space Left On Device")
public final class Day07 implements Solution<long[]> {
    private static final long SMALL = 100_000;
    private static final long DISK = 70_000_000;
    private static final long UPDATE = 30_000_000;
    private static final int MAX_ENTRIES = 4_000_000;
    private static final int ROOT = 0;

    /** The total size of each directory, the root first. */
    @Override
    public long[] parse(Input input) {
        Tree tree = new Tree(input.bytes());
        Cursor cursor = input.cursor();
        int current = ROOT;
        do {
            current = readCommand(cursor, tree, current);
        } while (cursor.hasNext());
        return tree.directorySizes();
    }

    /** Reads a command with its output, and gives the directory that is current after it. */
    private static int readCommand(Cursor cursor, Tree tree, int current) {
        if (cursor.expect("$ ").skip("ls")) {
            while (cursor.endLine().hasNext() && cursor.peek() != '$') {
                readEntry(cursor, tree, current);
            }
            return current;
        }
        if (!cursor.skip("cd")) {
            throw cursor.expected("'cd' or 'ls'");
        }
        if (cursor.expect(' ').skip("/\n")) {
            return ROOT;
        }
        if (cursor.skip("..\n")) {
            return tree.parents[current];
        }
        int child = tree.entryNamedAt(cursor, current, Tree.DIRECTORY);
        cursor.endLine();
        return child;
    }

    private static void readEntry(Cursor cursor, Tree tree, int directory) {
        if (cursor.skip("dir ")) {
            tree.entryNamedAt(cursor, directory, Tree.DIRECTORY);
            return;
        }
        if (!cursor.atDigit()) {
            throw cursor.expected("a size, 'dir' and a name, or a command");
        }
        int place = cursor.position();
        long size = cursor.nextLong();
        int file = tree.entryNamedAt(cursor.expect(' '), directory, size);
        if (tree.sizes[file] != size) {
            throw cursor.moveTo(place).error("this file was listed before with size " + tree.sizes[file]);
        }
    }

    @Override
    public Long part1(long[] sizes) {
        long total = 0;
        for (long size : sizes) {
            total += size <= SMALL ? size : 0;
        }
        return total;
    }

    /** If there is room already, any directory will do, and so the smallest is the answer. */
    @Override
    public Long part2(long[] sizes) {
        long toFree = sizes[ROOT] - (DISK - UPDATE);
        long smallest = sizes[ROOT];
        for (long size : sizes) {
            if (size >= toFree) {
                smallest = Math.min(smallest, size);
            }
        }
        return smallest;
    }

    /** Files and directories, numbered in order of discovery. A name is an index into the log. */
    private static final class Tree {
        /** What a directory has in place of a size. */
        static final long DIRECTORY = -1;

        private static final int SHORTEST_LINE = "1 a\n".length();

        private final byte[] log;
        private final int[] parents;
        private final int[] names;
        private final long[] sizes;
        /** An open-addressed table of the entries. The root is never looked up, so it marks a free slot. */
        private final int[] slots;

        private int count = 1;

        Tree(byte[] log) {
            this.log = log;
            int capacity = Math.min(log.length / SHORTEST_LINE, MAX_ENTRIES) + 1;
            parents = new int[capacity];
            names = new int[capacity];
            sizes = new long[capacity];
            slots = new int[4 * Integer.highestOneBit(capacity)];
            sizes[ROOT] = DIRECTORY;
        }

        /** The file or directory that the rest of the line names. A new one gets the given size. */
        int entryNamedAt(Cursor cursor, int parent, long size) {
            int name = cursor.position();
            int end = cursor.skipToLineEnd().position();
            int slot = hash(parent, name, end) & (slots.length - 1);
            for (int entry; (entry = slots[slot]) != ROOT; slot = (slot + 1) & (slots.length - 1)) {
                boolean sameKind = (sizes[entry] == DIRECTORY) == (size == DIRECTORY);
                if (parents[entry] == parent && sameKind && isNamed(entry, name, end)) {
                    return entry;
                }
            }
            if (count > MAX_ENTRIES) {
                throw InputException.tooLarge("there may be at most " + MAX_ENTRIES + " files and directories");
            }
            parents[count] = parent;
            names[count] = name;
            sizes[count] = size;
            slots[slot] = count;
            return count++;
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
            return Arrays.equals(log, name, end + 1, log, names[entry], names[entry] + end + 1 - name);
        }

        long[] directorySizes() {
            long[] totals = new long[count];
            for (int entry = count - 1; entry > ROOT; entry--) {
                totals[parents[entry]] += sizes[entry] == DIRECTORY ? totals[entry] : sizes[entry];
                if (totals[parents[entry]] < 0) {
                    throw InputException.noAnswer("the sizes add up to more than fits in 64 bits");
                }
            }
            int directories = 0;
            for (int entry = ROOT; entry < count; entry++) {
                if (sizes[entry] == DIRECTORY) {
                    totals[directories++] = totals[entry];
                }
            }
            return Arrays.copyOf(totals, directories);
        }
    }
}
