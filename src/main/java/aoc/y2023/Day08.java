package aoc.y2023;

import aoc.api.Cursor;
import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.collect.Numbering;
import aoc.kit.math.Congruence;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/**
 * Ghosts follow an endlessly repeated list of left and right turns through a network: when do all first stand on a goal
 * at once? Part 1 has one ghost.
 *
 * <p>Once a ghost begins the list at a node where it has begun it before, it is in a loop. Each goal on that loop gives
 * it a congruence for the step count, and the Chinese remainder theorem combines those of all ghosts. The steps before
 * the last ghost enters its loop are tried one by one. O(ghosts * nodes * turns) for the walks.
 *
 * <pre>
 *   A - o - o - Z - o      on a goal when step = 3 (mod 4)
 *       ^-----------'
 * </pre>
 *
 * <p>In real inputs a loop has one goal, first reached after exactly the loop's length, which makes the answer a least
 * common multiple. Nothing here relies on that.
 */
@Title("Haunted Wasteland")
public final class Day08 implements Solution<Day08.Network> {
    private static final String NAME_ALPHABET = "ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789";
    private static final String SIDES = "LR";
    private static final int MAX_WALK = 10_000_000;
    private static final int MAX_COMBINATIONS = 1_000_000;

    /** A turn is 0 for left and 1 for right, and leads from a node to {@code exits[turn][node]}. */
    public record Network(int[] turns, List<String> names, int[][] exits) {}

    private record Fork(String left, String right) {}

    /** The steps at which a ghost is on a goal, up to the end of its first time round its loop. */
    private record Walk(BitSet goals, int loopStart, int loopLength) {
        boolean isOnGoal(int step) {
            return goals.get(step < loopStart ? step : loopStart + (step - loopStart) % loopLength);
        }

        List<Congruence> recurringGoals() {
            return goals.stream()
                    .filter(step -> step >= loopStart)
                    .mapToObj(step -> new Congruence(step, loopLength))
                    .toList();
        }
    }

    @Override
    public Network parse(Input input) {
        List<Input> blocks = input.blocks(2);
        String turns = blocks.get(0).parseLine(line -> line.nextRun(SIDES));
        Numbering<String> names = new Numbering<>();
        List<Fork> forks = blocks.get(1).parseLines(line -> {
            String name = name(line);
            if (names.contains(name)) {
                throw line.error("a second line for " + name);
            }
            names.add(name);
            Fork fork = new Fork(name(line.expect(" = (")), name(line.expect(", ")));
            line.expect(')');
            return fork;
        });
        int[][] exits = new int[SIDES.length()][forks.size()];
        Arrays.setAll(exits[0], node -> number(forks.get(node).left, names));
        Arrays.setAll(exits[1], node -> number(forks.get(node).right, names));
        return new Network(turns.chars().map(SIDES::indexOf).toArray(), names.items(), exits);
    }

    private static String name(Cursor line) {
        return line.nextRun(NAME_ALPHABET);
    }

    private static int number(String name, Numbering<String> names) {
        if (!names.contains(name)) {
            throw new InputException("there is no line for the node " + name);
        }
        return names.numberOf(name);
    }

    @Override
    public Long part1(Network network) {
        int start = network.names.indexOf("AAA");
        if (start < 0) {
            throw InputException.noAnswer("there is no node AAA");
        }
        int steps =
                walk(network, start, nodesNamed(network, "ZZZ"::equals)).goals.nextSetBit(0);
        if (steps < 0) {
            throw InputException.noAnswer("the turns never lead from AAA to ZZZ");
        }
        return (long) steps;
    }

    @Override
    public Long part2(Network network) {
        BitSet goals = nodesNamed(network, name -> name.endsWith("Z"));
        List<Walk> walks = nodesNamed(network, name -> name.endsWith("A")).stream()
                .mapToObj(start -> walk(network, start, goals))
                .toList();
        int allLooping = walks.stream()
                .mapToInt(Walk::loopStart)
                .max()
                .orElseThrow(() -> InputException.noAnswer("no node ends in A"));
        for (int step = 0; step < allLooping; step++) {
            int now = step;
            if (walks.stream().allMatch(walk -> walk.isOnGoal(now))) {
                return (long) step;
            }
        }
        try {
            return meetings(walks).stream()
                    .mapToLong(meeting -> meeting.firstFrom(allLooping))
                    .min()
                    .orElseThrow(() -> InputException.noAnswer("the ghosts are never all on nodes that end in Z"));
        } catch (ArithmeticException e) {
            throw InputException.tooLarge("the ghosts' common period must fit in 64 bits");
        }
    }

    private static BitSet nodesNamed(Network network, Predicate<String> test) {
        BitSet nodes = new BitSet();
        for (int node = 0; node < network.names.size(); node++) {
            nodes.set(node, test.test(network.names.get(node)));
        }
        return nodes;
    }

    private static Walk walk(Network network, int start, BitSet goalNodes) {
        BitSet goals = new BitSet();
        Map<Integer, Integer> begunAt = new HashMap<>();
        int node = start;
        int step = 0;
        while (begunAt.putIfAbsent(node, step) == null) {
            if (step > MAX_WALK) {
                throw InputException.tooLarge("a ghost must close its loop within " + MAX_WALK + " steps");
            }
            for (int turn : network.turns) {
                if (goalNodes.get(node)) {
                    goals.set(step);
                }
                node = network.exits[turn][node];
                step++;
            }
        }
        return new Walk(goals, begunAt.get(node), step - begunAt.get(node));
    }

    /** The steps at which all ghosts are on goals, once all are in their loops. */
    private static List<Congruence> meetings(List<Walk> walks) {
        List<Congruence> meetings = List.of(new Congruence(0, 1));
        for (Walk walk : walks) {
            List<Congruence> goals = walk.recurringGoals();
            if ((long) meetings.size() * goals.size() > MAX_COMBINATIONS) {
                throw InputException.tooLarge("the ghosts' goals may combine in at most " + MAX_COMBINATIONS + " ways");
            }
            meetings = meetings.stream()
                    .flatMap(meeting -> goals.stream().flatMap(goal -> meeting.and(goal).stream()))
                    .toList();
        }
        return meetings;
    }
}
