package aoc.y2018;

import aoc.days.DayChecks;
import aoc.store.Part;
import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class Day01Test extends DayChecks {
    Day01Test() {
        super(Day01.class);
    }

    @Test
    void theFirstMeetingAgreesWithRepeatingTheList() {
        assertAgrees(Part.TWO, 200, Day01Test::changes, input -> {
            int[] changes = input.ints();
            Set<Integer> seen = new HashSet<>();
            int frequency = 0;
            for (int time = 0; time < 60 * changes.length; time++) {
                if (!seen.add(frequency)) {
                    return frequency;
                }
                frequency += changes[time % changes.length];
            }
            return NO_ANSWER;
        });
    }

    private static String changes(Random random) {
        return random.ints(1 + random.nextInt(6), -9, 10)
                .mapToObj(Integer::toString)
                .collect(Collectors.joining("\n"));
    }
}
