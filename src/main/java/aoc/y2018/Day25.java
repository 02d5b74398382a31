package aoc.y2018;

import aoc.api.Input;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.collect.DisjointSets;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * Counts the constellations of points in four dimensions, where points at most 3 apart belong together.
 *
 * <p>Union-find joins each close pair. With the points sorted by their first coordinate, each is compared only with
 * those that follow within 3 on that axis. O(points^2) at worst.
 */
@Title("Four-Dimensional Adventure")
public final class Day25 implements Solution<List<int[]>> {
    private static final int REACH = 3;
    private static final int LIMIT = 100_000_000;

    @Override
    public List<int[]> parse(Input input) {
        return input.parseLines(line -> line.skipSpaces().scanInts("{},{},{},{}", -LIMIT, LIMIT));
    }

    @Override
    public Integer part1(List<int[]> unsorted) {
        int[][] points = unsorted.toArray(int[][]::new);
        Arrays.sort(points, Comparator.comparingInt(point -> point[0]));
        DisjointSets constellations = new DisjointSets(points.length);
        for (int i = 0; i < points.length; i++) {
            int[] point = points[i];
            for (int j = i + 1; j < points.length && points[j][0] - point[0] <= REACH; j++) {
                if (distance(point, points[j]) <= REACH) {
                    constellations.join(i, j);
                }
            }
        }
        return constellations.count();
    }

    private static int distance(int[] a, int[] b) {
        return Math.abs(a[0] - b[0]) + Math.abs(a[1] - b[1]) + Math.abs(a[2] - b[2]) + Math.abs(a[3] - b[3]);
    }
}
