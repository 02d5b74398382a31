package aoc.y2016;

import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.collect.LongSet;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Carries generators and their microchips to the top floor, two items a trip at most, without ever leaving a chip
 * unshielded beside another element's generator.
 *
 * <p>Elements are interchangeable, so a state only counts the pairs of each kind, where a kind is the floor of the
 * generator and the floor of the chip. A* then tries every legal trip. Its estimate ignores the radiation: to lift n
 * items past a ceiling takes 2n - 3 crossings from below, two up and one back each time, and 2n from above. That never
 * overestimates, so the answer is exact, and real inputs need only thousands of states. At most 10 elements.
 */
@Title("Radioisotope Thermoelectric Generators")
public final class Day11 implements Solution<Day11.Facility> {
    private static final int FLOORS = 4;
    private static final int CAPACITY = 2;
    private static final int MAX_ELEMENTS = 10;
    private static final int EXTRA_PAIRS = 2;

    /** The counts of the 16 kinds share a long, so that one mask picks all kinds with an item on some floor. */
    private static final int COUNT_BITS = 4;

    private static final long GENERATOR_ON_FIRST = 0xFFFFL;
    private static final long CHIP_ON_FIRST = 0x000F_000F_000F_000FL;

    /** The elevator's floor, from 0, and the packed count of the pairs of each kind. */
    public record Facility(int elevator, long pairs) {
        private int count(int generator, int chip) {
            return (int) (pairs >>> shift(generator, chip)) & (1 << COUNT_BITS) - 1;
        }

        private boolean isSafe() {
            for (int floor = 0; floor < FLOORS; floor++) {
                long generatorHere = GENERATOR_ON_FIRST << shift(floor, 0);
                long chipHere = CHIP_ON_FIRST << shift(0, floor);
                if ((pairs & generatorHere) != 0 && (pairs & chipHere & ~generatorHere) != 0) {
                    return false;
                }
            }
            return true;
        }

        /** A lower bound on the trips left, which is 0 only when all is on the top floor. */
        private int estimate() {
            int trips = 0;
            int below = 0;
            for (int floor = 0; floor < FLOORS - 1; floor++) {
                for (int other = 0; other < FLOORS; other++) {
                    below += count(floor, other) + count(other, floor);
                }
                trips += elevator > floor || below == 0 ? 2 * below : Math.max(1, 2 * below - 3);
            }
            return trips;
        }

        private void forEachTrip(Consumer<Facility> action) {
            if (elevator > 0) {
                load(elevator - 1, 0, CAPACITY, action);
            }
            if (elevator < FLOORS - 1) {
                load(elevator + 1, 0, CAPACITY, action);
            }
        }

        /**
         * Makes the safe trips that take up to {@code room} more items. Items 0 to 3 are a generator whose chip is on
         * that floor, and 4 to 7 likewise a chip. They are loaded in rising order, so no load is tried twice.
         */
        private void load(int to, int firstItem, int room, Consumer<Facility> action) {
            for (int item = firstItem; room > 0 && item < 2 * FLOORS; item++) {
                boolean isGenerator = item < FLOORS;
                int generator = isGenerator ? elevator : item - FLOORS;
                int chip = isGenerator ? item : elevator;
                if (count(generator, chip) > 0) {
                    long moved = pairs - pair(generator, chip) + (isGenerator ? pair(to, chip) : pair(generator, to));
                    Facility arrived = new Facility(to, moved);
                    if (arrived.isSafe()) {
                        action.accept(arrived);
                    }
                    new Facility(elevator, moved).load(to, item, room - 1, action);
                }
            }
        }
    }

    private static int shift(int generator, int chip) {
        return COUNT_BITS * (FLOORS * generator + chip);
    }

    private static long pair(int generator, int chip) {
        return 1L << shift(generator, chip);
    }

    @Override
    public Facility parse(Input input) {
        Map<String, Integer> generators = new HashMap<>();
        Map<String, Integer> chips = new HashMap<>();
        input.forEachLine(line -> {
            int floor = line.expect("The ").nextChoice("first", "second", "third", "fourth");
            if (!line.expect(" floor contains ").skip("nothing relevant")) {
                do {
                    line.nextChoice("a ", "an ");
                    String element = line.nextLetters();
                    boolean isGenerator = line.nextChoice(" generator", "-compatible microchip") == 0;
                    if ((isGenerator ? generators : chips).put(element, floor) != null) {
                        throw line.error("a second " + element + (isGenerator ? " generator" : " microchip"));
                    }
                } while (line.skip(", and ") || line.skip(", ") || line.skip(" and "));
            }
            line.expect('.');
        });
        if (!generators.keySet().equals(chips.keySet())) {
            throw new InputException("each element must have both a generator and a microchip");
        }
        if (chips.size() > MAX_ELEMENTS) {
            throw InputException.tooLarge("at most " + MAX_ELEMENTS + " elements");
        }
        return new Facility(
                0,
                chips.keySet().stream()
                        .mapToLong(element -> pair(generators.get(element), chips.get(element)))
                        .sum());
    }

    @Override
    public Integer part1(Facility start) {
        return fewestTrips(start);
    }

    @Override
    public Integer part2(Facility start) {
        return fewestTrips(new Facility(0, start.pairs + EXTRA_PAIRS * pair(0, 0)));
    }

    /** A* with a stack for each estimated total. No trip lowers the total, so a state's first visit is its best. */
    private static int fewestTrips(Facility start) {
        LongSet[] visited = Stream.generate(LongSet::new).limit(FLOORS).toArray(LongSet[]::new);
        TreeMap<Integer, Deque<Facility>> byTotal = new TreeMap<>();
        byTotal.put(start.estimate(), new ArrayDeque<>(List.of(start)));
        for (; !byTotal.isEmpty(); byTotal.pollFirstEntry()) {
            int total = byTotal.firstKey();
            Deque<Facility> stack = byTotal.get(total);
            while (!stack.isEmpty()) {
                Facility facility = stack.pop();
                if (!visited[facility.elevator].add(facility.pairs)) {
                    continue;
                }
                int trips = total - facility.estimate();
                if (trips == total) {
                    return trips;
                }
                facility.forEachTrip(next -> {
                    if (!visited[next.elevator].contains(next.pairs)) {
                        byTotal.computeIfAbsent(trips + 1 + next.estimate(), unused -> new ArrayDeque<>())
                                .push(next);
                    }
                });
            }
        }
        throw InputException.noAnswer("no safe trips bring everything to the fourth floor");
    }
}
