package aoc.y2016;

import static org.assertj.core.api.Assertions.assertThat;

import aoc.days.DayChecks;
import aoc.store.Part;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class Day19Test extends DayChecks {
    Day19Test() {
        super(Day19.class);
    }

    @Test
    void agreesWithPlayingEveryCircleUpToAHundred() {
        for (Part part : Part.values()) {
            for (int elves = 1; elves <= 100; elves++) {
                List<Integer> circle =
                        new ArrayList<>(IntStream.rangeClosed(1, elves).boxed().toList());
                while (circle.size() > 1) {
                    circle.remove(part == Part.ONE ? 1 : circle.size() / 2);
                    circle.add(circle.remove(0));
                }
                assertThat(answer(part, String.valueOf(elves)))
                        .as("%s, %d elves", part, elves)
                        .isEqualTo(circle.get(0).toString());
            }
        }
    }
}
