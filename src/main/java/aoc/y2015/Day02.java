package aoc.y2015;

import aoc.api.Input;
import aoc.api.Solution;
import aoc.api.Title;
import java.util.Arrays;
import java.util.List;

/**
 * Totals the paper and the ribbon that box-shaped presents need.
 *
 * <p>Both depend on a present's smallest face, which is the one without its longest edge. With the edges in order,
 * each part is one formula. O(presents).
 */
@Title("I Was Told There Would Be No Math")
public final class Day02 implements Solution<List<Day02.Present>> {
    /** Short enough that the volumes of as many presents as a list can hold add up within a long. */
    private static final int LONGEST_EDGE = 1000;

    /** A present's edges, in order of length. */
    public record Present(long shortest, long middle, long longest) {
        long paper() {
            long smallestFace = shortest * middle;
            return 2 * (smallestFace + middle * longest + longest * shortest) + smallestFace;
        }

        long ribbon() {
            return 2 * (shortest + middle) + shortest * middle * longest;
        }
    }

    @Override
    public List<Present> parse(Input input) {
        return input.parseLines(line -> {
            long[] edges = line.scanLongs("{}x{}x{}", 0, LONGEST_EDGE);
            Arrays.sort(edges);
            return new Present(edges[0], edges[1], edges[2]);
        });
    }

    @Override
    public Long part1(List<Present> presents) {
        return presents.stream().mapToLong(Present::paper).sum();
    }

    @Override
    public Long part2(List<Present> presents) {
        return presents.stream().mapToLong(Present::ribbon).sum();
    }
}
