package aoc.y2024;

import aoc.days.DayChecks;
import aoc.kit.geometry.Direction;
import aoc.kit.geometry.Grid;
import aoc.kit.geometry.Point;
import aoc.store.Part;
import java.util.Random;
import org.junit.jupiter.api.Test;

class Day06Test extends DayChecks {
    Day06Test() {
        super(Day06.class);
    }

    @Test
    void agreesWithAWalkForEachObstacle() {
        assertAgrees(Part.TWO, 150, Day06Test::lab, input -> {
            Grid lab = Grid.parse(input);
            return loops(lab, new Point(-9, -9))
                    ? NO_ANSWER
                    : lab.findAll('.').stream().filter(cell -> loops(lab, cell)).count();
        });
    }

    @Test
    void refusesAGuardWhoIsWalledIn() {
        assertRefused(Part.ONE, ".#.\n#^#\n.#.", "no answer: the guard never leaves the lab");
    }

    private static String lab(Random random) {
        Grid lab = new Grid(1 + random.nextInt(8), 1 + random.nextInt(8), '.');
        random.ints(lab.size() / 3, 0, lab.size()).forEach(cell -> lab.set(cell, '#'));
        lab.set(random.nextInt(lab.size()), '^');
        return lab.toString();
    }

    private static boolean loops(Grid lab, Point obstacle) {
        Point guard = lab.pointOf('^');
        Direction facing = Direction.UP;
        for (int moves = 0; moves <= 4 * lab.size() && lab.contains(guard); moves++) {
            Point ahead = guard.move(facing);
            if (ahead.equals(obstacle) || lab.getOrDefault(ahead, '.') == '#') {
                facing = facing.turnRight();
            } else {
                guard = ahead;
            }
        }
        return lab.contains(guard);
    }
}
