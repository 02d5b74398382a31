package aoc.y2020;

import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.geometry.Direction;
import aoc.kit.geometry.LongPoint;
import java.util.List;

/**
 * Steers a ferry by a list of moves and turns, to find how far from its start it ends up.
 *
 * <p>A heading is a waypoint one unit away: turns rotate it, and F sails to it so many times. So the parts differ only
 * in the first waypoint, and in whether N, E, S and W move the ship or the waypoint. O(instructions).
 *
 * <p>Turns must be multiples of 90 degrees.
 */
@Title("Rain Risk")
public final class Day12 implements Solution<List<Day12.Instruction>> {
    private static final String ACTIONS = "NESWLRF";
    private static final int QUARTER_TURN = 90;

    /** One of the letters NESWLRF, and its number. */
    public record Instruction(char action, int value) {}

    @Override
    public List<Instruction> parse(Input input) {
        return input.parseLines(line -> {
            char action = ACTIONS.charAt(line.nextOf(ACTIONS));
            int value = line.nextInt(0, Integer.MAX_VALUE);
            if ((action == 'L' || action == 'R') && value % QUARTER_TURN != 0) {
                throw line.error("a turn must be a multiple of 90 degrees, not " + value);
            }
            return new Instruction(action, value);
        });
    }

    @Override
    public Long part1(List<Instruction> route) {
        return new Ferry(new LongPoint(1, 0), false).sail(route);
    }

    @Override
    public Long part2(List<Instruction> route) {
        return new Ferry(new LongPoint(10, -1), true).sail(route);
    }

    /** North is up, where y falls. */
    private static final class Ferry {
        private final boolean movesWaypoint;
        private LongPoint waypoint;
        private LongPoint position = LongPoint.ORIGIN;

        Ferry(LongPoint waypoint, boolean movesWaypoint) {
            this.waypoint = waypoint;
            this.movesWaypoint = movesWaypoint;
        }

        long sail(List<Instruction> route) {
            try {
                route.forEach(instruction -> obey(instruction.action, instruction.value));
                return position.manhattan(LongPoint.ORIGIN);
            } catch (ArithmeticException e) {
                throw InputException.tooLarge("the ferry's position does not fit in 64 bits");
            }
        }

        private void obey(char action, int value) {
            switch (action) {
                case 'N' -> move(Direction.UP, value);
                case 'E' -> move(Direction.RIGHT, value);
                case 'S' -> move(Direction.DOWN, value);
                case 'W' -> move(Direction.LEFT, value);
                case 'L' -> turnRight(-value);
                case 'R' -> turnRight(value);
                default -> position = position.plus(waypoint.times(value));
            }
        }

        private void move(Direction direction, int units) {
            if (movesWaypoint) {
                waypoint = waypoint.move(direction, units);
            } else {
                position = position.move(direction, units);
            }
        }

        private void turnRight(int degrees) {
            for (int left = Math.floorMod(degrees, 360); left > 0; left -= QUARTER_TURN) {
                waypoint = new LongPoint(-waypoint.y(), waypoint.x());
            }
        }
    }
}
