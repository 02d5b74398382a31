package aoc.y2021;

import aoc.days.DayChecks;
import aoc.store.Part;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class Day17Test extends DayChecks {
    Day17Test() {
        super(Day17.class);
    }

    @Test
    void agreesWithFiringEveryShot() {
        assertAgrees(Part.ONE, 40, Day17Test::target, input -> Collections.max(heightsOfHits(input.ints())));
        assertAgrees(
                Part.TWO,
                40,
                Day17Test::target,
                input -> heightsOfHits(input.ints()).size());
    }

    private static String target(Random random) {
        int x = 1 + random.nextInt(25);
        int y = -1 - random.nextInt(10);
        return "target area: x=" + x + ".." + (x + random.nextInt(4)) + ", y=" + (y - random.nextInt(4)) + ".." + y;
    }

    private static List<Integer> heightsOfHits(int[] target) {
        List<Integer> heights = new ArrayList<>();
        for (int forward = 0; forward < 32; forward++) {
            for (int up = -20; up < 20; up++) {
                int x = 0;
                int y = 0;
                int highest = 0;
                for (int step = 0; y >= target[2]; step++) {
                    x += Math.max(0, forward - step);
                    y += up - step;
                    highest = Math.max(highest, y);
                    if (x >= target[0] && x <= target[1] && y >= target[2] && y <= target[3]) {
                        heights.add(highest);
                        break;
                    }
                }
            }
        }
        return heights;
    }
}
