package aoc.y2023;

import aoc.api.Cursor;
import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.math.Interval;
import aoc.kit.math.Intervals;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * Sends seed numbers through a chain of maps, each of which shifts some ranges, to find the lowest location.
 *
 * <p>Part 2 has billions of seeds, so they travel as intervals, which a map cuts where its rules begin and end. A seed
 * of part 1 is an interval of one. O(intervals * rules) for each map.
 *
 * <pre>
 *   seeds     [--------------------]
 *   rules          [ +50 ]     [ -7     ]
 *   pieces    [ 0 ][ +50 ][ 0 ][-7 ]
 * </pre>
 *
 * <p>The maps must come in the chain's order, and no two rules of a map may overlap.
 */
@Title("If You Give A Seed A Fertilizer")
public final class Day05 implements Solution<Day05.Almanac> {
    private static final long MAX_NUMBER = 1L << 60;

    /** Adds a shift to the numbers of an interval. */
    public record Rule(Interval source, long shift) {}

    /** One map, with its rules in the order of their sources. */
    public record Stage(List<Rule> rules) {
        Intervals convert(Intervals numbers) {
            List<Interval> pieces = new ArrayList<>();
            numbers.parts().forEach(interval -> cut(interval, pieces));
            return Intervals.of(pieces);
        }

        private void cut(Interval interval, List<Interval> pieces) {
            long next = interval.first();
            for (Rule rule : rules) {
                if (rule.source.overlaps(interval)) {
                    Interval shared = rule.source.intersection(interval).orElseThrow();
                    if (next < shared.first()) {
                        pieces.add(new Interval(next, shared.first() - 1));
                    }
                    pieces.add(shared.shift(rule.shift));
                    next = shared.last() + 1;
                }
            }
            if (next <= interval.last()) {
                pieces.add(new Interval(next, interval.last()));
            }
        }
    }

    /** The numbers of the first line, and the maps from seed to location. */
    public record Almanac(long[] seeds, List<Stage> stages) {}

    @Override
    public Almanac parse(Input input) {
        Cursor cursor = input.cursor();
        long[] seeds = cursor.expect("seeds:").nextLongs(" ", 0, MAX_NUMBER);
        cursor.endLine();
        List<Stage> stages = new ArrayList<>();
        String category = "seed";
        while (!category.equals("location")) {
            category = cursor.skipWhitespace().expect(category + "-to-").nextLetters();
            stages.add(stage(cursor.expect(" map:").endLine()));
        }
        cursor.endInput();
        return new Almanac(seeds, stages);
    }

    private static Stage stage(Cursor cursor) {
        List<Rule> rules = new ArrayList<>();
        for (; !cursor.atLineEnd(); cursor.endLine()) {
            long destination = cursor.nextLong(0, MAX_NUMBER);
            long first = cursor.expect(' ').nextLong(0, MAX_NUMBER);
            Interval source = new Interval(first, first + cursor.expect(' ').nextLong(1, MAX_NUMBER) - 1);
            for (Rule earlier : rules) {
                if (earlier.source.overlaps(source)) {
                    throw cursor.error("this rule overlaps the one for " + earlier.source);
                }
            }
            rules.add(new Rule(source, destination - first));
        }
        rules.sort(Comparator.comparing(Rule::source));
        return new Stage(rules);
    }

    @Override
    public Long part1(Almanac almanac) {
        return lowestLocation(
                almanac,
                Arrays.stream(almanac.seeds)
                        .mapToObj(seed -> new Interval(seed, seed))
                        .toList());
    }

    @Override
    public Long part2(Almanac almanac) {
        long[] numbers = almanac.seeds;
        List<Interval> seeds = new ArrayList<>();
        for (int i = 0; i < numbers.length; i += 2) {
            if (i + 1 == numbers.length || numbers[i + 1] == 0) {
                throw new InputException("the seeds from " + numbers[i] + " need a length of 1 or more");
            }
            seeds.add(new Interval(numbers[i], numbers[i] + numbers[i + 1] - 1));
        }
        return lowestLocation(almanac, seeds);
    }

    private static long lowestLocation(Almanac almanac, List<Interval> seeds) {
        Intervals numbers = Intervals.of(seeds);
        for (Stage stage : almanac.stages) {
            numbers = stage.convert(numbers);
        }
        return numbers.parts().get(0).first();
    }
}
