package aoc.y2019;

import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.collect.Counter;
import aoc.kit.geometry.Grid;
import aoc.kit.geometry.Point;
import aoc.kit.math.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Puts a station on the asteroid that sees the most others, and finds the 200th that its turning laser destroys.
 *
 * <p>Two asteroids are in line from the station if their offsets are the same in lowest terms: (4, -6) hides behind
 * (2, -3). So an asteroid sees as many others as it has such directions. A table gives each offset's direction, which
 * saves a gcd for each pair. O(asteroids^2).
 *
 * <p>The laser needs no simulation. An asteroid with k others in front of it goes in turn k, so the order is by turn,
 * then by angle. The parameter {@code nth} says which to find. If stations tie, they must agree on it.
 */
@Title("Monitoring Station")
public final class Day10 implements Solution<Day10.Belt> {
    private static final int LONGEST_SIDE = 200;

    /** The map, its asteroids, and the place in the laser's order that part 2 asks for, from 1. */
    public record Belt(Grid map, List<Point> asteroids, int nth) {}

    private record Target(Point asteroid, long turn, double angle) {}

    @Override
    public Belt parse(Input input) {
        Grid map = Grid.parse(input, ".#");
        if (Math.max(map.width(), map.height()) > LONGEST_SIDE) {
            throw InputException.tooLarge("a side of the map may be at most " + LONGEST_SIDE + " long");
        }
        if (map.count('#') == 0) {
            throw InputException.noAnswer("the map has no asteroid");
        }
        return new Belt(map, map.findAll('#'), input.param("nth", 200, 1, Integer.MAX_VALUE));
    }

    @Override
    public Integer part1(Belt belt) {
        return Arrays.stream(seenFromEach(belt)).max().orElseThrow();
    }

    @Override
    public Integer part2(Belt belt) {
        if (belt.asteroids.size() <= belt.nth) {
            throw InputException.noAnswer("the laser has fewer than " + belt.nth + " asteroids to destroy");
        }
        int[] seen = seenFromEach(belt);
        int most = Arrays.stream(seen).max().orElseThrow();
        List<Point> hits = IntStream.range(0, seen.length)
                .filter(station -> seen[station] == most)
                .mapToObj(station -> nthDestroyed(belt, belt.asteroids.get(station)))
                .distinct()
                .toList();
        if (hits.size() > 1) {
            throw InputException.noAnswer("several asteroids tie for the best view, and give different answers");
        }
        return 100 * hits.get(0).x() + hits.get(0).y();
    }

    /** Cells are numbered in rows of twice the map's width, so that each offset has a difference of its own. */
    private static int[] seenFromEach(Belt belt) {
        int width = belt.map.width();
        int height = belt.map.height();
        int row = 2 * width;
        int[] directions = new int[height * row];
        for (int dy = 0; dy < height; dy++) {
            for (int dx = dy == 0 ? 1 : 1 - width; dx < width; dx++) {
                Point direction = lowestTerms(new Point(dx, dy));
                directions[dy * row + dx] = direction.y() * row + direction.x();
            }
        }
        int[] cells =
                belt.asteroids.stream().mapToInt(it -> it.y() * row + it.x()).toArray();
        int[] lastViewer = new int[directions.length];
        Arrays.fill(lastViewer, -1);
        int[] seen = new int[cells.length];
        for (int station = 0; station < cells.length; station++) {
            for (int other = station + 1; other < cells.length; other++) {
                // In reading order the nearest in a direction comes first, and sight goes both ways.
                int direction = directions[cells[other] - cells[station]];
                if (lastViewer[direction] != station) {
                    lastViewer[direction] = station;
                    seen[station]++;
                    seen[other]++;
                }
            }
        }
        return seen;
    }

    private static Point nthDestroyed(Belt belt, Point station) {
        List<Point> nearestFirst = new ArrayList<>(belt.asteroids);
        nearestFirst.remove(station);
        nearestFirst.sort(Comparator.comparingLong(station::manhattan));
        Counter<Point> inLine = new Counter<>();
        List<Target> targets = new ArrayList<>();
        for (Point asteroid : nearestFirst) {
            Point direction = lowestTerms(asteroid.minus(station));
            // This angle is least straight up, and grows clockwise.
            targets.add(new Target(asteroid, inLine.add(direction), -Math.atan2(direction.x(), direction.y())));
        }
        targets.sort(Comparator.comparingLong(Target::turn).thenComparingDouble(Target::angle));
        return targets.get(belt.nth - 1).asteroid;
    }

    private static Point lowestTerms(Point offset) {
        int divisor = (int) Numbers.gcd(offset.x(), offset.y());
        return new Point(offset.x() / divisor, offset.y() / divisor);
    }
}
