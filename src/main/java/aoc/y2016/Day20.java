package aoc.y2016;

import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.math.Interval;
import aoc.kit.math.Intervals;
import java.util.List;

/**
 * Finds the addresses that no range of a firewall blocks: the lowest, and how many there are.
 *
 * <p>The ranges are sorted and merged, and taken from the range of all addresses. O(ranges x log(ranges)). The param
 * {@code max} is the highest address.
 */
@Title("Firewall Rules")
public final class Day20 implements Solution<Day20.Firewall> {
    private static final long MAX_ADDRESS = 0xFFFF_FFFFL;
    private static final long EXAMPLE_MAX_ADDRESS = 9;

    /** The range of all addresses, and those that are blocked. */
    public record Firewall(Interval addresses, List<Interval> blocked) {
        private Intervals allowed() {
            return Intervals.of(addresses).minus(Intervals.of(blocked));
        }
    }

    @Override
    public Firewall parse(Input input) {
        List<Interval> blocked = input.parseLines(line -> {
            long first = line.nextLong(0, MAX_ADDRESS);
            return new Interval(first, line.expect('-').nextLong(first, MAX_ADDRESS));
        });
        long usual = MAX_ADDRESS;
        if (!input.hasParam("max") && blocked.stream().allMatch(range -> range.last() <= EXAMPLE_MAX_ADDRESS)) {
            input.note("no address is above 9, so max is taken as 9; set it with --param max=N");
            usual = EXAMPLE_MAX_ADDRESS;
        }
        return new Firewall(new Interval(0, input.param("max", usual, 0, MAX_ADDRESS)), blocked);
    }

    @Override
    public Long part1(Firewall firewall) {
        Intervals allowed = firewall.allowed();
        if (allowed.isEmpty()) {
            throw InputException.noAnswer("every address is blocked");
        }
        return allowed.parts().get(0).first();
    }

    @Override
    public Long part2(Firewall firewall) {
        return firewall.allowed().size();
    }
}
