package aoc.y2025;

import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.math.Interval;
import aoc.kit.math.Intervals;
import java.util.List;

/**
 * Counts the listed ingredients whose IDs lie in a fresh range, and then all IDs that the ranges cover.
 *
 * <p>Once the ranges are sorted and merged, an ID is looked up by halving and the sizes simply add up. O(n log n). Part
 * 2 needs no list of ingredients.
 */
@Title("Cafeteria")
public final class Day05 implements Solution<Day05.Database> {
    private static final long LARGEST_ID = Long.MAX_VALUE - 1;

    /** The fresh IDs, and those of the ingredients at hand. */
    public record Database(Intervals fresh, List<Long> available) {}

    @Override
    public Database parse(Input input) {
        if (input.blocks().size() == 1) {
            return new Database(ranges(input), List.of());
        }
        List<Input> blocks = input.blocks(2);
        return new Database(ranges(blocks.get(0)), blocks.get(1).parseLines(line -> line.nextLong(0, LARGEST_ID)));
    }

    private static Intervals ranges(Input block) {
        return Intervals.of(block.parseLines(line -> {
            long first = line.nextLong(0, LARGEST_ID);
            return new Interval(first, line.expect('-').nextLong(first, LARGEST_ID));
        }));
    }

    @Override
    public Long part1(Database database) {
        if (database.available.isEmpty()) {
            throw InputException.noAnswer("no ingredient IDs follow the ranges");
        }
        return database.available.stream().filter(database.fresh::contains).count();
    }

    @Override
    public Long part2(Database database) {
        return database.fresh.size();
    }
}
