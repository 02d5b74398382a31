package aoc.y2024;

import aoc.api.Cursor;
import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Works out the number that a circuit of gates gives, then finds the swapped outputs that keep it from adding.
 *
 * <p>Part 1 takes any circuit without a loop. Part 2 needs a ripple-carry adder, which {@link Rewiring} checks and
 * mends. A circuit of nothing but AND gates is taken to be meant for x AND y instead.
 *
 * <p>The parameter {@code swaps}, the number of swapped pairs, is 4, or 2 for a circuit of AND gates.
 */
@Title("Crossed Wires")
public final class Day24 implements Solution<Day24.Device> {
    private static final int MOST_GATES = 1000;
    private static final int MOST_SWAPS = 4;

    /** What a gate does. */
    public enum Operation {
        AND,
        OR,
        XOR
    }

    /** A gate, with its inputs in alphabetical order. */
    public record Gate(String left, Operation operation, String right) {
        static Gate of(String one, Operation operation, String other) {
            return one.compareTo(other) <= 0 ? new Gate(one, operation, other) : new Gate(other, operation, one);
        }
    }

    /** The wires that start with a value, the gate that drives each other wire, and what part 2 is to look for. */
    public record Device(Map<String, Boolean> inputs, Map<String, Gate> gates, boolean adds, int swaps) {}

    @Override
    public Device parse(Input input) {
        List<Input> blocks = input.blocks(2);
        Set<String> wires = new HashSet<>();
        Map<String, Boolean> inputs = new HashMap<>();
        blocks.get(0)
                .forEachLine(line ->
                        inputs.put(newWire(line, wires), line.expect(": ").nextOf("01") == 1));
        Map<String, Gate> gates = new HashMap<>();
        blocks.get(1).forEachLine(line -> {
            Gate gate = Gate.of(
                    line.nextWord(),
                    line.expect(' ').nextEnum(Operation.values()),
                    line.expect(' ').nextWord());
            gates.put(newWire(line.expect(" -> "), wires), gate);
        });
        if (gates.size() > MOST_GATES) {
            throw InputException.tooLarge("there may be " + MOST_GATES + " gates");
        }
        boolean adds = gates.values().stream().anyMatch(gate -> gate.operation != Operation.AND);
        if (!adds) {
            input.note("all gates are AND, so part 2 mends the circuit to give x AND y");
        }
        int swaps = input.param("swaps", adds ? MOST_SWAPS : 2, 1, MOST_SWAPS);
        return new Device(inputs, gates, adds, swaps);
    }

    private static String newWire(Cursor line, Set<String> wires) {
        int start = line.position();
        String wire = line.nextWord();
        if (wire.startsWith("z") && !wire.matches("z\\d\\d")) {
            throw line.moveTo(start + 1).expected("the two digits of a z wire");
        }
        if (!wires.add(wire)) {
            throw line.moveTo(start).error("the wire " + wire + " already has a source");
        }
        return wire;
    }

    @Override
    public BigInteger part1(Device device) {
        Map<String, Boolean> values = new HashMap<>(device.inputs);
        return Stream.concat(device.inputs.keySet().stream(), device.gates.keySet().stream())
                .filter(wire -> wire.startsWith("z"))
                .map(wire -> value(wire, device.gates, values, 0)
                        ? BigInteger.ONE.shiftLeft(Integer.parseInt(wire.substring(1)))
                        : BigInteger.ZERO)
                .reduce(BigInteger::or)
                .orElseThrow(() -> InputException.noAnswer("no wire begins with z"));
    }

    private static boolean value(String wire, Map<String, Gate> gates, Map<String, Boolean> known, int depth) {
        if (!known.containsKey(wire)) {
            Gate gate = gates.get(wire);
            if (gate == null) {
                throw InputException.noAnswer("nothing gives the wire " + wire + " a value");
            }
            if (depth > gates.size()) {
                throw InputException.noAnswer("the gates form a loop");
            }
            boolean left = value(gate.left, gates, known, depth + 1);
            boolean right = value(gate.right, gates, known, depth + 1);
            known.put(
                    wire,
                    switch (gate.operation) {
                        case AND -> left && right;
                        case OR -> left || right;
                        case XOR -> left != right;
                    });
        }
        return known.get(wire);
    }

    @Override
    public String part2(Device device) {
        return String.join(",", Rewiring.swappedWires(device));
    }
}
