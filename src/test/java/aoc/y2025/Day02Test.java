package aoc.y2025;

import static org.assertj.core.api.Assertions.assertThat;

import aoc.api.Input;
import aoc.days.DayChecks;
import aoc.store.Part;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class Day02Test extends DayChecks {
    Day02Test() {
        super(Day02.class);
    }

    @Test
    void agreesWithLookingAtEveryId() {
        assertAgrees(Part.ONE, 40, Day02Test::range, input -> sumMatching(input, "(.+)\\1"));
        assertAgrees(Part.TWO, 40, Day02Test::range, input -> sumMatching(input, "(.+)\\1+"));
    }

    @Test
    void aRangeMaySpanLengthsAndLines() {
        assertThat(answer(Part.TWO, "0-11,\n98-111")).isEqualTo(String.valueOf(11 + 99 + 111));
    }

    private static String range(Random random) {
        String block = String.valueOf(1 + random.nextInt(random.nextBoolean() ? 9 : 999));
        long middle = Long.parseLong(block.repeat(1 + random.nextInt(6)));
        return Math.max(0, middle - random.nextInt(30)) + "-" + (middle + random.nextInt(30));
    }

    private static long sumMatching(Input input, String pattern) {
        return LongStream.rangeClosed(input.longs()[0], input.longs()[1])
                .filter(id -> String.valueOf(id).matches(pattern))
                .sum();
    }
}
