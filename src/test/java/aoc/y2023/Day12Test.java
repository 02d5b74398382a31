package aoc.y2023;

import aoc.days.DayChecks;
import aoc.store.Part;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class Day12Test extends DayChecks {
    Day12Test() {
        super(Day12.class);
    }

    @Test
    void shiftsAgreeWithTryingEveryFilling() {
        assertAgrees(Part.ONE, 150, Day12Test::row, input -> {
            String[] fields = input.lines().get(0).split(" ");
            return fillings(fields[0], input.ints());
        });
    }

    @Test
    void aCountPast64BitsIsRefused() {
        assertRefused(
                Part.TWO, "?".repeat(30) + " 1,1,1,1,1,1", "too large: the counts of arrangements must fit in 64 bits");
    }

    private static String row(Random random) {
        StringBuilder springs = new StringBuilder();
        random.ints(random.nextInt(3, 9), 0, 5).forEach(spring -> springs.append(".#???".charAt(spring)));
        return springs + " "
                + random.ints(random.nextInt(1, 3), 1, 4)
                        .mapToObj(Integer::toString)
                        .collect(Collectors.joining(","));
    }

    private static int fillings(String springs, int[] groups) {
        int unknown = springs.indexOf('?');
        if (unknown < 0) {
            int[] found = Arrays.stream(springs.split("\\."))
                    .mapToInt(String::length)
                    .filter(size -> size > 0)
                    .toArray();
            return Arrays.equals(found, groups) ? 1 : 0;
        }
        String before = springs.substring(0, unknown);
        String after = springs.substring(unknown + 1);
        return fillings(before + '.' + after, groups) + fillings(before + '#' + after, groups);
    }
}
