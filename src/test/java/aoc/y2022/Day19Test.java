package aoc.y2022;

import static org.assertj.core.api.Assertions.assertThat;

import aoc.api.Input;
import aoc.days.DayContract;
import aoc.store.Part;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class Day19Test extends DayContract {
    private static final int GEODE = 3;

    Day19Test() {
        super(Day19.class);
    }

    /** Dear ore and cheap clay and obsidian keep the game small, and still let geodes be opened. */
    @Override
    protected String generate(Random random) {
        StringBuilder text = new StringBuilder();
        for (int count = random.nextInt(8) / 7 + 1; count > 0; count--) {
            int[] ore = random.ints(4, 2, 11).toArray();
            int[] other = random.ints(2, 0, 9).toArray();
            text.append(blueprint(random.nextInt(1, 50), ore[0] + 3, ore[1] + 1, ore[2], other[0], ore[3], other[1]));
        }
        return random.nextBoolean() ? text.toString() : text.toString().replace(" Each", "\n  Each");
    }

    private static String blueprint(Object... numbers) {
        return ("Blueprint %s: Each ore robot costs %s ore. Each clay robot costs %s ore. Each obsidian robot costs"
                        + " %s ore and %s clay. Each geode robot costs %s ore and %s obsidian.\n")
                .formatted(numbers);
    }

    @Override
    protected Object referencePart1(Input input) {
        int[] numbers = input.ints();
        long quality = 0;
        for (int at = 0; at < numbers.length; at += 7) {
            quality += (long) numbers[at] * mostGeodes(input, at, 24);
        }
        return quality;
    }

    @Override
    protected Object referencePart2(Input input) {
        long product = 1;
        for (int at = 0; at < Math.min(3 * 7, input.ints().length); at += 7) {
            product *= mostGeodes(input, at, 32);
        }
        return product;
    }

    /**
     * Plays every choice in every minute. A state is four stocks and four numbers of robots, and is dropped only if
     * another with the same robots has as much of everything.
     */
    private static int mostGeodes(Input input, int at, int minutes) {
        int[] n = Arrays.copyOfRange(input.ints(), at, at + 7);
        int[][] costs = {{n[1], 0, 0, 0}, {n[2], 0, 0, 0}, {n[3], n[4], 0, 0}, {n[5], 0, n[6], 0}, {0, 0, 0, 0}};
        int[] dearest = {IntStream.of(n[1], n[2], n[3], n[5]).max().orElseThrow(), n[4], n[6]};
        List<int[]> states = List.of(new int[] {0, 0, 0, 0, 1, 0, 0, 0});
        for (int left = minutes - 1; left >= 0; left--) {
            Map<Integer, List<int[]>> byRobots = new HashMap<>();
            for (int[] state : states) {
                for (int robot = 0; robot < costs.length; robot++) {
                    if (hasAsMuch(state, costs[robot])) {
                        keep(simplified(afterAMinute(state, robot, costs[robot]), dearest, left), byRobots);
                    }
                }
            }
            states = byRobots.values().stream().flatMap(List::stream).toList();
        }
        return states.stream().mapToInt(state -> state[GEODE]).max().orElseThrow();
    }

    /**
     * Makes states that play alike look alike. Geode robots are replaced by the geodes that they will open, and a
     * mineral that would last even if its dearest use were built every minute gets one standard, sufficient supply.
     */
    private static int[] simplified(int[] state, int[] dearest, int left) {
        state[GEODE] += state[4 + GEODE] * left;
        state[4 + GEODE] = 0;
        for (int mineral = 0; mineral < GEODE; mineral++) {
            int shortfall = Math.max(0, dearest[mineral] - state[4 + mineral]);
            if (state[mineral] >= dearest[mineral] + shortfall * left) {
                state[mineral] = dearest[mineral];
                state[4 + mineral] = dearest[mineral];
            }
        }
        return state;
    }

    private static int[] afterAMinute(int[] state, int robot, int[] cost) {
        int[] next = state.clone();
        for (int mineral = 0; mineral <= GEODE; mineral++) {
            next[mineral] += state[4 + mineral] - cost[mineral];
            next[4 + mineral] += mineral == robot ? 1 : 0;
        }
        return next;
    }

    private static void keep(int[] state, Map<Integer, List<int[]>> byRobots) {
        int robots = state[4] << 24 | state[5] << 16 | state[6] << 8 | state[7];
        List<int[]> rivals = byRobots.computeIfAbsent(robots, key -> new ArrayList<>());
        for (int[] rival : rivals) {
            if (hasAsMuch(rival, state)) {
                return;
            }
        }
        rivals.removeIf(rival -> hasAsMuch(state, rival));
        rivals.add(state);
    }

    private static boolean hasAsMuch(int[] stock, int[] other) {
        return stock[0] >= other[0] && stock[1] >= other[1] && stock[2] >= other[2] && stock[3] >= other[3];
    }

    @Test
    void aBlueprintHasAllItsCostsAndNoneIsNegative() {
        assertRejected(
                "Blueprint 1:\n Each ore robot costs 4 ore.", 2, 29, "expected 'Each', found the end of the input");
        assertRejected(blueprint(1, -2, 1, 1, 1, 1, 1), 1, 35, "expected a number from 0 to 2147483647, found -2");
    }

    @Test
    void aBlueprintMayBeWrappedAtAnySpace() {
        String text = blueprint(3, 2, 3, 2, 5, 3, 4);
        assertThat(answer(Part.ONE, text.replace(' ', '\n'))).isEqualTo(answer(Part.ONE, text));
    }

    @Test
    void freeRobotsAreBuiltEveryMinuteAndALargeIdDoesNotOverflow() {
        assertThat(answer(Part.ONE, blueprint(Integer.MAX_VALUE, 0, 0, 0, 0, 0, 0)))
                .isEqualTo(
                        "" + (long) Integer.MAX_VALUE * IntStream.range(0, 24).sum());
    }

    @Test
    void aHugeCostIsNeverMet() {
        assertThat(answer(Part.TWO, blueprint(1, 1, 1, 1, 1, 1, Integer.MAX_VALUE)))
                .isEqualTo("0");
    }

    @Test
    void part2TakesTheFirstThreeInTheListWhateverTheirIds() {
        String text = blueprint(9, 0, 0, 0, 0, 0, 0).repeat(3) + blueprint(1, 99, 99, 99, 99, 99, 99);
        assertThat(answer(Part.TWO, text)).isEqualTo("" + 496 * 496 * 496);
    }
}
