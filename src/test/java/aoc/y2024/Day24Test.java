package aoc.y2024;

import static org.junit.jupiter.api.Assertions.assertEquals;

import aoc.api.Input;
import aoc.days.DayChecks;
import aoc.kit.math.Combinations;
import aoc.store.Part;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class Day24Test extends DayChecks {
    /** In a bit's wires, h is x XOR y, b is x AND y, p is h AND carry, and c is the carry out. */
    private static final List<String> SWAPS_IN_A_BIT = List.of("hb", "zb", "zp", "zc", "zh", "hp", "hc", "bc", "pc");

    Day24Test() {
        super(Day24.class);
    }

    private static String wire(char role, int bit) {
        return role + (bit < 10 ? "0" : "") + bit;
    }

    /** The gates of an adder, by the wire that each drives. */
    private static Map<String, String> adder(int bits) {
        Map<String, String> gates = new HashMap<>(Map.of("z00", "x00 XOR y00", "c00", "y00 AND x00"));
        for (int bit = 1; bit < bits; bit++) {
            gates.put(wire('h', bit), wire('x', bit) + " XOR " + wire('y', bit));
            gates.put(wire('b', bit), wire('y', bit) + " AND " + wire('x', bit));
            gates.put(wire('z', bit), wire('h', bit) + " XOR " + wire('c', bit - 1));
            gates.put(wire('p', bit), wire('c', bit - 1) + " AND " + wire('h', bit));
            gates.put(bit + 1 < bits ? wire('c', bit) : wire('z', bits), wire('p', bit) + " OR " + wire('b', bit));
        }
        return gates;
    }

    private static String text(int bits, Map<String, String> circuit, List<String> swapped) {
        Map<String, String> gates = new HashMap<>(circuit);
        for (int i = 0; i < swapped.size(); i++) {
            gates.put(swapped.get(i), circuit.get(swapped.get(i ^ 1)));
        }
        StringBuilder text = new StringBuilder();
        for (int bit = 0; bit < bits; bit++) {
            text.append(wire('x', bit)).append(": 1\n").append(wire('y', bit)).append(": 0\n");
        }
        gates.forEach(
                (wire, gate) -> text.append('\n').append(gate).append(" -> ").append(wire));
        return text.toString();
    }

    private void assertMends(int bits, List<String> swapped) {
        Input input = Input.of(text(bits, adder(bits), swapped), Map.of("swaps", Integer.toString(swapped.size() / 2)));
        assertEquals(String.join(",", new TreeSet<>(swapped)), answer(Part.TWO, input), swapped::toString);
    }

    @Test
    void mendsAnyOneSwapThatMatters() {
        for (List<String> pair : Combinations.subsets(List.copyOf(new TreeSet<>(adder(3).keySet())), 2)
                .toList()) {
            // Two wires that feed the same gates may change places unnoticed.
            if (adder(3).values().stream()
                    .noneMatch(gate -> gate.contains(pair.get(0)) && gate.contains(pair.get(1)))) {
                assertMends(3, pair);
            }
        }
    }

    @Test
    void mendsFourSwapsInNeighbouringBits() {
        Random random = new Random(24);
        for (int i = 0; i < 40; i++) {
            List<String> swapped = new ArrayList<>();
            for (int bit = 1; bit <= 4; bit++) {
                for (char role : SWAPS_IN_A_BIT
                        .get(random.nextInt(SWAPS_IN_A_BIT.size()))
                        .toCharArray()) {
                    swapped.add(wire(role, bit));
                }
            }
            assertMends(6, swapped);
        }
    }

    @Test
    void mendsAGateWhoseInputsAreBothSwappedWithOtherBits() {
        assertMends(6, List.of("h02", "b04", "c01", "p05", "z00", "z06"));
    }

    @Test
    void mendsACircuitOfAndGates() {
        Map<String, String> gates = new HashMap<>();
        IntStream.range(0, 5).forEach(bit -> gates.put(wire('z', bit), wire('x', bit) + " AND " + wire('y', bit)));
        assertEquals("z00,z01,z03,z04", answer(Part.TWO, text(5, gates, List.of("z00", "z03", "z04", "z01"))));
    }

    @Test
    void refusesWhatFourSwapsDoNotExplain() {
        String message = "no answer: the circuit is not a ripple-carry adder with exactly 4 swapped pairs";
        assertRefused(Part.TWO, text(4, adder(4), List.of("z01", "p01")), message);
        Map<String, String> gates = adder(6);
        gates.put("c04", "p04 AND b04");
        assertRefused(
                Part.TWO, text(6, gates, List.of("z01", "p01", "z02", "p02", "z03", "p03", "h05", "b05")), message);
        gates.remove("c04");
        assertRefused(Part.TWO, text(6, gates, List.of()), "part 2 needs the inputs and gates of a ripple-carry adder");
    }

    @Test
    void refusesALoop() {
        assertRefused(Part.ONE, "x00: 1\n\nx00 OR z00 -> z00", "no answer: the gates form a loop");
    }
}
