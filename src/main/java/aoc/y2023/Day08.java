package aoc.y2023;

import aoc.api.Cursor;
import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.math.Congruence;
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

    /** The turns, as 0 for left and 1 for right, and the nodes by name. */
    public record Network(int[] turns, Map<String, Node> nodes) {}

    /** A fork in the network. */
    public static final class Node {
        private final String name;
        private final char ending;
        private final Node[] exits = new Node[SIDES.length()];

        private Node(String name) {
            this.name = name;
            ending = name.charAt(name.length() - 1);
        }
    }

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
        Network network = new Network(turns.chars().map(SIDES::indexOf).toArray(), new HashMap<>());
        blocks.get(1).forEachLine(line -> {
            Node node = node(line, network);
            if (node.exits[0] != null) {
                throw line.error("a second line for " + node.name);
            }
            node.exits[0] = node(line.expect(" = ("), network);
            node.exits[1] = node(line.expect(", "), network);
            line.expect(')');
        });
        for (Node node : network.nodes.values()) {
            if (node.exits[0] == null) {
                throw new InputException("no line says where " + node.name + " leads");
            }
        }
        return network;
    }

    private static Node node(Cursor line, Network network) {
        return network.nodes.computeIfAbsent(line.nextRun(NAME_ALPHABET), Node::new);
    }

    @Override
    public Long part1(Network network) {
        Node start = network.nodes.get("AAA");
        Node goal = network.nodes.get("ZZZ");
        if (start == null) {
            throw InputException.noAnswer("there is no node AAA");
        }
        int steps = walk(network.turns, start, node -> node == goal).goals.nextSetBit(0);
        if (steps < 0) {
            throw InputException.noAnswer("the turns never lead from AAA to ZZZ");
        }
        return (long) steps;
    }

    @Override
    public Long part2(Network network) {
        List<Walk> walks = network.nodes.values().stream()
                .filter(node -> node.ending == 'A')
                .map(start -> walk(network.turns, start, node -> node.ending == 'Z'))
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

    private static Walk walk(int[] turns, Node start, Predicate<Node> isGoal) {
        BitSet goals = new BitSet();
        Map<Node, Integer> begunAt = new HashMap<>();
        Node node = start;
        int step = 0;
        while (begunAt.putIfAbsent(node, step) == null) {
            if (step > MAX_WALK) {
                throw InputException.tooLarge("a ghost must close its loop within " + MAX_WALK + " steps");
            }
            for (int turn : turns) {
                if (isGoal.test(node)) {
                    goals.set(step);
                }
                node = node.exits[turn];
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
