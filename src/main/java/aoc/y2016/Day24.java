package aoc.y2016;

import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.geometry.Grid;
import aoc.kit.geometry.Point;
import aoc.kit.math.Combinations;
import aoc.kit.search.IntSearch;
import java.util.ArrayList;
import java.util.List;
import java.util.LongSummaryStatistics;

/**
 * Finds the shortest walk through the ducts from 0 past every other digit, without and with the way back.
 *
 * <p>A breadth-first search from each digit gives the distances between them. There are ten digits at most, so every
 * order of visits is tried. O(digits x cells + digits!).
 */
@Title("Air Duct Spelunking")
public final class Day24 implements Solution<int[][]> {
    private static final String DIGITS = "0123456789";
    private static final char WALL = '#';

    /** The distances between the digits, with 0 first. */
    @Override
    public int[][] parse(Input input) {
        Grid map = Grid.parse(input, "#." + DIGITS.substring(1), "0");
        List<Point> stops = new ArrayList<>();
        for (char digit : DIGITS.toCharArray()) {
            List<Point> places = map.findAll(digit);
            if (places.size() > 1) {
                throw input.errorAt(places.get(1).y(), places.get(1).x(), "a second '" + digit + "'");
            }
            stops.addAll(places);
        }
        return distances(map.framed(WALL), stops);
    }

    @Override
    public Long part1(int[][] distances) {
        return shortestWalk(distances, false);
    }

    @Override
    public Long part2(int[][] distances) {
        return shortestWalk(distances, true);
    }

    private static int[][] distances(Grid map, List<Point> unframed) {
        int[] offsets = map.offsets();
        IntSearch.Neighbours open = (cell, next) -> {
            for (int offset : offsets) {
                if (map.get(cell + offset) != WALL) {
                    next.accept(cell + offset);
                }
            }
        };
        int[] stops =
                unframed.stream().mapToInt(stop -> map.index(stop.plus(1, 1))).toArray();
        int[][] distances = new int[stops.length][stops.length];
        for (int from = 0; from < stops.length - 1; from++) {
            int[] steps =
                    IntSearch.from(map.size(), stops[from]).breadthFirst(open).costs();
            for (int to = from + 1; to < stops.length; to++) {
                if (steps[stops[to]] == IntSearch.UNREACHED) {
                    throw InputException.noAnswer("no duct leads from 0 to " + map.get(stops[to]));
                }
                distances[from][to] = steps[stops[to]];
                distances[to][from] = steps[stops[to]];
            }
        }
        return distances;
    }

    private static long shortestWalk(int[][] distances, boolean returns) {
        LongSummaryStatistics walks = new LongSummaryStatistics();
        Combinations.forEachPermutation(distances.length - 1, order -> {
            long steps = 0;
            int at = 0;
            for (int other : order) {
                steps += distances[at][other + 1];
                at = other + 1;
            }
            walks.accept(returns ? steps + distances[at][0] : steps);
        });
        return walks.getMin();
    }
}
