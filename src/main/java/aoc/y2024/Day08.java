package aoc.y2024;

import aoc.api.Input;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.geometry.Grid;
import aoc.kit.geometry.Point;
import aoc.kit.math.Numbers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Counts the antinodes of pairs of antennas of one frequency: the cell beyond each antenna by the pair's distance, and
 * then every cell on the pair's line.
 *
 * <p>The cells on a line are a step apart that is the pair's offset in lowest terms. O(pairs × the map's side).
 *
 * <p>A {@code #}, which examples draw on antinodes, is an empty cell. A frequency may have at most 50 antennas, which
 * tells a map from other grids of letters or digits.
 */
@Title("Resonant Collinearity")
public final class Day08 implements Solution<Day08.City> {
    private static final String FREQUENCIES = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";
    private static final int MAX_ANTENNAS = 50;

    /** Two antennas of one frequency. */
    public record Pair(Point first, Point second) {}

    /** The map, and each pair in both orders. */
    public record City(Grid map, List<Pair> pairs) {}

    @Override
    public City parse(Input input) {
        Grid map = Grid.parse(input, ".#" + FREQUENCIES);
        Map<Character, List<Point>> antennas = new HashMap<>();
        List<Pair> pairs = new ArrayList<>();
        for (int cell = 0; cell < map.size(); cell++) {
            char frequency = map.get(cell);
            if (Character.isLetterOrDigit(frequency)) {
                Point antenna = map.point(cell);
                List<Point> others = antennas.computeIfAbsent(frequency, key -> new ArrayList<>());
                if (others.size() == MAX_ANTENNAS) {
                    throw input.errorAt(
                            antenna.y(),
                            antenna.x(),
                            "too large: a frequency may have at most " + MAX_ANTENNAS + " antennas");
                }
                for (Point other : others) {
                    pairs.add(new Pair(antenna, other));
                    pairs.add(new Pair(other, antenna));
                }
                others.add(antenna);
            }
        }
        return new City(map, pairs);
    }

    @Override
    public Long part1(City city) {
        return city.pairs.stream()
                .map(pair -> pair.second.times(2).minus(pair.first))
                .filter(city.map::contains)
                .distinct()
                .count();
    }

    @Override
    public Integer part2(City city) {
        Grid antinodes = new Grid(city.map.width(), city.map.height(), '.');
        for (Pair pair : city.pairs) {
            Point offset = pair.second.minus(pair.first);
            int steps = (int) Numbers.gcd(offset.x(), offset.y());
            Point step = new Point(offset.x() / steps, offset.y() / steps);
            for (Point cell = pair.first; antinodes.contains(cell); cell = cell.plus(step)) {
                antinodes.set(cell, '#');
            }
        }
        return antinodes.count('#');
    }
}
