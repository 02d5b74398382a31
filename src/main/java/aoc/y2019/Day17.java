package aoc.y2019;

import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.geometry.Direction;
import aoc.kit.geometry.Grid;
import aoc.kit.geometry.Point;
import aoc.kit.geometry.PointSet;
import java.util.ArrayList;
import java.util.List;

/**
 * Finds the crossings of a scaffold that a camera shows, and then steers a robot over all of it with three short
 * movement functions.
 *
 * <p>The scaffold is one line that crosses itself, so the robot covers it by going straight wherever it can; that is
 * checked. {@link Routines} then cuts the path into functions. The first turn may be made either way round, and a last
 * turn does no harm, so each of those paths gets a try.
 */
@Title("Set and Forget")
public final class Day17 implements Solution<Intcode> {
    private static final long STEPS = 3_000_000;
    private static final String ROBOT = "^>v<";
    private static final int AWAKE = 2;

    @Override
    public Intcode parse(Input input) {
        return Intcode.parse(input, STEPS);
    }

    @Override
    public Long part1(Intcode camera) {
        Grid view = view(camera.receiveText());
        long sum = 0;
        for (Point tile : scaffold(view)) {
            boolean crossing = true;
            for (Direction way : Direction.ALL) {
                crossing &= isScaffold(view, tile.move(way));
            }
            sum += crossing ? (long) tile.x() * tile.y() : 0;
        }
        return sum;
    }

    @Override
    public Long part2(Intcode robot) {
        Intcode camera = robot.copy();
        // A robot that shows the picture before its first prompt saves a run of the camera.
        String greeting = robot.set(0, AWAKE).receiveText();
        int end = greeting.indexOf("\n\nMain:");
        List<String> routines = routines(view(end > 0 ? greeting.substring(0, end) : camera.receiveText()));
        routines.forEach(robot::sendLine);
        robot.sendLine("n").receiveText();
        if (!robot.hasOutput()) {
            throw InputException.noAnswer("the robot reports no dust for " + String.join(" / ", routines));
        }
        return robot.receive();
    }

    private static Grid view(String picture) {
        if (!picture.matches("[#.^>v<X][#.^>v<X\n]*")) {
            throw new InputException("the program does not print a picture of a scaffold");
        }
        return Grid.parse(Input.of(picture));
    }

    /** The main routine and the three functions. */
    static List<String> routines(Grid view) {
        List<Point> scaffold = scaffold(view);
        List<Point> robots =
                scaffold.stream().filter(tile -> view.get(tile) != '#').toList();
        if (robots.size() != 1) {
            throw new InputException("the picture must show one robot on the scaffold");
        }
        List<String> paths = new ArrayList<>();
        for (String firstTurn : List.of("", "L", "R", "LL", "RR")) {
            StringBuilder path = new StringBuilder(firstTurn);
            if (follow(view, robots.get(0), path, scaffold.size())) {
                paths.addAll(List.of(path.toString(), path + "L", path + "R"));
            }
        }
        if (paths.isEmpty()) {
            throw InputException.noAnswer("the scaffold is not one line that starts at the robot");
        }
        return Routines.forAny(paths);
    }

    /** Adds to a path that holds its first turn, and tells whether it comes to visit all tiles. */
    private static boolean follow(Grid view, Point robot, StringBuilder path, int tiles) {
        Direction facing = Direction.of(view.get(robot)).turn(path.indexOf("L") == 0 ? -path.length() : path.length());
        Point at = robot;
        PointSet visited = new PointSet();
        visited.add(at);
        // A line passes no tile more than twice, so a longer path is going round in circles.
        while (visited.size() < tiles && isScaffold(view, at.move(facing)) && path.length() < 4 * tiles) {
            at = at.move(facing);
            visited.add(at);
            path.append(Routines.FORWARD);
            if (visited.size() < tiles && !isScaffold(view, at.move(facing))) {
                boolean left = isScaffold(view, at.move(facing.turnLeft()));
                facing = left ? facing.turnLeft() : facing.turnRight();
                path.append(left ? 'L' : 'R');
            }
        }
        return visited.size() == tiles;
    }

    private static List<Point> scaffold(Grid view) {
        List<Point> tiles = new ArrayList<>(view.findAll('#'));
        for (char robot : ROBOT.toCharArray()) {
            tiles.addAll(view.findAll(robot));
        }
        return tiles;
    }

    private static boolean isScaffold(Grid view, Point tile) {
        char symbol = view.getOrDefault(tile, '.');
        return symbol == '#' || ROBOT.indexOf(symbol) >= 0;
    }
}
