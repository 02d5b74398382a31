package aoc.y2018;

import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import java.util.ArrayList;
import java.util.List;

/**
 * Orders steps that wait for one another, first for one worker, then for a team whose time is wanted.
 *
 * <p>Both parts are one simulation: idle workers take the first ready steps, and the clock jumps to the next moment at
 * which one ends. A set of steps is an int, with a bit for each letter. O(steps^2).
 *
 * <p>Params: {@code workers}, and {@code base}, the seconds that a step takes beyond its letter's rank. Instructions for
 * exactly the steps A to F are taken for an example, with 2 and 0.
 */
@Title("The Sum of Its Parts")
public final class Day07 implements Solution<Day07.Manual> {
    private static final int LETTERS = 26;
    private static final int A_TO_F = 0b111111;

    /** The set of all steps, the set that each one waits for, and the team of part 2. */
    public record Manual(int steps, int[] needs, int workers, int base) {}

    private record Job(int step, int end) {}

    private record Schedule(String order, int seconds) {}

    @Override
    public Manual parse(Input input) {
        int[] needs = new int[LETTERS];
        input.forEachLine(line -> {
            int first = line.expect("Step ").nextBetween('A', 'Z');
            needs[line.expect(" must be finished before step ").nextBetween('A', 'Z')] |= 1 << first;
            line.expect(" can begin.");
        });
        int steps = 0;
        for (int step = 0; step < LETTERS; step++) {
            steps |= needs[step] == 0 ? 0 : needs[step] | 1 << step;
        }
        boolean example = steps == A_TO_F && !input.hasParam("workers") && !input.hasParam("base");
        if (example) {
            input.note("the steps are A to F, so workers is taken as 2 and base as 0; set them with --param");
        }
        return new Manual(
                steps,
                needs,
                input.param("workers", example ? 2 : 5, 1, 1000),
                input.param("base", example ? 0 : 60, 0, 1_000_000));
    }

    @Override
    public String part1(Manual manual) {
        return schedule(manual, 1).order;
    }

    @Override
    public Integer part2(Manual manual) {
        return schedule(manual, manual.workers).seconds;
    }

    private static Schedule schedule(Manual manual, int workers) {
        StringBuilder order = new StringBuilder();
        List<Job> jobs = new ArrayList<>();
        int waiting = manual.steps;
        int unfinished = manual.steps;
        int now = 0;
        while (unfinished != 0) {
            for (int step = 0; step < LETTERS && jobs.size() < workers; step++) {
                if ((waiting & 1 << step) != 0 && (manual.needs[step] & unfinished) == 0) {
                    waiting &= ~(1 << step);
                    order.append((char) ('A' + step));
                    jobs.add(new Job(step, now + manual.base + step + 1));
                }
            }
            now = jobs.stream()
                    .mapToInt(Job::end)
                    .min()
                    .orElseThrow(() -> InputException.noAnswer("some steps wait for one another in a circle"));
            for (int i = jobs.size() - 1; i >= 0; i--) {
                if (jobs.get(i).end == now) {
                    unfinished &= ~(1 << jobs.remove(i).step);
                }
            }
        }
        return new Schedule(order.toString(), now);
    }
}
