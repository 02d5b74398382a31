package aoc.y2018;

import aoc.api.Input;
import aoc.days.DayChecks;
import aoc.store.Part;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class Day09Test extends DayChecks {
    Day09Test() {
        super(Day09.class);
    }

    @Test
    void agreesWithARealCircle() {
        assertAgrees(
                Part.ONE,
                30,
                random -> random.nextInt(1, 50) + " players; last marble is worth " + random.nextInt(2000) + " points",
                Day09Test::highScore);
    }

    private static long highScore(Input input) {
        long[] scores = new long[input.ints()[0]];
        int last = input.ints()[1];
        List<Integer> circle = new ArrayList<>(List.of(0));
        for (int marble = 1, at = 0; marble <= last; marble++) {
            if (marble % 23 == 0) {
                at = Math.floorMod(at - 7, circle.size());
                scores[marble % scores.length] += marble + circle.remove(at);
            } else {
                at = (at + 1) % circle.size() + 1;
                circle.add(at, marble);
            }
        }
        return Arrays.stream(scores).max().orElseThrow();
    }
}
