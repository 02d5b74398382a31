package aoc.y2017;

import aoc.api.Cursor;
import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.collect.LongSet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Programs stand on each other in a tower. Which is at the bottom, and what should the one of wrong weight weigh?
 *
 * <p>A wrong weight tips only the discs beneath it, so the culprit stands on the highest tipped disc, perhaps by way of
 * programs that carry just one. Each suspect is given the weight that would match a neighbour, and the whole tower is
 * weighed again. That also decides a disc of two, where there is no odd one out. O(programs * suspects).
 */
@Title("Recursive Circus")
public final class Day07 implements Solution<Day07.Tower> {
    private static final int MAX_WEIGHT = 1_000_000_000;

    /** Programs are numbered from the bottom up: each comes before those on its disc. */
    public record Tower(String bottom, long[] weights, int[][] discs) {
        long[] totals() {
            long[] totals = weights.clone();
            for (int program = totals.length - 1; program >= 0; program--) {
                for (int carried : discs[program]) {
                    totals[program] += totals[carried];
                }
            }
            return totals;
        }

        Optional<int[]> highestTippedDisc() {
            long[] totals = totals();
            for (int program = totals.length - 1; program >= 0; program--) {
                for (int carried : discs[program]) {
                    if (totals[carried] != totals[discs[program][0]]) {
                        return Optional.of(discs[program]);
                    }
                }
            }
            return Optional.empty();
        }

        boolean balancesWith(int program, long weight) {
            long[] changed = weights.clone();
            changed[program] = weight;
            return new Tower(bottom, changed, discs).highestTippedDisc().isEmpty();
        }
    }

    private record Program(String name, int weight, List<String> carried) {
        static Program read(Cursor line) {
            String name = line.nextLetters();
            int weight = line.expect(" (").nextInt(0, MAX_WEIGHT);
            boolean hasDisc = line.expect(')').skip(" -> ");
            return new Program(name, weight, hasDisc ? line.nextList(", ", Cursor::nextLetters) : List.of());
        }
    }

    @Override
    public Tower parse(Input input) {
        Map<String, Program> unplaced = new HashMap<>();
        Set<String> carried = new HashSet<>();
        input.forEachLine(line -> {
            int start = line.position();
            Program program = Program.read(line);
            if (unplaced.put(program.name, program) != null) {
                throw input.errorAt(start, "a second line for " + program.name);
            }
            carried.addAll(program.carried);
        });
        List<String> order = new ArrayList<>(unplaced.keySet());
        order.removeAll(carried);
        if (order.size() != 1) {
            throw new InputException("the tower needs one program at the bottom, not " + order.size());
        }
        long[] weights = new long[unplaced.size()];
        int[][] discs = new int[unplaced.size()][];
        for (int i = 0; i < order.size(); i++) {
            Program program = unplaced.remove(order.get(i));
            if (program == null) {
                throw new InputException(order.get(i) + " must have a line of its own, and stand on just one disc");
            }
            weights[i] = program.weight;
            discs[i] = IntStream.range(order.size(), order.size() + program.carried.size())
                    .toArray();
            order.addAll(program.carried);
        }
        if (!unplaced.isEmpty()) {
            throw new InputException("some programs carry each other in a ring, apart from the tower");
        }
        return new Tower(order.get(0), weights, discs);
    }

    @Override
    public String part1(Tower tower) {
        return tower.bottom;
    }

    @Override
    public Long part2(Tower tower) {
        int[] disc = tower.highestTippedDisc().orElseThrow(() -> InputException.noAnswer("the tower is balanced"));
        long[] totals = tower.totals();
        LongSet cures = new LongSet();
        for (int i = 0; i < disc.length; i++) {
            long shortfall = totals[disc[(i + 1) % disc.length]] - totals[disc[i]];
            for (int[] suspects = {disc[i]}; suspects.length == 1; suspects = tower.discs[suspects[0]]) {
                long weight = tower.weights[suspects[0]] + shortfall;
                if (weight >= 0 && tower.balancesWith(suspects[0], weight)) {
                    cures.add(weight);
                }
            }
        }
        if (cures.size() != 1) {
            throw InputException.noAnswer(cures.size() + " new weights would balance the tower, not one");
        }
        return cures.toArray()[0];
    }
}
