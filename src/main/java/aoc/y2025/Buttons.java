package aoc.y2025;

import aoc.kit.collect.IntList;
import java.util.ArrayList;
import java.util.List;

/**
 * The buttons of one machine of {@link Day10}. A set of buttons is an int with a bit for each. A number for each counter
 * is packed in a long, five bits to a counter, so that one addition serves them all; lights use the lowest of the five.
 */
final class Buttons {
    static final int MOST_COUNTERS = 12;

    /** With so many, a carry is at most 15 and a carry plus a press of each at most 31, which fits five bits. */
    static final int MOST_BUTTONS = 16;

    private static final int BITS_PER_COUNTER = 5;

    /** A 1 for every counter. */
    static final long ONES = (packed(1, MOST_COUNTERS) - 1) / (packed(1, 1) - 1);

    private static final int MOST_CARRY = MOST_BUTTONS - 1;
    private static final long TOP_BITS = ONES << BITS_PER_COUNTER - 1;

    /** A set of buttons and the lights that it toggles, the lowest of which no later one in the basis toggles. */
    private record Toggle(int set, long lights) {}

    /** Two small tables, each for the sets of half the buttons, stand in for one of all sets. */
    private final int lowButtons;

    private final long[] lowEffects;
    private final long[] highEffects;
    private final List<Toggle> basis = new ArrayList<>();
    private final IntList idleSets = IntList.of(0);

    /** Eliminates modulo 2: a button either toggles something new, or doubles the sets that toggle nothing. */
    Buttons(long[] wirings) {
        lowButtons = wirings.length / 2;
        lowEffects = effectsOfAllSets(wirings, 0, lowButtons);
        highEffects = effectsOfAllSets(wirings, lowButtons, wirings.length);
        for (int button = 0; button < wirings.length; button++) {
            Toggle rest = reduce(1 << button, wirings[button]);
            if (rest.lights != 0) {
                basis.add(rest);
            } else {
                for (int idle : idleSets.toArray()) {
                    idleSets.add(idle ^ rest.set);
                }
            }
        }
    }

    /** A number in one counter's place. */
    static long packed(long number, int counter) {
        return number << BITS_PER_COUNTER * counter;
    }

    /** The targets' digits above a binary place, as the greatest carries that could still be made good. */
    static long roomAbove(int[] targets, int place) {
        long room = 0;
        for (int counter = 0; counter < targets.length; counter++) {
            room += packed(Math.min(MOST_CARRY, targets[counter] >> place + 1), counter);
        }
        return room;
    }

    /** Whether no counter's carry is above its room: one that is borrows that counter's top bit. */
    static boolean fits(long carries, long room) {
        return ((room | TOP_BITS) - carries & TOP_BITS) == TOP_BITS;
    }

    /** Every set of buttons that toggles exactly these lights. */
    int[] setsToggling(long lights) {
        Toggle rest = reduce(0, lights);
        int[] sets = new int[rest.lights == 0 ? idleSets.size() : 0];
        for (int i = 0; i < sets.length; i++) {
            sets[i] = rest.set ^ idleSets.get(i);
        }
        return sets;
    }

    /** What one press of each button in a set adds to the counters. */
    long effectOf(int set) {
        return lowEffects[set & lowEffects.length - 1] + highEffects[set >> lowButtons];
    }

    private static long[] effectsOfAllSets(long[] wirings, int from, int to) {
        long[] effects = new long[1 << to - from];
        for (int set = 1; set < effects.length; set++) {
            effects[set] = effects[set & set - 1] + wirings[from + Integer.numberOfTrailingZeros(set)];
        }
        return effects;
    }

    private Toggle reduce(int set, long lights) {
        for (Toggle toggle : basis) {
            // Multiplied and not tested, as the processor cannot predict such a branch.
            int needed = Long.bitCount(lights & Long.lowestOneBit(toggle.lights));
            set ^= needed * toggle.set;
            lights ^= needed * toggle.lights;
        }
        return new Toggle(set, lights);
    }
}
