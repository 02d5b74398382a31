package aoc.y2018;

import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.collect.IntList;
import aoc.kit.collect.LongMap;
import aoc.kit.collect.LongSet;
import aoc.kit.geometry.Direction;
import aoc.kit.geometry.Point;
import aoc.kit.search.IntSearch;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;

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

    /** The rooms, numbered as they are found. */
    private static final class Rooms {
        private final List<Point> places = new ArrayList<>();
        private final LongMap numbers;
        private final IntList behindDoor = new IntList();

        Rooms(int expected) {
            numbers = new LongMap(expected);
        }

        int at(Point place) {
            long key = ((long) place.x() << Integer.SIZE) + place.y();
            int room = (int) numbers.getOrDefault(key, places.size());
            if (room == places.size()) {
                numbers.put(key, room);
                places.add(place);
                for (int way = 0; way < WAYS.length(); way++) {
                    behindDoor.add(room); // A wall leads nowhere new.
                }
            }
            return room;
        }

        int pass(int room, Direction way) {
            int next = at(places.get(room).move(way));
            behindDoor.set(room * WAYS.length() + way.ordinal(), next);
            behindDoor.set(next * WAYS.length() + way.opposite().ordinal(), room);
            return next;
        }

        int[] distances() {
            return IntSearch.from(places.size(), 0)
                    .breadthFirst((room, next) -> {
                        for (int way = 0; way < WAYS.length(); way++) {
                            next.accept(behindDoor.get(room * WAYS.length() + way));
                        }
                    })
                    .costs();
        }
    }

    private record Walker(int place, int room) {}

    @Override
    public Facility parse(Input input) {
        return new Facility(explore(Routes.parse(input)).distances(), input.param("doors", 1000));
    }

    private static Rooms explore(Routes routes) {
        Rooms rooms = new Rooms(routes.text.length());
        Queue<Walker> walkers = new ArrayDeque<>(List.of(new Walker(0, rooms.at(Point.ORIGIN))));
        LongSet landed = new LongSet();
        int steps = 0;
        while (!walkers.isEmpty()) {
            Walker walker = walkers.remove();
            int at = walker.place;
            int room = walker.room;
            for (int way; (way = WAYS.indexOf(routes.text.charAt(at))) >= 0; at++) {
                room = rooms.pass(room, Direction.ALL.get(way));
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
