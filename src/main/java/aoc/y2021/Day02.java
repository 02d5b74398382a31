package aoc.y2021;

import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import java.util.List;

/**
 * Steers a submarine along a course, and multiplies how far it went by how deep it ends.
 *
 * <p>Up and down change the depth in part 1 and the aim in part 2, by the same amounts. So one voyage serves both:
 * its aim is the depth of part 1. O(n).
 */
@Title("Dive!")
public final class Day02 implements Solution<List<Day02.Command>> {
    /** A way to steer. */
    public enum Way {
        FORWARD,
        DOWN,
        UP
    }

    /** One line of the course. */
    public record Command(Way way, int units) {}

    private record Submarine(long position, long aim, long depth) {}

    /** The position is at most this and the depth at most its square, so their product fits a long. */
    private static final int MOST_UNITS = 2_000_000;

    @Override
    public List<Command> parse(Input input) {
        Way[] ways = Way.values();
        List<Command> course = input.parseLines(
                line -> new Command(line.nextEnum(ways), line.expect(' ').nextInt(0, MOST_UNITS)));
        if (course.stream().mapToLong(Command::units).sum() > MOST_UNITS) {
            throw InputException.tooLarge("the commands may add up to at most " + MOST_UNITS + " units");
        }
        return course;
    }

    @Override
    public Long part1(List<Command> course) {
        Submarine submarine = follow(course);
        return submarine.position * submarine.aim;
    }

    @Override
    public Long part2(List<Command> course) {
        Submarine submarine = follow(course);
        return submarine.position * submarine.depth;
    }

    private static Submarine follow(List<Command> course) {
        long position = 0;
        long aim = 0;
        long depth = 0;
        for (Command command : course) {
            if (command.way == Way.FORWARD) {
                position += command.units;
                depth += aim * command.units;
            } else {
                aim += command.way == Way.DOWN ? command.units : -command.units;
            }
        }
        return new Submarine(position, aim, depth);
    }
}
