package aoc.y2025;

import aoc.api.Input;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.collect.IntList;
import aoc.kit.geometry.Compass;
import aoc.kit.geometry.Grid;
import java.util.Arrays;

/**
 * Counts the paper rolls with fewer than four rolls around them, and then all that go if such rolls keep being removed.
 *
 * <p>Removing a roll never blocks another, so the order does not matter. Each roll keeps a count of its neighbours, and
 * joins the queue for removal at the moment that count falls to three. O(cells).
 */
@Title("Printing Department")
public final class Day04 implements Solution<Grid> {
    private static final char ROLL = '@';
    private static final int CROWDED = 4;

    @Override
    public Grid parse(Input input) {
        return Grid.parse(input, ".@").framed('.');
    }

    @Override
    public Integer part1(Grid floor) {
        return accessible(floor, neighbourCounts(floor)).size();
    }

    @Override
    public Integer part2(Grid floor) {
        int[] around = offsetsAround(floor);
        int[] neighbours = neighbourCounts(floor);
        IntList removed = accessible(floor, neighbours);
        for (int next = 0; next < removed.size(); next++) {
            int roll = removed.get(next);
            for (int offset : around) {
                if (neighbours[roll + offset]-- == CROWDED) {
                    removed.add(roll + offset);
                }
            }
        }
        return removed.size();
    }

    private static IntList accessible(Grid floor, int[] neighbours) {
        IntList rolls = new IntList();
        for (int cell = 0; cell < floor.size(); cell++) {
            if (floor.get(cell) == ROLL & neighbours[cell] < CROWDED) {
                rolls.add(cell);
            }
        }
        return rolls;
    }

    /** For each roll, the rolls around it; 0 for an empty cell. */
    private static int[] neighbourCounts(Grid floor) {
        int[] rolls = new int[floor.size()];
        Arrays.setAll(rolls, cell -> floor.get(cell) == ROLL ? 1 : 0);
        int[] counts = new int[rolls.length];
        int margin = floor.width() + 1;
        for (int offset : offsetsAround(floor)) {
            for (int cell = margin; cell < rolls.length - margin; cell++) {
                counts[cell] += rolls[cell] & rolls[cell + offset];
            }
        }
        return counts;
    }

    private static int[] offsetsAround(Grid floor) {
        return Arrays.stream(Compass.values()).mapToInt(floor::offset).toArray();
    }
}
