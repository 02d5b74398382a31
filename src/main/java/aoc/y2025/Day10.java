package aoc.y2025;

import aoc.api.Cursor;
import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.collect.LongList;
import aoc.kit.collect.LongMap;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;

/**
 * Finds the fewest button presses that set each machine's lights, and then that bring its counters to their targets.
 *
 * <p>Two presses toggle nothing, so part 1 wants the smallest set of buttons that toggles the right lights. Elimination
 * modulo 2 lists all such sets, and there are few.
 *
 * <p>Part 2 is long addition in binary. Write down how often each button is pressed: the buttons with a 1 in the lowest
 * place must toggle just the counters whose targets are odd, which is part 1 again. What they add beyond that is
 * carried to the next place, where a press costs double. Only the carries matter to later places, so the cheapest way
 * to each is kept. The result is exact, in O(places * carries * sets).
 *
 * <pre>
 *   (0) (1) (0,1) {3,2}      ones: (0) leaves 2,2      twos: (0,1) leaves 0,0      1 + 2 presses
 * </pre>
 *
 * <p>A machine has at most 12 lights and 16 buttons.
 */
@Title("Factory")
public final class Day10 implements Solution<List<Day10.Machine>> {
    private static final int LARGEST_TARGET = 1_000_000_000;
    private static final long NEVER = Long.MAX_VALUE;

    /** The lights to turn on and those that each button is wired to, packed as in {@code Buttons}, and the targets. */
    public record Machine(long lights, long[] wirings, int[] targets) {}

    @Override
    public List<Machine> parse(Input input) {
        return input.parseLines(Day10::machine);
    }

    private static Machine machine(Cursor line) {
        String pattern = line.expect('[').nextRun(".#");
        int counters = pattern.length();
        line.expect("] ");
        LongList wirings = new LongList();
        do {
            long wiring = 0;
            line.expect('(');
            do {
                wiring |= Buttons.packed(1, line.nextInt(0, counters - 1));
            } while (line.skip(','));
            wirings.add(wiring);
        } while (!line.expect(") ").skip('{'));
        int[] targets = line.nextInts(",", 0, LARGEST_TARGET);
        if (targets.length != counters) {
            throw line.error("expected " + counters + " targets, one for each light, found " + targets.length);
        }
        line.expect('}');
        if (counters > Buttons.MOST_COUNTERS || wirings.size() > Buttons.MOST_BUTTONS) {
            throw InputException.tooLarge("a machine may have at most " + Buttons.MOST_COUNTERS + " lights and "
                    + Buttons.MOST_BUTTONS + " buttons");
        }
        return new Machine(lit(counters, light -> pattern.charAt(light) == '#'), wirings.toArray(), targets);
    }

    @Override
    public Long part1(List<Machine> machines) {
        return total(machines, "lights", Day10::pressesForLights);
    }

    @Override
    public Long part2(List<Machine> machines) {
        return total(machines, "counters", Day10::pressesForCounters);
    }

    private static long total(List<Machine> machines, String goal, Function<Machine, Long> fewestPresses) {
        long total = 0;
        for (int i = 0; i < machines.size(); i++) {
            long presses = fewestPresses.apply(machines.get(i));
            if (presses == NEVER) {
                throw InputException.noAnswer("no presses set the " + goal + " of machine " + (i + 1));
            }
            total += presses;
        }
        return total;
    }

    private static long pressesForLights(Machine machine) {
        int[] sets = new Buttons(machine.wirings).setsToggling(machine.lights);
        return Arrays.stream(sets).mapToLong(Integer::bitCount).min().orElse(NEVER);
    }

    private static long pressesForCounters(Machine machine) {
        Buttons buttons = new Buttons(machine.wirings);
        int highest = Arrays.stream(machine.targets).max().orElseThrow();
        LongMap pressesByCarries = new LongMap();
        pressesByCarries.put(0, 0);
        for (int place = 0; highest >> place > 0; place++) {
            pressesByCarries = addPlace(buttons, machine.targets, place, pressesByCarries);
        }
        return pressesByCarries.getOrDefault(0, NEVER);
    }

    private static LongMap addPlace(Buttons buttons, int[] targets, int place, LongMap pressesByCarries) {
        long digits = lit(targets.length, counter -> (targets[counter] >> place) % 2 == 1);
        long room = Buttons.roomAbove(targets, place);
        LongMap next = new LongMap(pressesByCarries.size());
        pressesByCarries.forEach((carries, presses) -> {
            for (int set : buttons.setsToggling((carries ^ digits) & Buttons.ONES)) {
                long carried = (carries + buttons.effectOf(set) - digits) / 2;
                long cost = presses + ((long) Integer.bitCount(set) << place);
                if (Buttons.fits(carried, room) && cost < next.getOrDefault(carried, NEVER)) {
                    next.put(carried, cost);
                }
            }
        });
        return next;
    }

    private static long lit(int lights, IntPredicate isOn) {
        long lit = 0;
        for (int light = 0; light < lights; light++) {
            lit += Buttons.packed(isOn.test(light) ? 1 : 0, light);
        }
        return lit;
    }
}
