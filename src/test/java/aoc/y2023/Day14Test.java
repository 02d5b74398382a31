package aoc.y2023;

import aoc.days.DayChecks;
import aoc.kit.geometry.Grid;
import aoc.kit.geometry.Point;
import aoc.kit.math.Cycle;
import aoc.store.Part;
import java.util.Random;
import org.junit.jupiter.api.Test;

class Day14Test extends DayChecks {
    Day14Test() {
        super(Day14.class);
    }

    @Test
    void keptStacksAgreeWithRollingEveryRock() {
        assertAgrees(Part.TWO, 40, Day14Test::platform, input -> {
            Grid last = Cycle.find(Grid.parse(input), Day14Test::spin).stateAfter(1_000_000_000);
            return last.findAll('O').stream()
                    .mapToInt(rock -> last.height() - rock.y())
                    .sum();
        });
    }

    private static String platform(Random random) {
        Grid platform = new Grid(1 + random.nextInt(9), 1 + random.nextInt(9), '.');
        platform.points().forEach(cell -> platform.set(cell, "....OO#".charAt(random.nextInt(7))));
        return platform.toString();
    }

    private static Grid spin(Grid before) {
        Grid platform = before.copy();
        for (int turn = 0; turn < 4; turn++) {
            for (Point rock : platform.findAll('O')) {
                for (int y = rock.y(); y > 0 && platform.get(rock.x(), y - 1) == '.'; y--) {
                    platform.set(rock.x(), y, '.');
                    platform.set(rock.x(), y - 1, 'O');
                }
            }
            platform = platform.turnRight();
        }
        return platform;
    }
}
