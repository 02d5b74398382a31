package aoc.y2018;

import static org.assertj.core.api.Assertions.assertThat;

import aoc.api.Input;
import aoc.days.DayChecks;
import aoc.store.Part;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class Day06Test extends DayChecks {
    Day06Test() {
        super(Day06.class);
    }

    @Test
    void takesAsFiniteTheAreasThatAWiderViewDoesNotGrow() {
        assertAgreesOn(Part.ONE, 25, Day06Test::chart, input -> {
            int[] near = areas(input.ints(), 1);
            int[] far = areas(input.ints(), 4);
            return IntStream.range(0, near.length)
                    .filter(i -> near[i] == far[i])
                    .map(i -> near[i])
                    .boxed()
                    .max(Integer::compare)
                    .map(String::valueOf)
                    .orElse(NO_ANSWER);
        });
    }

    @Test
    void countsSafeCellsBeyondTheCoordinates() {
        // A diamond of radius 9999.
        assertThat(answer(Part.TWO, "40, 70")).isEqualTo("" + (2 * 9999 * 10_000 + 1));
    }

    private static Input chart(Random random) {
        return Input.of(IntStream.range(0, 12)
                .mapToObj(i -> random.nextInt(14) + ", " + random.nextInt(14))
                .collect(Collectors.joining("\n")));
    }

    private static int[] areas(int[] xy, int margin) {
        int[] areas = new int[xy.length / 2];
        for (int y = -margin; y < 14 + margin; y++) {
            for (int x = -margin; x < 14 + margin; x++) {
                int least = Integer.MAX_VALUE;
                int owner = -1;
                for (int i = 0; i < areas.length; i++) {
                    int distance = Math.abs(xy[2 * i] - x) + Math.abs(xy[2 * i + 1] - y);
                    if (distance <= least) {
                        owner = distance < least ? i : -1;
                        least = distance;
                    }
                }
                if (owner >= 0) {
                    areas[owner]++;
                }
            }
        }
        return areas;
    }
}
