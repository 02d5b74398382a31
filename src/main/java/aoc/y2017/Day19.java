package aoc.y2017;

import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.geometry.Direction;
import aoc.kit.geometry.Grid;
import aoc.kit.geometry.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Follows a packet down a diagram of tubes, and gives the letters that it passes and the steps that it takes.
 *
 * <p>The packet goes straight on while it can, which takes it through crossings. Where it cannot, a {@code +} or a
 * letter lets it turn. O(cells). A path that forks or never ends is refused.
 */
@Title("A Series of Tubes")
public final class Day19 implements Solution<Grid> {
    private record Trip(String letters, int steps) {}

    @Override
    public Grid parse(Input input) {
        input.forEachLine(line -> {
            if (!line.atLineEnd()) {
                line.nextRun(" |-+ABCDEFGHIJKLMNOPQRSTUVWXYZ");
            }
        });
        Grid diagram = Grid.parse(input);
        if (!diagram.row(0).strip().equals("|")) {
            throw input.errorAt(0, "the top row must hold just one '|', where the path starts");
        }
        return withIndent(diagram, input);
    }

    /** A file that was saved trimmed has lost its first line's indent. The tube that leads up shows how much. */
    private static Grid withIndent(Grid diagram, Input input) {
        if (diagram.get(0, 0) != '|' || diagram.getOrDefault(0, 1, '|') != ' ') {
            return diagram;
        }
        int[] starts = IntStream.range(0, diagram.width())
                .filter(x -> leadsToTop(diagram, x))
                .toArray();
        if (starts.length != 1) {
            throw input.errorAt(0, "no tube is below the start: has this line lost its indent?");
        }
        diagram.set(0, 0, ' ');
        diagram.set(starts[0], 0, '|');
        return diagram;
    }

    /** Whether a tube comes up this column to the top row, perhaps from a corner or under others that cross it. */
    private static boolean leadsToTop(Grid diagram, int x) {
        int y = 1;
        while (diagram.getOrDefault(x, y, ' ') == '-') {
            y++;
        }
        char tube = diagram.getOrDefault(x, y, ' ');
        return tube == '|' || (tube == '+' && diagram.getOrDefault(x, y + 1, ' ') == ' ');
    }

    @Override
    public String part1(Grid diagram) {
        String letters = follow(diagram).letters;
        if (letters.isEmpty()) {
            throw InputException.noAnswer("the path passes no letter");
        }
        return letters;
    }

    @Override
    public Integer part2(Grid diagram) {
        return follow(diagram).steps;
    }

    private static Trip follow(Grid diagram) {
        StringBuilder letters = new StringBuilder();
        Point at = diagram.pointOf('|');
        Direction heading = Direction.DOWN;
        for (int steps = 1; steps <= Direction.ALL.size() * diagram.size(); steps++) {
            if (Character.isLetter(diagram.get(at))) {
                letters.append(diagram.get(at));
            }
            if (beside(diagram, at, heading) == ' ') {
                List<Direction> turns = turns(diagram, at, heading);
                if (turns.isEmpty()) {
                    return new Trip(letters.toString(), steps);
                }
                if (turns.size() > 1) {
                    throw InputException.noAnswer(
                            "the path forks at line " + (at.y() + 1) + ", column " + (at.x() + 1));
                }
                heading = turns.get(0);
            }
            at = at.move(heading);
        }
        throw InputException.noAnswer("the path never ends");
    }

    private static List<Direction> turns(Grid diagram, Point at, Direction heading) {
        char here = diagram.get(at);
        List<Direction> turns = new ArrayList<>(List.of(heading.turnLeft(), heading.turnRight()));
        turns.removeIf(turn -> here == '|' || here == '-' || beside(diagram, at, turn) == ' ');
        // A tube that runs alongside is the way on only from a corner that has no other.
        if (here != '+' || turns.size() > 1) {
            char alongside = heading.isHorizontal() ? '-' : '|';
            turns.removeIf(turn -> beside(diagram, at, turn) == alongside);
        }
        return turns;
    }

    private static char beside(Grid diagram, Point at, Direction side) {
        return diagram.getOrDefault(at.x() + side.dx(), at.y() + side.dy(), ' ');
    }
}
