package aoc.y2016;

import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.math.Congruence;
import java.util.ArrayList;
import java.util.List;

/**
 * Finds the first moment to drop a capsule so that it meets the slot of each turning disc on its way down.
 *
 * <p>Disc k, at position p of n, lets it pass when t + k + p is a multiple of n. That is one congruence for each disc,
 * and the Chinese remainder theorem joins them, even where the sizes share factors. O(discs).
 */
@Title("Timing is Everything")
public final class Day15 implements Solution<List<Day15.Disc>> {
    private static final int MAX_NUMBER = 1_000_000;
    private static final int EXTRA_DISC_POSITIONS = 11;

    /** A disc that the capsule reaches after {@code depth} seconds, and its position at time 0. */
    public record Disc(int depth, int positions, int start) {}

    @Override
    public List<Disc> parse(Input input) {
        return input.parseLines(line -> {
            int depth = line.expect("Disc #").nextInt(1, MAX_NUMBER);
            int positions = line.expect(" has ").nextInt(1, MAX_NUMBER);
            int start = line.expect(" positions; at time=0, it is at position ").nextInt(0, positions - 1);
            line.expect('.');
            return new Disc(depth, positions, start);
        });
    }

    @Override
    public Long part1(List<Disc> discs) {
        return firstDrop(discs);
    }

    @Override
    public Long part2(List<Disc> discs) {
        int deepest = discs.stream().mapToInt(Disc::depth).max().orElse(0);
        List<Disc> all = new ArrayList<>(discs);
        all.add(new Disc(deepest + 1, EXTRA_DISC_POSITIONS, 0));
        return firstDrop(all);
    }

    private static long firstDrop(List<Disc> discs) {
        Congruence times = new Congruence(0, 1);
        for (Disc disc : discs) {
            if (times.modulus() > Long.MAX_VALUE / disc.positions) {
                throw InputException.tooLarge("the common period of the discs must fit in 64 bits");
            }
            times = times.and(new Congruence(-disc.depth - disc.start, disc.positions))
                    .orElseThrow(
                            () -> InputException.noAnswer("disc #" + disc.depth + " never lines up with the rest"));
        }
        return times.remainder();
    }
}
