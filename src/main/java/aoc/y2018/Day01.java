package aoc.y2018;

import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.collect.LongList;
import aoc.kit.collect.LongSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * Sums a list of changes to a frequency, and finds the first frequency that comes twice as the list repeats.
 *
 * <p>Each pass visits the frequencies of the first, moved by the list's sum, the drift. So one can reach another only
 * if they agree modulo the drift, and it first reaches the nearest such ahead. Sorting makes those neighbours, and the
 * earliest of their meetings wins. O(n log n). Changes are on lines or, as in the examples, between commas.
 */
@Title("Chronal Calibration")
public final class Day01 implements Solution<long[]> {
    private static final int MAX_CHANGE = 1_000_000_000;

    /** A frequency of the first pass, the changes made before it, and its remainder modulo the drift. */
    private record Visit(long frequency, int time, long remainder) {}

    @Override
    public long[] parse(Input input) {
        LongList changes = new LongList();
        input.forEachLine(line -> {
            do {
                changes.add(line.skipSpaces().nextSigned(-MAX_CHANGE, MAX_CHANGE));
            } while (line.skip(", "));
        });
        return changes.toArray();
    }

    @Override
    public Long part1(long[] changes) {
        return Arrays.stream(changes).sum();
    }

    @Override
    public Long part2(long[] changes) {
        long drift = part1(changes);
        LongSet seen = new LongSet(changes.length);
        List<Visit> visits = new ArrayList<>();
        long frequency = 0;
        for (int time = 0; time < changes.length; time++) {
            if (!seen.add(frequency)) {
                return frequency;
            }
            visits.add(new Visit(frequency, time, drift == 0 ? 0 : Math.floorMod(frequency, drift)));
            frequency += changes[time];
        }
        return drift == 0 ? 0 : firstMeeting(visits, drift);
    }

    private static long firstMeeting(List<Visit> visits, long drift) {
        record Meeting(long pass, int time, long frequency) {}
        visits.sort(Comparator.comparingLong(Visit::remainder)
                .thenComparingLong(visit -> visit.frequency * Long.signum(drift)));
        List<Meeting> meetings = new ArrayList<>();
        for (int i = 1; i < visits.size(); i++) {
            Visit behind = visits.get(i - 1);
            Visit ahead = visits.get(i);
            if (behind.remainder == ahead.remainder) {
                meetings.add(new Meeting((ahead.frequency - behind.frequency) / drift, behind.time, ahead.frequency));
            }
        }
        return meetings.stream()
                .min(Comparator.comparingLong(Meeting::pass).thenComparingInt(Meeting::time))
                .orElseThrow(() -> InputException.noAnswer("no frequency is reached twice"))
                .frequency();
    }
}
