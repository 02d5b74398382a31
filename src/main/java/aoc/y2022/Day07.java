package aoc.y2022;

import aoc.api.Cursor;
import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.collect.LongList;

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
 *   size     7+5    5       7      5       5      summed from right to left
 * </pre>
 *
 * <p>That takes O(n). As in a shell, {@code cd ..} in the root stays there.
 *
 * <p>There may be 4 million entries, and sizes must fit in 64 bits. If there is room already, part 2 is the smallest
 * directory.
 */
@Title("No Space Left On Device")
public final class Day07 implements Solution<FileTree> {
    private static final long SMALL = 100_000;
    private static final long DISK = 70_000_000;
    private static final long UPDATE = 30_000_000;

    @Override
    public FileTree parse(Input input) {
        FileTree tree = new FileTree(input.bytes());
        Cursor cursor = input.cursor();
        int current = FileTree.ROOT;
        do {
            if (cursor.expect("$ ").skip("cd")) {
                current = readDestination(cursor.expect(' '), tree, current);
            } else if (cursor.skip("ls")) {
                while (cursor.endLine().hasNext() && cursor.peek() != '$') {
                    readListed(cursor, tree, current);
                }
            } else {
                throw cursor.expected("'cd' or 'ls'");
            }
        } while (cursor.hasNext());
        return tree;
    }

    private static int readDestination(Cursor cursor, FileTree tree, int current) {
        if (cursor.skip("/\n")) {
            return FileTree.ROOT;
        } else if (cursor.skip("..\n")) {
            return tree.parent(current);
        }
        int child = tree.readEntry(cursor, current, FileTree.DIRECTORY);
        cursor.endLine();
        return child;
    }

    private static void readListed(Cursor cursor, FileTree tree, int directory) {
        if (cursor.skip("dir ")) {
            tree.readEntry(cursor, directory, FileTree.DIRECTORY);
        } else if (cursor.atDigit()) {
            int place = cursor.position();
            long size = cursor.nextLong();
            int file = tree.readEntry(cursor.expect(' '), directory, size);
            if (tree.size(file) != size) {
                throw cursor.moveTo(place).error("this file was listed before with size " + tree.size(file));
            }
        } else {
            throw cursor.expected("a size, 'dir' and a name, or a command");
        }
    }

    @Override
    public Long part1(FileTree tree) {
        return directorySizes(tree).stream().filter(size -> size <= SMALL).sum();
    }

    /** If there is room already, any directory will do, and so the smallest is the answer. */
    @Override
    public Long part2(FileTree tree) {
        LongList sizes = directorySizes(tree);
        long toFree = sizes.last() - (DISK - UPDATE);
        return sizes.stream().filter(size -> size >= toFree).min().orElseThrow();
    }

    /** The total size of each directory, with the root last. */
    private static LongList directorySizes(FileTree tree) {
        long[] totals = new long[tree.count()];
        LongList directories = new LongList();
        for (int entry = tree.count() - 1; entry > FileTree.ROOT; entry--) {
            if (tree.isDirectory(entry)) {
                directories.add(totals[entry]);
            } else {
                totals[entry] = tree.size(entry);
            }
            totals[tree.parent(entry)] += totals[entry];
            if (totals[tree.parent(entry)] < 0) {
                throw InputException.noAnswer("the sizes add up to more than fits in 64 bits");
            }
        }
        directories.add(totals[FileTree.ROOT]);
        return directories;
    }
}
