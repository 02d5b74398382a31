package aoc.y2023;

import aoc.api.Cursor;
import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.math.Numbers;
import aoc.y2023.PulseNetwork.Kind;
import aoc.y2023.PulseNetwork.Spec;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;

/**
 * Sends pulses through flip-flops and conjunctions: how many in 1000 presses, and how many presses until rx gets a low?
 *
 * <p>Part 1 follows the rules. For part 2, real networks are binary counters. The flip-flops that feed the hub spell a
 * number. When the count reaches it, the hub fires, and clears the counter by adding the missing bits and one more.
 *
 * <pre>
 *   broadcaster -> %a -> %b -> %c        a and c feed the hub: 101, so it fires on every 5th press
 *                  ^v     ^     v
 *                  [    &amp;hub    ] -> &amp;inverter -> &amp;last -> rx
 * </pre>
 *
 * <p>So rx gets its pulse when all hubs fire at once, at the least common multiple. Every wire is checked against this
 * plan. Any other network is simulated, and refused if that gives no answer within 10,000 presses.
 */
@Title("Pulse Propagation")
public final class Day20 implements Solution<Day20.Wiring> {
    private static final int PRESSES = 1000;
    private static final int MOST_PRESSES = 10_000;

    /** With counters of no more bits than this in all, the answer fits a long. */
    private static final int MOST_BITS = 62;

    private static final String RX = "rx";

    /** The modules by name. */
    public static final class Wiring {
        private final Map<String, Spec> modules = new LinkedHashMap<>();

        private Wiring() {}

        private List<String> outputs(String name) {
            return modules.get(name).outputs();
        }

        private List<String> outputs(String name, Kind kind) {
            return outputs(name).stream()
                    .filter(to -> modules.containsKey(to) && modules.get(to).kind() == kind)
                    .toList();
        }
    }

    @Override
    public Wiring parse(Input input) {
        Wiring wiring = new Wiring();
        input.forEachLine(line -> {
            Kind kind = line.skip('%') ? Kind.FLIP_FLOP : line.skip('&') ? Kind.CONJUNCTION : Kind.BROADCASTER;
            int start = line.position();
            String name = line.nextLetters();
            if (name.equals(PulseNetwork.BROADCASTER) != (kind == Kind.BROADCASTER)) {
                throw input.errorAt(start, "expected 'broadcaster', or another name after '%' or '&'");
            }
            List<String> outputs = line.expect(" -> ").nextList(", ", Cursor::nextLetters);
            if (wiring.modules.put(name, new Spec(kind, outputs)) != null) {
                throw input.errorAt(start, "a second module named " + name);
            }
        });
        if (!wiring.modules.containsKey(PulseNetwork.BROADCASTER)) {
            throw new InputException("there is no broadcaster");
        }
        return wiring;
    }

    @Override
    public Long part1(Wiring wiring) {
        PulseNetwork network = new PulseNetwork(wiring.modules);
        for (int press = 0; press < PRESSES; press++) {
            network.press();
        }
        return network.lowPulses() * network.highPulses();
    }

    @Override
    public Long part2(Wiring wiring) {
        if (wiring.modules.values().stream()
                .noneMatch(module -> module.outputs().contains(RX))) {
            throw InputException.noAnswer("no module sends to rx");
        }
        return commonPeriod(wiring).orElseGet(() -> simulate(wiring));
    }

    /** When all counters first fire together, if counters are all that the network is. */
    private static OptionalLong commonPeriod(Wiring wiring) {
        Set<String> seen = new HashSet<>();
        Set<String> lasts = new HashSet<>();
        long common = 1;
        int bits = 0;
        List<String> firsts = wiring.outputs(PulseNetwork.BROADCASTER, Kind.FLIP_FLOP);
        for (String first : firsts) {
            List<String> chain = new ArrayList<>();
            List<String> next = List.of(first);
            for (; next.size() == 1 && seen.add(next.get(0)); next = wiring.outputs(next.get(0), Kind.FLIP_FLOP)) {
                chain.add(next.get(0));
            }
            bits += chain.size();
            if (!next.isEmpty() || bits > MOST_BITS) {
                return OptionalLong.empty();
            }
            // The hub, the inverter and the last conjunction.
            List<String> exit = new ArrayList<>();
            for (String at = first;
                    exit.size() < 3 && wiring.outputs(at, Kind.CONJUNCTION).size() == 1; ) {
                at = wiring.outputs(at, Kind.CONJUNCTION).get(0);
                exit.add(at);
            }
            if (exit.size() < 3 || !seen.add(exit.get(0)) || !seen.add(exit.get(1))) {
                return OptionalLong.empty();
            }
            OptionalLong period = period(wiring, chain, exit.get(0), exit.get(1));
            if (period.isEmpty() || !wiring.outputs(exit.get(2)).equals(List.of(RX))) {
                return OptionalLong.empty();
            }
            lasts.add(exit.get(2));
            common = Numbers.lcm(common, period.getAsLong());
        }
        boolean nothingElse = firsts.equals(wiring.outputs(PulseNetwork.BROADCASTER))
                && lasts.size() == 1
                && wiring.modules.size() == seen.size() + 2;
        return nothingElse && !wiring.modules.containsKey(RX) ? OptionalLong.of(common) : OptionalLong.empty();
    }

    /** The number that a chain of flip-flops counts to, if it is wired as a counter. */
    private static OptionalLong period(Wiring wiring, List<String> chain, String hub, String inverter) {
        List<String> hubOutputs = new ArrayList<>(List.of(chain.get(0), inverter));
        long period = 0;
        for (int bit = 0; bit < chain.size(); bit++) {
            List<String> outputs = wiring.outputs(chain.get(bit));
            boolean feedsHub = outputs.contains(hub);
            boolean isTop = bit == chain.size() - 1;
            if (outputs.size() != (feedsHub && !isTop ? 2 : 1) || isTop && !feedsHub) {
                return OptionalLong.empty();
            }
            if (feedsHub) {
                period += 1L << bit;
            } else {
                hubOutputs.add(chain.get(bit));
            }
        }
        boolean clears = wiring.outputs(hub).size() == hubOutputs.size()
                && wiring.outputs(hub).containsAll(hubOutputs);
        return clears && wiring.outputs(inverter).size() == 1 ? OptionalLong.of(period) : OptionalLong.empty();
    }

    private static long simulate(Wiring wiring) {
        PulseNetwork network = new PulseNetwork(wiring.modules);
        for (int presses = 1; presses <= MOST_PRESSES; presses++) {
            network.press();
            if (network.gotLow(RX)) {
                return presses;
            }
        }
        throw new InputException("the modules are not binary counters that meet at rx, and rx gets no low pulse in "
                + MOST_PRESSES + " presses");
    }
}
