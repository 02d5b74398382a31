package aoc.y2023;

import aoc.api.Input;
import aoc.days.DayChecks;
import aoc.store.Part;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class Day05Test extends DayChecks {
    Day05Test() {
        super(Day05.class);
    }

    @Test
    void intervalsAgreeWithSingleSeeds() {
        assertAgrees(Part.TWO, 60, Day05Test::almanac, Day05Test::seedBySeed);
    }

    @Test
    void overlappingRulesAreRejected() {
        assertRejected(
                "seeds: 1 2\n\nseed-to-location map:\n9 0 5\n20 4 2\n", 5, 7, "this rule overlaps the one for 0..4");
    }

    private static String almanac(Random random) {
        StringBuilder text = new StringBuilder("seeds:");
        random.ints(4, 1, 20).forEach(number -> text.append(' ').append(number));
        for (String name : List.of("seed-to-soil", "soil-to-water", "water-to-location")) {
            text.append("\n\n").append(name).append(" map:");
            for (int source : new int[] {12, 0, 18, 6}) {
                text.append("\n" + random.nextInt(25) + " " + source + " " + random.nextInt(1, 7));
            }
        }
        return text.toString();
    }

    private static int seedBySeed(Input input) {
        int[] seeds = input.blocks().get(0).ints();
        IntStream numbers = IntStream.concat(
                IntStream.range(seeds[0], seeds[0] + seeds[1]), IntStream.range(seeds[2], seeds[2] + seeds[3]));
        for (Input map : input.blocks().subList(1, 4)) {
            int[] rules = map.ints();
            numbers = numbers.map(number -> convert(number, rules));
        }
        return numbers.min().orElseThrow();
    }

    private static int convert(int number, int[] rules) {
        for (int i = 0; i < rules.length; i += 3) {
            if (number >= rules[i + 1] && number < rules[i + 1] + rules[i + 2]) {
                return rules[i] + number - rules[i + 1];
            }
        }
        return number;
    }
}
