package aoc.y2023;

import aoc.api.InputException;
import aoc.kit.collect.Numbering;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** The modules of day 20 at work. */
final class PulseNetwork {
    static final String BROADCASTER = "broadcaster";

    /** Conjunctions in a loop can keep a press going for ever. */
    private static final int MOST_PULSES = 10_000;

    enum Kind {
        BROADCASTER,
        FLIP_FLOP,
        CONJUNCTION,
        ABSORBER
    }

    /** What a line of the input says of a module. */
    record Spec(Kind kind, List<String> outputs) {}

    private static final class Node {
        private Kind kind = Kind.ABSORBER;
        private int[] wires = {};
        private boolean on;
        private int lowInputs;
        private boolean gotLow;
    }

    private record Wire(String from, String to) {}

    private final Numbering<String> names = new Numbering<>();
    private final List<Node> nodes = new ArrayList<>();

    /** For each wire, where it leads and what a conjunction there has stored for it. Wire 0 is the button's. */
    private final Node[] targets;

    private final boolean[] storedHigh;

    /** The pulses of one press, in order: each is twice its wire's number, plus 1 if it is high. */
    private final int[] pulses;

    private long sent;
    private long sentHigh;

    PulseNetwork(Map<String, Spec> modules) {
        Numbering<Wire> wires = new Numbering<>();
        wires.add(new Wire("", BROADCASTER));
        modules.forEach((name, spec) -> {
            node(name).kind = spec.kind();
            node(name).wires = spec.outputs().stream()
                    .mapToInt(to -> wires.add(new Wire(name, to)))
                    .toArray();
        });
        targets = wires.items().stream().map(wire -> node(wire.to())).toArray(Node[]::new);
        Arrays.stream(targets).forEach(target -> target.lowInputs++);
        storedHigh = new boolean[targets.length];
        pulses = new int[MOST_PULSES];
    }

    private Node node(String name) {
        if (names.add(name) == nodes.size()) {
            nodes.add(new Node());
        }
        return nodes.get(names.numberOf(name));
    }

    void press() {
        int count = 1;
        for (int next = 0; next < count; next++) {
            int wire = pulses[next] >> 1;
            boolean high = (pulses[next] & 1) == 1;
            Node node = targets[wire];
            node.gotLow |= !high;
            if (node.kind == Kind.FLIP_FLOP) {
                if (high) {
                    continue;
                }
                node.on = !node.on;
                high = node.on;
            } else if (node.kind == Kind.CONJUNCTION) {
                node.lowInputs += (storedHigh[wire] ? 1 : 0) - (high ? 1 : 0);
                storedHigh[wire] = high;
                high = node.lowInputs > 0;
            }
            if (count + node.wires.length > MOST_PULSES) {
                throw InputException.tooLarge("a press may cause at most " + MOST_PULSES + " pulses");
            }
            for (int output : node.wires) {
                pulses[count++] = 2 * output + (high ? 1 : 0);
            }
            sentHigh += high ? node.wires.length : 0;
        }
        sent += count;
    }

    long lowPulses() {
        return sent - sentHigh;
    }

    long highPulses() {
        return sentHigh;
    }

    /** Whether this module has had a low pulse yet. */
    boolean gotLow(String name) {
        return node(name).gotLow;
    }
}
