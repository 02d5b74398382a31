package aoc.y2018;

import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.collect.IntList;
import aoc.kit.collect.LongMap;
import aoc.kit.collect.LongSet;
import aoc.kit.search.IntSearch;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.stream.IntStream;

/**
 * Maps the rooms that a pattern of routes passes through, and measures how many doors away they are.
 *
 * <p>A walker is a place in the pattern and a room. At a group it becomes one walker for each option, and at the end of
 * its option it jumps past the group. Walkers that land on the same place and room are merged, so detours do not
 * multiply them. A breadth-first search then gives the distances, also where routes form loops. O(pattern) on real
 * inputs. The parameter {@code doors} is the distance from which part 2 counts a room.
 */
@Title("A Regular Map")
public final class Day20 implements Solution<Day20.Facility> {
    private static final String WAYS = "NESW";
    private static final int[] WAY_OF_SYMBOL =
            IntStream.rangeClosed(0, '|').map(WAYS::indexOf).toArray();

    /** A room's place is its row times this, plus its column. */
    private static final long ROW = 1L << 32;

    private static final long[] MOVES = {-ROW, 1, ROW, -1};
    private static final int MAX_STEPS = 2_000_000;
    private static final int NONE = -1;

    /** The fewest doors to each room, and how many make a room far. */
    public record Facility(int[] distances, int far) {}

    /** By place in the text: where the group's next option begins, and where to go on after an option ends. */
    private record Routes(String text, int[] nextOption, int[] sequel) {
        static Routes parse(Input input) {
            String text = input.parseLine(line -> {
                String body = line.expect('^').peek() == '$' ? "" : line.nextRun(WAYS + "(|)");
                line.expect('$');
                return '^' + body + '$';
            });
            int[] nextOption = new int[text.length()];
            int[] sequel = new int[text.length()];
            // From right to left, this holds where the current option ends in each open group.
            IntList optionEnds = IntList.of(text.length() - 1);
            for (int at = text.length() - 1; at >= 0; at--) {
                char symbol = text.charAt(at);
                sequel[at] = at;
                if (symbol == ')') {
                    sequel[at] = sequel[at + 1];
                    optionEnds.add(at);
                } else if (symbol == '(' && optionEnds.size() == 1) {
                    throw input.errorAt(at, "this '(' is never closed");
                } else if (symbol == '^' && optionEnds.size() > 1) {
                    throw input.errorAt(optionEnds.last(), "this ends an option of a group that was never opened");
                } else if (symbol == '|' || symbol == '(' || symbol == '^') {
                    int end = optionEnds.removeLast();
                    nextOption[at] = text.charAt(end) == '|' ? end : NONE;
                    if (symbol == '|') {
                        sequel[at] = sequel[end];
                        optionEnds.add(at);
                    }
                }
            }
            return new Routes(text, nextOption, sequel);
        }
    }

    /** The rooms, numbered as they are found. The first is room 1, so that 0 behind a door means a wall. */
    private static final class Rooms {
        private static final int FIRST = 1;

        private final LongMap numbers;
        private long[] places;
        private int[] behindDoor;

        Rooms(int expected) {
            numbers = new LongMap(expected);
            places = new long[expected];
            behindDoor = new int[expected * MOVES.length];
            numbers.put(0, FIRST);
        }

        private int at(long place) {
            int unused = FIRST + numbers.size();
            int room = (int) numbers.getOrDefault(place, unused);
            if (room == places.length) {
                places = Arrays.copyOf(places, 2 * room);
                behindDoor = Arrays.copyOf(behindDoor, 2 * room * MOVES.length);
            }
            if (room == unused) {
                numbers.put(place, room);
                places[room] = place;
            }
            return room;
        }

        int pass(int room, int way) {
            int door = room * MOVES.length + way;
            if (behindDoor[door] == 0) {
                int next = at(places[room] + MOVES[way]);
                behindDoor[door] = next;
                behindDoor[next * MOVES.length + (way + 2) % MOVES.length] = room;
            }
            return behindDoor[door];
        }

        int[] distances() {
            int[] costs = IntSearch.from(FIRST + numbers.size(), FIRST)
                    .breadthFirst((room, next) -> {
                        for (int way = 0; way < MOVES.length; way++) {
                            next.accept(behindDoor[room * MOVES.length + way]);
                        }
                    })
                    .costs();
            return Arrays.copyOfRange(costs, FIRST, costs.length);
        }
    }

    private record Walker(int place, int room) {}

    @Override
    public Facility parse(Input input) {
        return new Facility(explore(Routes.parse(input)).distances(), input.param("doors", 1000));
    }

    private static Rooms explore(Routes routes) {
        Rooms rooms = new Rooms(routes.text.length());
        Queue<Walker> walkers = new ArrayDeque<>(List.of(new Walker(0, Rooms.FIRST)));
        LongSet landed = new LongSet();
        int steps = 0;
        while (!walkers.isEmpty()) {
            Walker walker = walkers.remove();
            int at = walker.place;
            int room = walker.room;
            for (int way; (way = WAY_OF_SYMBOL[routes.text.charAt(at)]) >= 0; at++) {
                room = rooms.pass(room, way);
            }
            steps += at - walker.place + 1;
            if (steps > MAX_STEPS) {
                throw InputException.tooLarge("the routes take more than " + MAX_STEPS + " steps");
            }
            char symbol = routes.text.charAt(at);
            if (symbol == '(' || symbol == '^') {
                for (int option = at; option != NONE; option = routes.nextOption[option]) {
                    walkers.add(new Walker(option + 1, room));
                }
            } else if (routes.text.charAt(routes.sequel[at]) != '$'
                    && landed.add((long) room * routes.text.length() + routes.sequel[at])) {
                walkers.add(new Walker(routes.sequel[at], room));
            }
        }
        return rooms;
    }

    @Override
    public Integer part1(Facility facility) {
        return Arrays.stream(facility.distances).max().orElseThrow();
    }

    @Override
    public Long part2(Facility facility) {
        return Arrays.stream(facility.distances)
                .filter(doors -> doors >= facility.far)
                .count();
    }
}
