package aoc.y2017;

import aoc.api.Input;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.collect.DisjointSets;
import aoc.kit.parallel.Parallel;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Each row of a disk is the bits of a knot hash. How many squares are used, and how many regions do they form?
 *
 * <p>The hashes are nearly all of the work, and are shared among the cores. Each used square starts as a region, and
 * each join with the square to its left or above that was not yet linked makes one fewer. The parameter {@code rows} is
 * the height of the disk. O(rows).
 */
@Title("Disk Defragmentation")
public final class Day14 implements Solution<Day14.Disk> {
    private static final int SIDE = 128;
    private static final int MAX_KEY = 64;

    /** The key that the rows are hashed from. */
    public record Disk(String key, int rows) {
        /** The used squares, numbered row by row. */
        BitSet used() {
            List<byte[]> hashes =
                    Parallel.map(IntStream.range(0, rows).boxed().toList(), row -> Knot.hash(key + "-" + row));
            // Bit sets count from the lowest bit, so this reads the disk turned half round, which changes no answer.
            byte[] bytes = new byte[rows * SIDE / Byte.SIZE];
            int free = bytes.length;
            for (byte[] hash : hashes) {
                for (byte squares : hash) {
                    bytes[--free] = squares;
                }
            }
            return BitSet.valueOf(bytes);
        }
    }

    @Override
    public Disk parse(Input input) {
        String key = input.parseLine(line -> line.nextRun("abcdefghijklmnopqrstuvwxyz"));
        if (key.length() > MAX_KEY) {
            throw input.errorAt(MAX_KEY, "a key has at most " + MAX_KEY + " letters");
        }
        return new Disk(key, input.param("rows", SIDE, 1, SIDE));
    }

    @Override
    public Integer part1(Disk disk) {
        return disk.used().cardinality();
    }

    @Override
    public Integer part2(Disk disk) {
        BitSet used = disk.used();
        DisjointSets linked = new DisjointSets(disk.rows * SIDE);
        int regions = used.cardinality();
        for (int square = used.nextSetBit(0); square >= 0; square = used.nextSetBit(square + 1)) {
            if (square % SIDE > 0 && used.get(square - 1) && linked.join(square, square - 1)) {
                regions--;
            }
            if (square >= SIDE && used.get(square - SIDE) && linked.join(square, square - SIDE)) {
                regions--;
            }
        }
        return regions;
    }
}
