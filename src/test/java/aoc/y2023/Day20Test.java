package aoc.y2023;

import aoc.api.Input;
import aoc.days.DayChecks;
import aoc.store.Part;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Random;
import org.junit.jupiter.api.Test;

class Day20Test extends DayChecks {
    Day20Test() {
        super(Day20.class);
    }

    private record Pulse(String from, String to, boolean high) {}

    @Test
    void countersMeetWhenPressingTheButtonSaysSo() {
        assertAgrees(Part.TWO, 30, Day20Test::counters, Day20Test::pressUntilRx);
    }

    @Test
    void anotherNetworkIsSimulated() {
        assertAgrees(Part.TWO, 1, random -> "broadcaster -> a\n%a -> b\n%b -> rx\n", Day20Test::pressUntilRx);
        assertRefused(
                Part.TWO,
                "broadcaster -> a\n&a -> rx\n",
                "the modules are not binary counters that meet at rx, and rx gets no low pulse in 10000 presses");
    }

    @Test
    void anEndlessPressIsRefused() {
        assertRefused(Part.ONE, "broadcaster -> a\n&a -> a\n", "too large: a press may cause at most 10000 pulses");
    }

    private static String counters(Random random) {
        List<String> lines = new ArrayList<>(List.of("broadcaster -> aa, ba", "&last -> rx"));
        for (String counter : List.of("a", "b")) {
            String hub = counter + "hub";
            List<String> fed = new ArrayList<>(List.of(counter + "a", counter + "not"));
            char top = (char) ('a' + random.nextInt(4));
            for (char bit = 'a'; bit <= top; bit++) {
                List<String> outputs = new ArrayList<>(bit < top ? List.of(counter + (char) (bit + 1)) : List.of());
                if (bit == 'a' || bit == top || random.nextBoolean()) {
                    outputs.add(random.nextInt(outputs.size() + 1), hub);
                } else {
                    fed.add(counter + bit);
                }
                lines.add("%" + counter + bit + " -> " + String.join(", ", outputs));
            }
            Collections.shuffle(fed, random);
            lines.add("&" + hub + " -> " + String.join(", ", fed));
            lines.add("&" + counter + "not -> last");
        }
        Collections.shuffle(lines, random);
        return String.join("\n", lines);
    }

    private static int pressUntilRx(Input input) {
        Map<String, List<String>> outputs = new HashMap<>();
        Map<String, Boolean> flipFlops = new HashMap<>();
        Map<String, Map<String, Boolean>> stored = new HashMap<>();
        for (String line : input.lines()) {
            List<String> words = List.of(line.replaceAll("[%&]", "").split("\\W+"));
            String name = words.get(0);
            outputs.put(name, words.subList(1, words.size()));
            outputs.get(name)
                    .forEach(to ->
                            stored.computeIfAbsent(to, key -> new HashMap<>()).put(name, false));
            if (line.startsWith("%")) {
                flipFlops.put(name, false);
            }
        }
        Queue<Pulse> pulses = new ArrayDeque<>();
        for (int presses = 1; ; presses++) {
            outputs.get("broadcaster").forEach(to -> pulses.add(new Pulse("broadcaster", to, false)));
            while (!pulses.isEmpty()) {
                Pulse pulse = pulses.remove();
                String at = pulse.to();
                if (at.equals("rx") && !pulse.high()) {
                    return presses;
                }
                stored.get(at).put(pulse.from(), pulse.high());
                boolean flips = flipFlops.containsKey(at);
                if (!flips || !pulse.high()) {
                    boolean high = flips
                            ? flipFlops.merge(at, true, Boolean::logicalXor)
                            : stored.get(at).containsValue(false);
                    outputs.getOrDefault(at, List.of()).forEach(to -> pulses.add(new Pulse(at, to, high)));
                }
            }
        }
    }
}
