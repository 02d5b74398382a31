package aoc.y2021;

import aoc.api.Cursor;
import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.collect.LongHeap;
import aoc.kit.collect.LongMap;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Finds the least energy that sorts amphipods into their rooms, in a burrow two deep and then four deep.
 *
 * <p>An amphipod that is in its own room with only its own kind below never moves. Each other one, even if it starts
 * in its own room, moves twice: out to a stop in the hallway, and home. (A walk from room to room passes a stop.) The
 * energy of the shortest such walks is a fixed sum, so Dijkstra's search need only count the detours.
 *
 * <pre>
 *   0 1 . 3 . 5 . 7 . 9 10      the stops
 *       A   B   C   D           the doors, at 2, 4, 6 and 8
 * </pre>
 *
 * <p>Going home costs no detour and blocks nobody, so it is done as soon as it can be. A state is then just who stands
 * at each stop and how many must still leave each room. Only states that are sure to jam are dropped, so the
 * search is exact for every arrangement.
 */
@Title("Amphipod")
public final class Day23 implements Solution<Day23.Diagram> {
    private static final String KINDS = "ABCD";
    private static final int ROOMS = 4;
    private static final int[] ENERGY = {1, 10, 100, 1000};

    /** Where each stop is in the hallway. The door of room r lies between stops r + 1 and r + 2. */
    private static final int[] STOPS = {0, 1, 3, 5, 7, 9, 10};

    /** The amphipods of the upper and the lower row, from left to right. */
    public record Diagram(String upper, String lower) {}

    @Override
    public Diagram parse(Input input) {
        Cursor text = input.cursor();
        nextLine(nextLine(text.expect("#############")).expect("#...........#"));
        String upper = readRow(text.expect("###"));
        String lower = readRow(nextLine(text.expect("##")).expect('#'));
        nextLine(text).expect("#########").skipSpaces().endInput();
        for (char kind : KINDS.toCharArray()) {
            long count = (upper + lower).chars().filter(it -> it == kind).count();
            if (count != 2) {
                throw new InputException("the burrow must hold 2 amphipods of type " + kind + ", not " + count);
            }
        }
        return new Diagram(upper, lower);
    }

    private static Cursor nextLine(Cursor text) {
        return text.skipSpaces().endLine().skipSpaces();
    }

    private static String readRow(Cursor text) {
        StringBuilder row = new StringBuilder();
        for (int room = 0; room < ROOMS; room++) {
            row.append(KINDS.charAt(text.nextOf(KINDS)));
            text.expect('#');
        }
        return row.toString();
    }

    @Override
    public Long part1(Diagram diagram) {
        return new Burrow(diagram.upper, diagram.lower).leastEnergy();
    }

    @Override
    public Long part2(Diagram diagram) {
        return new Burrow(diagram.upper, "DCBA", "DBAC", diagram.lower).leastEnergy();
    }

    /**
     * One search. A state is a long of three-bit fields: for each stop 0 or one more than the kind that stands there,
     * then for each room how many must still leave. The sorted burrow is 0.
     */
    private static final class Burrow {
        private static final int FIELD_BITS = 3;
        private static final int STATE_BITS = FIELD_BITS * (STOPS.length + ROOMS);
        private static final int NOBODY = -1;

        /** For each room, the kinds that must leave it, deepest first. */
        private final int[][] leavers = new int[ROOMS][];

        private final LongMap leastDetours = new LongMap();

        /** Each entry is a state with the energy of its detours in the bits above it, so the cheapest comes first. */
        private final LongHeap open = new LongHeap();

        Burrow(String... rows) {
            Arrays.setAll(
                    leavers,
                    room -> IntStream.range(0, rows.length)
                            .map(height -> KINDS.indexOf(rows[rows.length - 1 - height].charAt(room)))
                            .dropWhile(kind -> kind == room)
                            .toArray());
        }

