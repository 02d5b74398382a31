package aoc.y2019;

import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Plays a text adventure: gathers the items on a ship, and finds those whose weight gets a droid past a floor that
 * weighs it.
 *
 * <p>A copy of the machine is a saved game. The droid walks the ship depth first and tries each item on a copy, and an
 * item is safe if the copy can still leave the room. So the deadly items need not be known by name.
 *
 * <p>The floor says whether a load is too light or too heavy, which rules out all its subsets or all its supersets.
 * Each try is of the load that rules out the most in the worse case. Doors must lead both ways.
 */
@Title("Cryostasis")
public final class Day25 implements Solution<Intcode> {
    private static final long STEPS = 10_000_000;
    private static final int MOST_ROOMS = 200;
    private static final int MOST_ITEMS = 12;

    /** One item makes the game talk for ever, so the droid stops listening here. */
    private static final int LONGEST_REPLY = 2000;

    private static final String FLOOR = "Pressure-Sensitive Floor";
    private static final Pattern ROOM = Pattern.compile("== (.+) ==");
    private static final Pattern VERDICT = Pattern.compile("heavier|lighter|typing (\\d+) on the keypad");
    private static final Map<String, String> OPPOSITE =
            Map.of("north", "south", "south", "north", "east", "west", "west", "east");

    private static final class Droid {
        private final Set<String> visited = new HashSet<>();
        private final List<String> items = new ArrayList<>();
        private List<String> doorsToFloor = List.of();
        private Intcode game;

        Droid(Intcode game) {
            this.game = game;
        }

        /** Gathers the safe items of this room and the new rooms beyond it, and comes back. */
        void explore(String room, List<String> doorsSoFar) {
            List<String> doors = listed("Doors here lead:", room);
            if (doors.isEmpty() || !OPPOSITE.keySet().containsAll(doors)) {
                throw new InputException("the program does not describe a room and its doors");
            } else if (visited.add(nameOf(room)) && visited.size() > MOST_ROOMS) {
                throw InputException.tooLarge("the ship may have " + MOST_ROOMS + " rooms");
            }
            listed("Items here:", room).forEach(item -> takeIfSafe(item, doors.get(0)));
            for (String door : doors) {
                Intcode trial = game.copy();
                String next = reply(trial.sendLine(door));
                List<String> path = new ArrayList<>(doorsSoFar);
                path.add(door);
                if (nameOf(next).equals(FLOOR)) {
                    doorsToFloor = path;
                } else if (!visited.contains(nameOf(next))) {
                    game = trial;
                    explore(next, path);
                    if (!nameOf(reply(game.sendLine(OPPOSITE.get(door)))).equals(nameOf(room))) {
                        throw InputException.noAnswer("the " + door + " door of " + nameOf(room) + " is one-way");
                    }
                }
            }
        }

        private void takeIfSafe(String item, String door) {
            Intcode trial = game.copy();
            if (reply(trial.sendLine("take " + item)).length() < LONGEST_REPLY
                    && !nameOf(reply(trial.copy().sendLine(door))).isEmpty()) {
                game = trial;
                items.add(item);
            }
        }

        /** A load has a bit for each item. */
        String passFloor() {
            if (doorsToFloor.isEmpty()) {
                throw InputException.noAnswer("the ship has no " + FLOOR);
            } else if (items.size() > MOST_ITEMS) {
                throw InputException.tooLarge("the ship may have " + MOST_ITEMS + " safe items");
            }
            int last = doorsToFloor.size() - 1;
            doorsToFloor.subList(0, last).forEach(door -> reply(game.sendLine(door)));
            int[] loads = IntStream.range(0, 1 << items.size()).toArray();
            int carried = loads.length - 1;
            while (loads.length > 0) {
                int load = mostTelling(loads);
                for (int item = 0; item < items.size(); item++) {
                    if (holds(load, 1 << item) != holds(carried, 1 << item)) {
                        reply(game.sendLine((holds(load, 1 << item) ? "take " : "drop ") + items.get(item)));
                    }
                }
                carried = load;
                Matcher verdict = VERDICT.matcher(reply(game.sendLine(doorsToFloor.get(last))));
                if (!verdict.find()) {
                    throw new InputException("the floor gives neither a verdict nor a password");
                } else if (verdict.group(1) != null) {
                    return verdict.group(1);
                }
                boolean tooLight = verdict.group().equals("heavier");
                loads = IntStream.of(loads)
                        .filter(other -> tooLight ? !holds(load, other) : !holds(other, load))
                        .toArray();
            }
            throw InputException.noAnswer("no set of the safe items has the right weight");
        }
    }

    @Override
    public Intcode parse(Input input) {
        return Intcode.parse(input, STEPS);
    }

    @Override
    public String part1(Intcode game) {
        Droid droid = new Droid(game);
        droid.explore(reply(game), List.of());
        return droid.passFloor();
    }

    private static int mostTelling(int[] loads) {
        int best = loads[0];
        int mostRuledOut = 0;
        for (int load : loads) {
            int subsets = 0;
            int supersets = 0;
            for (int other : loads) {
                subsets += holds(load, other) ? 1 : 0;
                supersets += holds(other, load) ? 1 : 0;
            }
            if (Math.min(subsets, supersets) > mostRuledOut) {
                mostRuledOut = Math.min(subsets, supersets);
                best = load;
            }
        }
        return best;
    }

    private static boolean holds(int load, int items) {
        return (load & items) == items;
    }

    private static String reply(Intcode game) {
        StringBuilder text = new StringBuilder();
        while (text.length() < LONGEST_REPLY && game.hasOutput()) {
            text.append((char) game.receive("a character", 0, Byte.MAX_VALUE));
        }
        return text.toString();
    }

    /** The first room that a reply names, or the empty string. */
    private static String nameOf(String reply) {
        Matcher room = ROOM.matcher(reply);
        return room.find() ? room.group(1) : "";
    }

    private static List<String> listed(String heading, String room) {
        return room.lines()
                .dropWhile(line -> !line.equals(heading))
                .skip(1)
                .takeWhile(line -> line.startsWith("- "))
                .map(line -> line.substring(2))
                .toList();
    }
}
