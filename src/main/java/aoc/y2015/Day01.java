package aoc.y2015;

import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.collect.IntList;

/**
 * Follows brackets up and down a building: the floor where they end, and the step that first enters the basement.
 *
 * <p>Each bracket is a change of one floor, so the floor is a running sum. O(steps).
 */
@Title("Not Quite Lisp")
public final class Day01 implements Solution<IntList> {
    private static final int BASEMENT = -1;

    @Override
    public IntList parse(Input input) {
        return input.parseLine(line -> {
            IntList changes = new IntList();
            while (!line.atLineEnd()) {
                changes.add(line.nextOf("()") == 0 ? 1 : -1);
            }
            return changes;
        });
    }

    @Override
    public Integer part1(IntList changes) {
        return changes.stream().sum();
    }

    @Override
    public Integer part2(IntList changes) {
        int floor = 0;
        for (int step = 0; step < changes.size(); step++) {
            floor += changes.get(step);
            if (floor == BASEMENT) {
                return step + 1;
            }
        }
        throw InputException.noAnswer("Santa never enters the basement");
    }
}
