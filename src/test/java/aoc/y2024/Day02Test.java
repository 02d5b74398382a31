package aoc.y2024;

import aoc.days.DayChecks;
import aoc.store.Part;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class Day02Test extends DayChecks {
    Day02Test() {
        super(Day02.class);
    }

    @Test
    void agreesWithDroppingEachLevelInTurn() {
        assertAgrees(
                Part.TWO,
                300,
                random -> random.ints(1 + random.nextInt(5), 1, 9)
                        .mapToObj(Integer::toString)
                        .collect(Collectors.joining(" ")),
                input -> {
                    int[] levels = input.ints();
                    return IntStream.rangeClosed(0, levels.length).anyMatch(dropped -> isSafeWithout(levels, dropped))
                            ? 1
                            : 0;
                });
    }

    private static boolean isSafeWithout(int[] levels, int dropped) {
        int[] kept = IntStream.range(0, levels.length)
                .filter(i -> i != dropped)
                .map(i -> levels[i])
                .toArray();
        List<Integer> steps = IntStream.range(1, kept.length)
                .mapToObj(i -> kept[i] - kept[i - 1])
                .toList();
        return Set.of(1, 2, 3).containsAll(steps) || Set.of(-1, -2, -3).containsAll(steps);
    }
}
