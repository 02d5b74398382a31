package aoc.y2024;

import aoc.api.InputException;
import aoc.y2024.Day24.Device;
import aoc.y2024.Day24.Gate;
import aoc.y2024.Day24.Operation;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the swapped outputs in the circuit of {@link Day24}, by tracing it against the plan of a ripple-carry adder:
 *
 * <pre>
 *   half = x XOR y        z = half XOR carry        next carry = (x AND y) OR (half AND carry)
 * </pre>
 *
 * <p>A swap leaves every gate's inputs alone, so each gate of the plan can be looked up by its inputs. The trace stops
 * where a sum is not on its z wire, or where a gate is missing because one input or both came out under another name.
 * Each way to put that right is tried, those of one swap first, and the trace starts again. A trace that reaches the end
 * has found the whole plan in the mended circuit, which proves that it adds any two numbers. Swaps may be within a bit
 * or between bits.
 */
final class Rewiring {
    private record Swap(String one, String other) {}

    private final Device device;
    private final int bits;
    private final Map<Gate, String> outputs = new HashMap<>();

    /** Both wires of each swap that has been made, each with the other. */
    private final Map<String, String> partners = new HashMap<>();

    /** The ways to put right the first fault of the latest trace; null if it has met none. */
    private List<List<Swap>> repairs;

    private Rewiring(Device device) {
        this.device = device;
        this.bits = device.inputs().size() / 2;
        device.gates().forEach((wire, gate) -> outputs.put(gate, wire));
    }

    /** The wires to swap, in alphabetical order. */
    static List<String> swappedWires(Device device) {
        Rewiring rewiring = new Rewiring(device);
        String plan = device.adds() ? "a ripple-carry adder" : "a bitwise AND";
        if (!rewiring.hasPartsOfPlan()) {
            throw new InputException("part 2 needs the inputs and gates of " + plan);
        }
        if (!rewiring.mend(device.swaps())) {
            throw InputException.noAnswer(
                    "the circuit is not " + plan + " with exactly " + device.swaps() + " swapped pairs");
        }
        return rewiring.partners.keySet().stream().sorted().toList();
    }

    private boolean hasPartsOfPlan() {
        int gates = device.adds() ? 5 * bits - 3 : bits;
        return device.gates().size() == gates
                && IntStream.range(0, bits)
                        .allMatch(bit -> device.inputs().containsKey(wire('x', bit))
                                && device.inputs().containsKey(wire('y', bit)));
    }

    private boolean mend(int swapsLeft) {
        trace();
        if (repairs == null) {
            return swapsLeft == 0;
        }
        for (List<Swap> repair : repairs) {
            if (repair.size() <= swapsLeft && isAllowed(repair)) {
                for (Swap swap : repair) {
                    partners.put(swap.one, swap.other);
                    partners.put(swap.other, swap.one);
                }
                if (mend(swapsLeft - repair.size())) {
                    return true;
                }
                wiresOf(repair).forEach(partners::remove);
            }
        }
        return false;
    }

    /** Only the outputs of gates are swapped, and none twice. */
    private boolean isAllowed(List<Swap> repair) {
        Set<String> seen = new HashSet<>(partners.keySet());
        return wiresOf(repair).allMatch(wire -> device.gates().containsKey(wire) && seen.add(wire));
    }

    private static Stream<String> wiresOf(List<Swap> repair) {
        return repair.stream().flatMap(swap -> Stream.of(swap.one, swap.other));
    }

    private void trace() {
        repairs = null;
        String carry = null;
        for (int bit = 0; bit < bits && repairs == null; bit++) {
            String x = wire('x', bit);
            String y = wire('y', bit);
            String both = output(x, Operation.AND, y);
            if (!device.adds()) {
                expectZ(bit, both);
            } else if (bit == 0) {
                expectZ(bit, output(x, Operation.XOR, y));
                carry = both;
            } else {
                String half = output(x, Operation.XOR, y);
                expectZ(bit, output(half, Operation.XOR, carry));
                carry = output(both, Operation.OR, output(half, Operation.AND, carry));
            }
        }
        if (device.adds()) {
            expectZ(bits, carry);
        }
    }

    private void expectZ(int bit, String wire) {
        if (repairs == null && !wire.equals(wire('z', bit))) {
            repairs = List.of(List.of(new Swap(wire, wire('z', bit))));
        }
    }

    /** The wire that this gate now drives; null from the first fault on. */
    private String output(String one, Operation operation, String other) {
        if (repairs != null) {
            return null;
        }
        String wire = outputs.get(Gate.of(one, operation, other));
        if (wire != null) {
            return partners.getOrDefault(wire, wire);
        }
        repairs = outputs.keySet().stream()
                .filter(gate -> gate.operation() == operation)
                .sorted(Comparator.comparing(Gate::left).thenComparing(Gate::right))
                .flatMap(gate -> Stream.of(swapsToFeed(gate, one, other), swapsToFeed(gate, other, one)))
                .sorted(Comparator.comparingInt(List::size))
                .toList();
        return null;
    }

    private static List<Swap> swapsToFeed(Gate gate, String left, String right) {
        return Stream.of(new Swap(left, gate.left()), new Swap(right, gate.right()))
                .filter(swap -> !swap.one.equals(swap.other))
                .toList();
    }

    private static String wire(char number, int bit) {
        return number + (bit < 10 ? "0" : "") + bit;
    }
}
