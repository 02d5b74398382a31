package aoc.y2022;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import aoc.api.Input;
import aoc.api.InputException;
import aoc.days.DayContract;
import aoc.store.Part;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class Day16Test extends DayContract {
    Day16Test() {
        super(Day16.class);
    }

    /** A straggling tree with shortcuts, in which any valve may work and a tunnel may be one-way. */
    @Override
    protected String generate(Random random) {
        int count = random.nextInt(1, 25);
        List<List<Integer>> tunnels = new ArrayList<>();
        for (int valve = 0; valve < count; valve++) {
            tunnels.add(new ArrayList<>());
            for (int links = valve == 0 ? 0 : 1 + random.nextInt(5) / 4; links > 0; links--) {
                int other = random.nextInt(Math.max(0, valve - 2 * links * links), valve);
                tunnels.get(other).add(valve);
                if (random.nextInt(10) > 0) {
                    tunnels.get(valve).add(other);
                }
            }
        }
        int[] flows = new int[count];
        int highest = random.nextBoolean() ? 3 : 30;
        random.ints(10, 0, count).forEach(valve -> flows[valve] = random.nextInt(highest));
        List<String> lines = new ArrayList<>();
        for (int valve = 0; valve < count; valve++) {
            lines.add(line(valve, flows[valve], tunnels.get(valve)));
        }
        Collections.shuffle(lines, random);
        return String.join("", lines);
    }

    private static String line(int valve, int flow, List<Integer> tunnels) {
        return "Valve " + name(valve) + " has flow rate=" + flow
                + (tunnels.size() == 1 ? "; tunnel leads to valve " : "; tunnels lead to valves ")
                + tunnels.stream().map(Day16Test::name).collect(joining(", ")) + "\n";
    }

    private static String name(int valve) {
        return "" + (char) ('A' + valve / 26) + (char) ('A' + valve % 26);
    }

    @Override
    protected Object referencePart1(Input input) {
        return Arrays.stream(pressureBySetOpened(input, 30)).max().orElseThrow();
    }

    @Override
    protected Object referencePart2(Input input) {
        long[] pressures = pressureBySetOpened(input, 26);
        long best = 0;
        for (int mine = 0; mine < pressures.length; mine++) {
            for (int its = 0; its <= mine; its++) {
                if ((mine & its) == 0 && pressures[mine] >= 0 && pressures[its] >= 0) {
                    best = Math.max(best, pressures[mine] + pressures[its]);
                }
            }
        }
        return best;
    }

    /** Plays every move of one worker, minute by minute. A set that cannot be opened gets -1. */
    private static long[] pressureBySetOpened(Input input, int minutes) {
        List<String[]> lines =
                input.lines().stream().map(line -> line.split("[ =;,]+")).toList();
        List<String> names = lines.stream().map(words -> words[1]).toList();
        List<String[]> working =
                lines.stream().filter(words -> !words[5].equals("0")).toList();
        long[] most = new long[1 << working.size()];
        Arrays.fill(most, -1);
        long[][] now = names.stream().map(name -> most.clone()).toArray(long[][]::new);
        now[names.indexOf("AA")][0] = 0;
        for (int left = minutes - 1; left >= 0; left--) {
            long[][] next = Arrays.stream(now).map(long[]::clone).toArray(long[][]::new);
            for (int at = 0; at < now.length; at++) {
                String[] words = lines.get(at);
                int[] tunnels =
                        Arrays.stream(words).skip(10).mapToInt(names::indexOf).toArray();
                int bit = working.contains(words) ? 1 << working.indexOf(words) : 0;
                long gain = Long.parseLong(words[5]) * left;
                for (int open = 0; open < most.length; open++) {
                    for (int to : tunnels) {
                        next[to][open] = Math.max(next[to][open], now[at][open]);
                    }
                    if (now[at][open] >= 0 && (open & bit) == 0) {
                        next[at][open | bit] = Math.max(next[at][open | bit], now[at][open] + gain);
                    }
                }
            }
            now = next;
        }
        for (long[] bySet : now) {
            Arrays.setAll(most, open -> Math.max(most[open], bySet[open]));
        }
        return most;
    }

    private static String allAdjacent(int count, IntUnaryOperator flow) {
        List<Integer> all = IntStream.range(0, count).boxed().toList();
        return all.stream()
                .map(valve -> line(valve, flow.applyAsInt(valve), all))
                .collect(joining());
    }

    @Test
    void everyValveIsDescribedOnceAndOneIsTheStart() {
        assertRejected(line(0, 1, List.of(1)), 1, 49, "no line describes valve AB");
        assertRejected(line(0, 1, List.of(0)).repeat(2), 2, 7, "valve AA is described twice");
        assertRejected(line(0, -1, List.of(0)), 1, 24, "expected a number from 0 to 2147483647, found -1");
        assertRefused(Part.ONE, line(1, 1, List.of(1)), "there is no valve AA to start from");
    }

    @Test
    void theLargestFlowDoesNotOverflow() {
        assertThat(answer(Part.ONE, line(0, Integer.MAX_VALUE, List.of(0)))).isEqualTo("" + 29L * Integer.MAX_VALUE);
    }

    @Test
    void sixtyFourAdjacentValvesAreOpenedStrongestFirst() {
        int alone = IntStream.range(0, 14).map(i -> (63 - i) * (28 - 2 * i)).sum();
        assertThat(answer(Part.ONE, allAdjacent(64, valve -> valve))).isEqualTo("" + alone);
    }

    @Test
    void twoWorkersShareAdjacentValvesStrongestFirst() {
        int together =
                IntStream.range(0, 24).map(i -> (63 - i) * (24 - i / 2 * 2)).sum();
        assertThat(answer(Part.TWO, allAdjacent(64, valve -> valve))).isEqualTo("" + together);
    }

    @Test
    void aPlanThatTakesTooLongToProveIsRefused() {
        WorkingValves valves = WorkingValves.of(new Day16().parse(Input.of(allAdjacent(64, valve -> valve))));
        assertThatExceptionOfType(InputException.class)
                .isThrownBy(() -> new Day16.Planner(valves, 26, 2).mostPressure(1000))
                .withMessage("too large: the best plan for 63 working valves takes over 1000 steps to prove");
    }

    @Test
    void moreWorkingValvesInReachAreRefused() {
        assertRefused(
                Part.ONE,
                allAdjacent(65, valve -> 1),
                "too large: at most 64 working valves may be in reach, and 65 are");
    }

    @Test
    void valvesOutOfReachDoNotCount() {
        String corridor = IntStream.range(0, 100)
                .mapToObj(valve -> line(valve, 1, List.of((valve + 1) % 100)))
                .collect(joining());
        assertThat(answer(Part.ONE, corridor)).isEqualTo("" + 15 * 15);
    }
}
