package aoc.y2016;

import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.geometry.Direction;
import aoc.kit.geometry.Point;
import aoc.kit.text.Md5;
import aoc.kit.text.Md5Message;
import java.util.ArrayList;
import java.util.List;

/**
 * Finds the shortest and the longest way across 4 by 4 rooms, where the MD5 hash of a passcode and the path so far
 * says which doors are open.
 *
 * <p>No two paths share a state, so all are tried, one step at a time. About one door of a room is open, so they
 * hardly multiply, and all end after some hundreds of steps. The paths of one length are hashed side by side, and as an
 * {@link Md5Message} has its start hashed already, a long path costs no more than a short one. O(paths).
 *
 * <p>The passcode is lower-case letters. Of equally short paths, part 1 gives the first in the order U, D, L, R.
 */
@Title("Two Steps Forward")
public final class Day17 implements Solution<String> {
    private static final int SIDE = 4;
    private static final Point VAULT = new Point(SIDE - 1, SIDE - 1);
    private static final int LEAST_OPEN = 0xb;
    private static final int MOST_PATHS = 20_000_000;

    /** In the order of the digits that open them. */
    private static final List<Door> DOORS = List.of(
            new Door("U", Direction.UP),
            new Door("D", Direction.DOWN),
            new Door("L", Direction.LEFT),
            new Door("R", Direction.RIGHT));

    private record Door(String letter, Direction direction) {}

    /** The room where a path has led, and the passcode followed by that path. */
    private record Walk(Point room, Md5Message text) {}

    @Override
    public String parse(Input input) {
        return input.parseLine(line -> line.nextRun("abcdefghijklmnopqrstuvwxyz"));
    }

    @Override
    public String part1(String passcode) {
        return pathsToVault(passcode, 1).get(0).toString().substring(passcode.length());
    }

    @Override
    public Integer part2(String passcode) {
        List<Md5Message> paths = pathsToVault(passcode, Integer.MAX_VALUE);
        return paths.get(paths.size() - 1).toString().length() - passcode.length();
    }

    /** The paths that reach the vault, shortest first, until there are enough. */
    private static List<Md5Message> pathsToVault(String passcode, int enough) {
        List<Md5Message> arrived = new ArrayList<>();
        List<Walk> walks = List.of(new Walk(Point.ORIGIN, Md5Message.of(passcode)));
        for (int tried = 0; !walks.isEmpty() && arrived.size() < enough; tried += walks.size()) {
            if (tried > MOST_PATHS) {
                throw InputException.tooLarge("there are more than " + MOST_PATHS + " paths");
            }
            walks = step(walks, arrived);
        }
        if (arrived.isEmpty()) {
            throw InputException.noAnswer("no path reaches the vault");
        }
        return arrived;
    }

    /** Takes each walk through each open door, and gives those that have not yet arrived. */
    private static List<Walk> step(List<Walk> walks, List<Md5Message> arrived) {
        Md5 hashes = Md5.ofMessages(walks.stream().map(Walk::text).toList());
        List<Walk> onward = new ArrayList<>();
        for (int i = 0; i < walks.size(); i++) {
            for (int place = 0; place < DOORS.size(); place++) {
                if (hashes.digit(i, place) >= LEAST_OPEN) {
                    Door door = DOORS.get(place);
                    Point room = walks.get(i).room.move(door.direction);
                    if (room.equals(VAULT)) {
                        arrived.add(walks.get(i).text.plus(door.letter));
                    } else if (room.x() >= 0 && room.x() < SIDE && room.y() >= 0 && room.y() < SIDE) {
                        onward.add(new Walk(room, walks.get(i).text.plus(door.letter)));
                    }
                }
            }
        }
        return onward;
    }
}