        long leastEnergy() {
            long start = 0;
            long fixedEnergy = 0;
            for (int room = 0; room < ROOMS; room++) {
                start += leavers[room].length * unit(STOPS.length + room);
                for (int depth = 1; depth <= leavers[room].length; depth++) {
                    // One climbs out of this place and walks home, and one of the room's own comes down to it.
                    int kind = leavers[room][leavers[room].length - depth];
                    fixedEnergy += (depth + shortestWalk(room, kind)) * ENERGY[kind] + depth * ENERGY[room];
                }
            }
            reach(sendHome(start), 0);
            while (!open.isEmpty()) {
                long detours = open.peek() >> STATE_BITS;
                long state = open.remove() - (detours << STATE_BITS);
                if (state == 0) {
                    return fixedEnergy + detours;
                }
                if (detours == leastDetours.getOrDefault(state, 0)) {
                    for (int room = 0; room < ROOMS; room++) {
                        if (leaving(state, room) > 0) {
                            moveOut(state, detours, room);
                        }
                    }
                }
            }
            throw InputException.noAnswer("the amphipods block each other, however they move");
        }

        /** Moves a room's top amphipod to each stop that it can reach. */
        private void moveOut(long state, long detours, int room) {
            int kind = topOf(state, room);
            int end = gapEnd(state, room);
            for (int stop = gapStart(state, room); stop < end; stop++) {
                int walk = Math.abs(STOPS[stop] - door(room)) + Math.abs(STOPS[stop] - door(kind));
                long next = state - unit(STOPS.length + room) + (kind + 1) * unit(stop);
                reach(sendHome(next), detours + (walk - shortestWalk(room, kind)) * ENERGY[kind]);
            }
        }

        private void reach(long state, long detours) {
            if ((state == 0 || canEmptyARoom(state)) && detours < leastDetours.getOrDefault(state, Long.MAX_VALUE)) {
                leastDetours.put(state, detours);
                open.add(detours << STATE_BITS | state);
            }
        }

        /** The hallway is stuck until one more room empties, so those who leave it must fit in the gap at its door. */
        private boolean canEmptyARoom(long state) {
            for (int room = 0; room < ROOMS; room++) {
                int mustWait = 0;
                for (int i = 0; i < leaving(state, room); i++) {
                    mustWait += leaving(state, leavers[room][i]) > 0 ? 1 : 0;
                }
                if (leaving(state, room) > 0 && mustWait <= gapEnd(state, room) - gapStart(state, room)) {
                    return true;
                }
            }
            return false;
        }

        /** The first of the free stops round a room's door: one past the highest filled field to its left. */
        private static int gapStart(long state, int room) {
            long toTheLeft = state & unit(room + 2) - 1;
            return (Long.SIZE - Long.numberOfLeadingZeros(toTheLeft) + FIELD_BITS - 1) / FIELD_BITS;
        }

        /** One past the last of them: the lowest filled field to the door's right, or the end of the hallway. */
        private static int gapEnd(long state, int room) {
            long toTheRight = state & -unit(room + 2) | unit(STOPS.length);
            return Long.numberOfTrailingZeros(toTheRight) / FIELD_BITS;
        }

        /** The state after all have gone home that can, from the hallway or straight from another room. */
        private long sendHome(long state) {
            for (int home = 0; home < ROOMS; home++) {
                if (leaving(state, home) > 0) {
                    continue;
                }
                int left = gapStart(state, home) - 1;
                int right = gapEnd(state, home);
                if (left >= 0 && kindAt(state, left) == home) {
                    return sendHome(state - (home + 1) * unit(left));
                }
                if (right < STOPS.length && kindAt(state, right) == home) {
                    return sendHome(state - (home + 1) * unit(right));
                }
                // These are the rooms whose doors open on the same gap.
                for (int room = Math.max(0, left - 1); room < Math.min(ROOMS, right - 1); room++) {
                    if (topOf(state, room) == home) {
                        return sendHome(state - unit(STOPS.length + room));
                    }
                }
            }
            return state;
        }

        private int topOf(long state, int room) {
            return leaving(state, room) == 0 ? NOBODY : leavers[room][leaving(state, room) - 1];
        }

        /** The fewest steps along the hallway from door to door. To come back to the same room takes one each way. */
        private static int shortestWalk(int from, int to) {
            return Math.max(2, Math.abs(door(from) - door(to)));
        }

        private static int door(int room) {
            return 2 + 2 * room;
        }

        private static int kindAt(long state, int stop) {
            return field(state, stop) - 1;
        }

        private static int leaving(long state, int room) {
            return field(state, STOPS.length + room);
        }

        private static int field(long state, int index) {
            return (int) (state >> FIELD_BITS * index) & (1 << FIELD_BITS) - 1;
        }

        private static long unit(int field) {
            return 1L << FIELD_BITS * field;
        }
    }
}
