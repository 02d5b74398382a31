package aoc.y2022;

import static org.assertj.core.api.Assertions.assertThat;

import aoc.api.Input;
import aoc.days.DayContract;
import aoc.store.Part;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class Day04Test extends DayContract {
    Day04Test() {
        super(Day04.class);
    }

    @Override
    protected String generate(Random random) {
        StringBuilder text = new StringBuilder();
        long lowest = random.nextBoolean() ? 5 : Integer.MAX_VALUE - 4L;
        for (int pairs = random.nextInt(1, 10); pairs > 0; pairs--) {
            text.append(range(lowest, random) + "," + range(lowest, random) + "\n");
        }
        return text.toString();
    }

    private static String range(long lowest, Random random) {
        long start = lowest + random.nextInt(8);
        return start + "-" + (start + random.nextInt(5));
    }

    @Override
    protected Object referencePart1(Input input) {
        return countPairs(input, (one, other) -> one.containsAll(other) || other.containsAll(one));
    }

    @Override
    protected Object referencePart2(Input input) {
        return countPairs(input, (one, other) -> !Collections.disjoint(one, other));
    }

    private static long countPairs(Input input, BiPredicate<List<Long>, List<Long>> rule) {
        return input.lines().stream()
                .map(line -> line.split("[-,]"))
                .filter(ends -> rule.test(sections(ends[0], ends[1]), sections(ends[2], ends[3])))
                .count();
    }

    private static List<Long> sections(String start, String end) {
        return LongStream.rangeClosed(Long.parseLong(start), Long.parseLong(end))
                .boxed()
                .toList();
    }

    @Test
    void aPairIsTwoRangesThatRunUpward() {
        assertRejected("1-2,3-4\n1-2,3", 2, 6, "expected '-', found the end of the input");
        assertRejected("1-2,7-4", 1, 7, "expected a number from 7 to 9223372036854775807, found 4");
    }

    @Test
    void aRangeMayBeAsLongAsFitsIn64Bits() {
        assertThat(answer(Part.ONE, "0-" + Long.MAX_VALUE + ",5-6")).isEqualTo("1");
    }
}
