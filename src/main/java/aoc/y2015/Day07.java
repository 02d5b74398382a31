package aoc.y2015;

import aoc.api.Cursor;
import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import java.util.HashMap;
import java.util.Map;

/**
 * Finds the 16-bit signal on wire a of a circuit of logic gates, and again after that signal is forced onto wire b.
 *
 * <p>The gates come in any order, so a wire asks its inputs for their signals, and remembers its own. Forcing a wire is
 * then just remembering its signal beforehand. O(gates).
 *
 * <p>The wire that is read must not depend on a loop or on a wire with no source. Parameter: {@code wire} (a).
 */
@Title("Some Assembly Required")
public final class Day07 implements Solution<Day07.Circuit> {
    private static final int BITS = 16;
    private static final int ALL_ONES = (1 << BITS) - 1;
    private static final int LONGEST_CHAIN = 1000;
    private static final String FORCED_WIRE = "b";

    /** The gate that feeds each wire, and the wire to read. */
    public record Circuit(Map<String, Gate> gates, String output) {}

    /** An operation on two operands, each a wire's name or a number. */
    public record Gate(Operation operation, String left, String right) {}

    /** What a gate does. {@code NOT x} is {@code x XOR 65535}, and a plain connection is {@code x OR 0}. */
    public enum Operation {
        AND,
        OR,
        XOR,
        LSHIFT,
        RSHIFT;

        int apply(int left, int right) {
            return switch (this) {
                case AND -> left & right;
                case OR -> left | right;
                case XOR -> left ^ right;
                case LSHIFT -> (left << Math.min(right, BITS)) & ALL_ONES;
                case RSHIFT -> left >> Math.min(right, BITS);
            };
        }
    }

    @Override
    public Circuit parse(Input input) {
        Map<String, Gate> gates = new HashMap<>();
        input.forEachLine(line -> {
            Gate gate = gate(line);
            int place = line.expect("-> ").position();
            String wire = wire(line);
            if (gates.put(wire, gate) != null) {
                throw input.errorAt(place, "wire " + wire + " has a source already");
            }
        });
        return new Circuit(gates, input.param("wire", "a"));
    }

    private static Gate gate(Cursor line) {
        if (line.skip("NOT ")) {
            return new Gate(Operation.XOR, operand(line), String.valueOf(ALL_ONES));
        }
        String left = operand(line);
        if (line.peek() == '-') {
            return new Gate(Operation.OR, left, "0");
        }
        Operation[] written = {Operation.AND, Operation.OR, Operation.LSHIFT, Operation.RSHIFT};
        return new Gate(line.nextEnum(written), left, operand(line.expect(' ')));
    }

    private static String operand(Cursor line) {
        String operand = line.atDigit() ? String.valueOf(line.nextInt(0, ALL_ONES)) : wire(line);
        line.expect(' ');
        return operand;
    }

    private static String wire(Cursor line) {
        return line.nextRun("abcdefghijklmnopqrstuvwxyz");
    }

    @Override
    public Integer part1(Circuit circuit) {
        return signal(circuit, circuit.output, new HashMap<>(), 0);
    }

    @Override
    public Integer part2(Circuit circuit) {
        return signal(circuit, circuit.output, new HashMap<>(Map.of(FORCED_WIRE, part1(circuit))), 0);
    }

    private static int signal(Circuit circuit, String operand, Map<String, Integer> known, int depth) {
        if (known.containsKey(operand)) {
            return known.get(operand);
        }
        Gate gate = circuit.gates.get(operand);
        if (gate == null) {
            if (depth > 0 && Character.isDigit(operand.charAt(0))) {
                return Integer.parseInt(operand);
            }
            throw InputException.noAnswer("wire " + operand + " has no source");
        }
        if (depth >= circuit.gates.size()) {
            throw InputException.noAnswer("wire " + circuit.output + " depends on a loop of gates");
        }
        if (depth >= LONGEST_CHAIN) {
            throw InputException.tooLarge("a signal may pass through at most " + LONGEST_CHAIN + " gates");
        }
        int left = signal(circuit, gate.left, known, depth + 1);
        int right = signal(circuit, gate.right, known, depth + 1);
        int signal = gate.operation.apply(left, right);
        known.put(operand, signal);
        return signal;
    }
}
