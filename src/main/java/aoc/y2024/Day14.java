package aoc.y2024;

import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.geometry.Box;
import aoc.kit.geometry.Grid;
import aoc.kit.geometry.Point;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Follows robots that glide through a room and wrap at its walls: how they spread over the quadrants after 100 seconds,
 * and when most of them first form a picture.
 *
 * <p>The picture is taken to be a full rectangular frame, 31 wide and 33 tall, that holds most of the robots. A frame
 * needs a crowded column and a crowded row. Columns repeat every {@code width} seconds and rows every {@code height},
 * so each axis is watched alone for one period, and only at a second that suits both is the room drawn and searched for
 * the frame. If it never shows, the input is refused. O(robots * (width + height) + width * height).
 *
 * <p>The parameters {@code width} and {@code height} are 101 and 103, or 11 and 7 if all robots fit such a room.
 */
@Title("Restroom Redoubt")
public final class Day14 implements Solution<Day14.Room> {
    private static final int SECONDS = 100;
    private static final int FRAME_WIDTH = 31;
    private static final int FRAME_HEIGHT = 33;
    private static final int LONGEST_SIDE = 500;
    /** With no more robots than these, the safety factor fits in a long. */
    private static final int MOST_ROBOTS = 10_000;

    /** The robots' motion across the room, and down it. */
    public record Room(Axis x, Axis y, int robots) {}

    /** Where each robot starts along one side of the room, and how far forward it gets in a second. */
    public record Axis(int size, int[] starts, int[] speeds) {
        int at(int robot, int second) {
            return (starts[robot] + speeds[robot] * second) % size;
        }

        /** Negative in the first half, positive in the second, and 0 on the middle line. */
        int half(int robot, int second) {
            return 2 * at(robot, second) - (size - 1);
        }

        /** For each second of a period, whether so many robots share a coordinate. */
        boolean[] crowdedSeconds(int crowd) {
            boolean[] crowded = new boolean[size];
            for (int second = 0; second < size; second++) {
                int[] counts = new int[size];
                for (int robot = 0; robot < starts.length; robot++) {
                    crowded[second] |= ++counts[at(robot, second)] >= crowd;
                }
            }
            return crowded;
        }
    }

    @Override
    public Room parse(Input input) {
        List<int[]> robots = input.parseLines(line -> line.scanInts("p={},{} v={},{}"));
        if (robots.size() > MOST_ROBOTS) {
            throw InputException.tooLarge("the room holds at most " + MOST_ROBOTS + " robots");
        }
        boolean small = robots.stream().allMatch(robot -> robot[0] < 11 && robot[1] < 7);
        if (small && !(input.hasParam("width") && input.hasParam("height"))) {
            input.note(
                    "all robots fit a room of 11 by 7, so that size is taken; set it with --param width=N and height=N");
        }
        Axis x = axis(input, robots, 0, "width", small ? 11 : 101);
        Axis y = axis(input, robots, 1, "height", small ? 7 : 103);
        return new Room(x, y, robots.size());
    }

    private static Axis axis(Input input, List<int[]> robots, int coordinate, String name, int usualSize) {
        int size = input.param(name, usualSize, 1, LONGEST_SIDE);
        Axis axis = new Axis(size, new int[robots.size()], new int[robots.size()]);
        for (int i = 0; i < robots.size(); i++) {
            axis.starts[i] = robots.get(i)[coordinate];
            axis.speeds[i] = Math.floorMod(robots.get(i)[coordinate + 2], size);
            if (axis.starts[i] < 0 || axis.starts[i] >= size) {
                throw input.errorAt(i, 0, "this robot is outside the room, whose " + name + " is " + size);
            }
        }
        return axis;
    }

    @Override
    public Long part1(Room room) {
        long[] quadrants = new long[4];
        for (int robot = 0; robot < room.robots; robot++) {
            int across = room.x.half(robot, SECONDS);
            int down = room.y.half(robot, SECONDS);
            if (across != 0 && down != 0) {
                quadrants[(across < 0 ? 0 : 1) + (down < 0 ? 0 : 2)]++;
            }
        }
        return quadrants[0] * quadrants[1] * quadrants[2] * quadrants[3];
    }

    @Override
    public Integer part2(Room room) {
        boolean[] crowdedColumn = room.x.crowdedSeconds(FRAME_HEIGHT);
        boolean[] crowdedRow = room.y.crowdedSeconds(FRAME_WIDTH);
        for (int second = 0; second < room.x.size * room.y.size; second++) {
            if (crowdedColumn[second % room.x.size] && crowdedRow[second % room.y.size] && showsPicture(room, second)) {
                return second;
            }
        }
        throw InputException.noAnswer(
                "the robots never form a picture: most of them in a frame of " + FRAME_WIDTH + " by " + FRAME_HEIGHT);
    }

    private static boolean showsPicture(Room room, int second) {
        List<Point> robots = IntStream.range(0, room.robots)
                .mapToObj(robot -> new Point(room.x.at(robot, second), room.y.at(robot, second)))
                .toList();
        Grid floor = new Grid(room.x.size, room.y.size, '.');
        robots.forEach(robot -> floor.set(robot, '#'));
        return robots.stream()
                .filter(corner -> isFrame(floor, corner.x(), corner.y()))
                .map(corner -> Box.around(List.of(corner, corner.plus(FRAME_WIDTH - 1, FRAME_HEIGHT - 1))))
                .anyMatch(frame -> 2 * robots.stream().filter(frame::contains).count() > robots.size());
    }

    private static boolean isFrame(Grid floor, int left, int top) {
        int right = left + FRAME_WIDTH - 1;
        int bottom = top + FRAME_HEIGHT - 1;
        return floor.contains(right, bottom)
                && IntStream.rangeClosed(left, right)
                        .allMatch(x -> floor.get(x, top) == '#' && floor.get(x, bottom) == '#')
                && IntStream.rangeClosed(top, bottom)
                        .allMatch(y -> floor.get(left, y) == '#' && floor.get(right, y) == '#');
    }
}
