package aoc.y2017;

import aoc.api.Input;
import aoc.days.DayChecks;
import aoc.store.Part;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class Day10Test extends DayChecks {
    Day10Test() {
        super(Day10.class);
    }

    @Test
    void theSlidingWindowAgreesWithSwapsInARing() {
        assertAgreesOn(Part.ONE, 30, Day10Test::lengths, input -> {
            int size = input.param("marks", 0);
            List<Integer> ring =
                    new ArrayList<>(IntStream.range(0, size).boxed().toList());
            int position = 0;
            int skip = 0;
            for (int length : input.ints()) {
                for (int i = 0; i < length / 2; i++) {
                    Collections.swap(ring, (position + i) % size, (position + length - 1 - i) % size);
                }
                position += length + skip++;
            }
            return ring.get(0) * ring.get(1);
        });
    }

    private static Input lengths(Random random) {
        int size = random.nextBoolean() ? 256 : 2 + random.nextInt(20);
        String text = random.ints(70, 0, size + 1).mapToObj(Integer::toString).collect(Collectors.joining(","));
        return Input.of(text, Map.of("marks", "" + size));
    }
}
