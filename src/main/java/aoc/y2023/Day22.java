package aoc.y2023;

import aoc.api.Cursor;
import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Lets bricks settle into a pile. Which can be taken out safely, and how many would fall for each of the others?
 *
 * <p>A brick falls when another is taken if all its ways down to the ground lead through that one. The nearest such
 * brick is its keystone, and keystones form a tree (the dominator tree) with the ground as its root:
 *
 * <pre>
 *   DDD           A
 *   B C         / | \       D rests on B and C, so its keystone is their nearest common one
 *   AAA        B  C  D
 * </pre>
 *
 * <p>The safe bricks are the leaves, and a brick falls once for each brick above it in the tree. O(cubes * depth).
 */
@Title("Sand Slabs")
public final class Day22 implements Solution<List<Day22.Brick>> {
    private static final int WIDEST = 1000;
    private static final int HIGHEST = 1_000_000;

    /** The least and greatest coordinates of a brick as it was seen falling. */
    public record Brick(int left, int right, int front, int back, int bottom, int top) {}

    /** A brick at rest. Its depth is how many bricks it cannot do without; the ground's is -1. */
    private static final class Settled {
        private final int seenTop;
        private final int top;
        private final Settled keystone;
        private final int depth;
        private boolean safe = true;

        Settled(int seenTop, int top, Settled keystone) {
            this.seenTop = seenTop;
            this.top = top;
            this.keystone = keystone;
            this.depth = keystone == null ? -1 : keystone.depth + 1;
        }
    }

    @Override
    public List<Brick> parse(Input input) {
        return input.parseLines(Day22::brick);
    }

    private static Brick brick(Cursor line) {
        int start = line.position();
        int[] one = cube(line);
        int[] other = cube(line.expect('~'));
        if ((one[0] == other[0] ? 0 : 1) + (one[1] == other[1] ? 0 : 1) + (one[2] == other[2] ? 0 : 1) > 1) {
            throw line.moveTo(start).error("a brick must lie along one axis");
        }
        return new Brick(
                Math.min(one[0], other[0]),
                Math.max(one[0], other[0]),
                Math.min(one[1], other[1]),
                Math.max(one[1], other[1]),
                Math.min(one[2], other[2]),
                Math.max(one[2], other[2]));
    }

    private static int[] cube(Cursor line) {
        return new int[] {
            line.nextInt(0, WIDEST),
            line.expect(',').nextInt(0, WIDEST),
            line.expect(',').nextInt(1, HIGHEST)
        };
    }

    @Override
    public Long part1(List<Brick> bricks) {
        return settle(bricks).stream().filter(brick -> brick.safe).count();
    }

    @Override
    public Long part2(List<Brick> bricks) {
        return settle(bricks).stream().mapToLong(brick -> brick.depth).sum();
    }

    private static List<Settled> settle(List<Brick> bricks) {
        List<Brick> lowestFirst = new ArrayList<>(bricks);
        lowestFirst.sort(Comparator.comparingInt(Brick::bottom));
        int side = 1
                + bricks.stream()
                        .mapToInt(brick -> Math.max(brick.right, brick.back))
                        .max()
                        .orElse(0);
        Settled[][] uppermost = new Settled[side][side];
        Settled ground = new Settled(0, 0, null);
        List<Settled> pile = new ArrayList<>();
        for (Brick brick : lowestFirst) {
            Settled settled = drop(brick, uppermost, ground);
            settled.keystone.safe = false;
            for (int x = brick.left; x <= brick.right; x++) {
                for (int y = brick.front; y <= brick.back; y++) {
                    uppermost[x][y] = settled;
                }
            }
            pile.add(settled);
        }
        return pile;
    }

    private static Settled drop(Brick brick, Settled[][] uppermost, Settled ground) {
        int floor = 0;
        Settled keystone = ground;
        for (int x = brick.left; x <= brick.right; x++) {
            for (int y = brick.front; y <= brick.back; y++) {
                Settled below = uppermost[x][y] == null ? ground : uppermost[x][y];
                if (below.seenTop >= brick.bottom) {
                    throw new InputException("two bricks share the cube " + x + "," + y + "," + brick.bottom);
                }
                if (below.top >= floor) {
                    keystone = below.top > floor ? below : common(keystone, below);
                    floor = below.top;
                }
            }
        }
        return new Settled(brick.top, floor + 1 + brick.top - brick.bottom, keystone);
    }

    private static Settled common(Settled one, Settled other) {
        while (one != other) {
            if (one.depth > other.depth) {
                one = one.keystone;
            } else {
                other = other.keystone;
            }
        }
        return one;
    }
}
