package aoc.y2019;

import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.geometry.Box;
import aoc.kit.geometry.Direction;
import aoc.kit.geometry.Grid;
import aoc.kit.geometry.Point;
import aoc.kit.geometry.PointSet;
import aoc.kit.text.BlockLetters;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A program steers a robot that paints the hull: it sees the panel below, paints it, turns and steps forward.
 *
 * <p>The hull is two sets of points, so the robot may go any way from its start. Part 2 cuts the picture to the white
 * panels and reads it: upright if it can, or else turned, or else mirrored, and last without the starting panel, which
 * was white before the robot came. A picture that is not letters is given as it is. Time is O(steps).
 */
@Title("Space Police")
public final class Day11 implements Solution<Intcode> {
    private static final int BLACK = 0;
    private static final int WHITE = 1;
    private static final int LEFT = 0;
    private static final int RIGHT = 1;
    private static final long STEPS = 2_000_000;
    private static final int LARGEST_PICTURE = 100_000;

    private record Hull(PointSet painted, PointSet white) {}

    @Override
    public Intcode parse(Input input) {
        return Intcode.parse(input, STEPS);
    }

    @Override
    public Integer part1(Intcode brain) {
        return paint(brain, BLACK).painted.size();
    }

    @Override
    public String part2(Intcode brain) {
        List<Point> white = paint(brain, WHITE).white.toList();
        if (white.isEmpty()) {
            throw InputException.noAnswer("the robot leaves no panel white");
        }
        if (Box.around(white).area() > LARGEST_PICTURE) {
            throw InputException.tooLarge("the picture may cover " + LARGEST_PICTURE + " panels");
        }
        List<Point> withoutStart =
                white.stream().filter(panel -> !panel.equals(Point.ORIGIN)).toList();
        return letters(white)
                .or(() -> letters(withoutStart))
                .orElseGet(() -> Grid.of(white).toString());
    }

    private static Hull paint(Intcode brain, int startColour) {
        Hull hull = new Hull(new PointSet(), new PointSet());
        Point robot = Point.ORIGIN;
        Direction facing = Direction.UP;
        brain.send(startColour);
        do {
            hull.painted.add(robot);
            if (brain.receive("a colour", BLACK, WHITE) == WHITE) {
                hull.white.add(robot);
            } else {
                hull.white.remove(robot);
            }
            facing = brain.receive("a turn", LEFT, RIGHT) == LEFT ? facing.turnLeft() : facing.turnRight();
            robot = robot.move(facing);
        } while (!brain.send(hull.white.contains(robot) ? WHITE : BLACK).isHalted());
        return hull;
    }

    private static Optional<String> letters(List<Point> white) {
        if (white.isEmpty()) {
            return Optional.empty();
        }
        Grid picture = Grid.of(white);
        return Stream.of(picture, picture.mirror())
                .flatMap(side -> Stream.iterate(side, Grid::turnRight).limit(Direction.ALL.size()))
                .flatMap(view -> BlockLetters.read(view).stream())
                .findFirst();
    }
}
