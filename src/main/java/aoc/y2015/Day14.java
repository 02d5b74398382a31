package aoc.y2015;

import aoc.api.Input;
import aoc.api.Solution;
import aoc.api.Title;
import java.util.Arrays;
import java.util.List;

/**
 * Races reindeer that fly and rest in turn: the winning distance, and the most seconds spent in the lead.
 *
 * <p>A reindeer's distance at any time is so many whole rounds of flight and rest, and a part of one more. Part 2 asks
 * that for every second, and all who share the lead get the point. O(seconds x reindeer).
 *
 * <p>Parameter: {@code seconds} (2503).
 */
@Title("Reindeer Olympics")
public final class Day14 implements Solution<Day14.Race> {
    private static final int LARGEST = 1_000_000;

    /** A speed in km/s, and the seconds for which it is kept up and then rested from. */
    public record Reindeer(int speed, int flight, int rest) {
        long distanceAfter(int seconds) {
            int round = flight + rest;
            return (long) speed * (seconds / round * flight + Math.min(seconds % round, flight));
        }
    }

    /** Who races, and for how long. */
    public record Race(List<Reindeer> herd, int seconds) {}

    @Override
    public Race parse(Input input) {
        List<Reindeer> herd = input.parseLines(line -> {
            line.nextLetters();
            int speed = line.expect(" can fly ").nextInt(0, LARGEST);
            int flight = line.expect(" km/s for ").nextInt(1, LARGEST);
            int rest = line.expect(" seconds, but then must rest for ").nextInt(0, LARGEST);
            line.expect(" seconds.");
            return new Reindeer(speed, flight, rest);
        });
        return new Race(herd, input.param("seconds", 2503, 0, LARGEST));
    }

    @Override
    public Long part1(Race race) {
        return race.herd.stream()
                .mapToLong(it -> it.distanceAfter(race.seconds))
                .max()
                .orElseThrow();
    }

    @Override
    public Integer part2(Race race) {
        int[] points = new int[race.herd.size()];
        long[] distances = new long[points.length];
        for (int second = 1; second <= race.seconds; second++) {
            long lead = 0;
            for (int i = 0; i < points.length; i++) {
                distances[i] = race.herd.get(i).distanceAfter(second);
                lead = Math.max(lead, distances[i]);
            }
            for (int i = 0; i < points.length; i++) {
                points[i] += distances[i] == lead ? 1 : 0;
            }
        }
        return Arrays.stream(points).max().orElseThrow();
    }
}
