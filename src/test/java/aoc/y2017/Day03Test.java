package aoc.y2017;

import aoc.days.DayChecks;
import aoc.kit.geometry.Direction;
import aoc.kit.geometry.Point;
import aoc.store.Part;
import org.junit.jupiter.api.Test;

class Day03Test extends DayChecks {
    Day03Test() {
        super(Day03.class);
    }

    @Test
    void theFormulaAgreesWithWalkingTheSpiral() {
        assertAgrees(Part.ONE, 100, random -> "" + (1 + random.nextInt(130)), input -> {
            Point at = Point.ORIGIN;
            Direction heading = Direction.RIGHT;
            for (int leg = 2, left = input.ints()[0] - 1; left > 0; left -= leg / 2, leg++) {
                at = at.move(heading, Math.min(left, leg / 2));
                heading = heading.turnLeft();
            }
            return at.manhattan(Point.ORIGIN);
        });
    }
}
