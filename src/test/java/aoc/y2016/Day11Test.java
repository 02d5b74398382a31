package aoc.y2016;

import aoc.api.Input;
import aoc.days.DayChecks;
import aoc.kit.search.IntSearch;
import aoc.store.Part;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class Day11Test extends DayChecks {
    private static final List<String> FLOORS = List.of("first", "second", "third", "fourth");
    private static final List<String> ITEMS = List.of(
            "tin generator",
            "tin-compatible microchip",
            "zinc generator",
            "zinc-compatible microchip",
            "lead generator",
            "lead-compatible microchip");

    Day11Test() {
        super(Day11.class);
    }

    @Test
    void agreesWithASearchThatTellsEveryItemApart() {
        assertAgrees(Part.ONE, 30, Day11Test::facility, Day11Test::literal);
    }

    @Test
    void refusesAGeneratorWithoutItsChip() {
        assertRefused(
                Part.ONE,
                "The first floor contains a tin generator.",
                "each element must have both a generator and a microchip");
    }

    private static String facility(Random random) {
        int state;
        do {
            state = random.nextInt(1 << 2 * ITEMS.size()) & ~3;
        } while (!isSafe(state));
        StringBuilder text = new StringBuilder();
        for (int floor = 0; floor < FLOORS.size(); floor++) {
            List<String> items = new ArrayList<>();
            for (int item = 0; item < ITEMS.size(); item++) {
                if (floorOf(state, item) == floor) {
                    items.add("a " + ITEMS.get(item));
                }
            }
            String list = items.isEmpty() ? "nothing relevant" : String.join(" and ", items);
            text.append("The " + FLOORS.get(floor) + " floor contains " + list + ".\n");
        }
        return text.toString();
    }

    /** A state has a base 4 digit for the floor of each item, and then one for the elevator. */
    private static Object literal(Input input) {
        int elevator = ITEMS.size();
        int states = 4 << 2 * elevator;
        int start = 0;
        for (int floor = 0; floor < FLOORS.size(); floor++) {
            for (int item = 0; item < elevator; item++) {
                start += input.lines().get(floor).contains(ITEMS.get(item)) ? floor << 2 * item : 0;
            }
        }
        int trips = IntSearch.from(states, start)
                .breadthFirst((state, next) -> {
                    int floor = floorOf(state, elevator);
                    for (int a = 0; a < elevator; a++) {
                        for (int b = a; b < elevator; b++) {
                            int up = 1 << 2 * a | 1 << 2 * b | 1 << 2 * elevator;
                            boolean here = floorOf(state, a) == floor && floorOf(state, b) == floor;
                            if (here && floor < 3 && isSafe(state + up)) {
                                next.accept(state + up);
                            }
                            if (here && floor > 0 && isSafe(state - up)) {
                                next.accept(state - up);
                            }
                        }
                    }
                })
                .costs()[states - 1];
        return trips == IntSearch.UNREACHED ? NO_ANSWER : trips;
    }

    private static boolean isSafe(int state) {
        for (int chip = 1; chip < ITEMS.size(); chip += 2) {
            int floor = floorOf(state, chip);
            for (int generator = 0; generator < ITEMS.size(); generator += 2) {
                if (floorOf(state, generator) == floor && floorOf(state, chip - 1) != floor) {
                    return false;
                }
            }
        }
        return true;
    }

    private static int floorOf(int state, int item) {
        return state >> 2 * item & 3;
    }
}
