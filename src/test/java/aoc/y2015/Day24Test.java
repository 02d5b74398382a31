package aoc.y2015;

import static org.assertj.core.api.Assertions.assertThat;

import aoc.days.DayChecks;
import aoc.store.Part;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class Day24Test extends DayChecks {
    Day24Test() {
        super(Day24.class);
    }

    @Test
    void agreesWithTryingEveryWayToLoad() {
        assertAgrees(Part.ONE, 60, random -> packages(random, 3), input -> best(input.ints(), 3));
        assertAgrees(Part.TWO, 60, random -> packages(random, 4), input -> best(input.ints(), 4));
    }

    @Test
    void aFirstGroupCountsOnlyIfTheRestSplits() {
        assertRefused(Part.ONE, "6\n4\n4\n4", "no answer: the packages do not split into 3 groups of equal weight");
        // 1 + 23 + 4 weigh a third and would give 92, but what they leave cannot be halved.
        assertThat(answer(Part.ONE, "1\n2\n3\n4\n7\n10\n14\n20\n23")).isEqualTo("138");
    }

    private static String packages(Random random, int groups) {
        int[] weights = random.ints(2 * groups + 2, 1, 9).toArray();
        weights[0] += Math.floorMod(-Arrays.stream(weights).sum(), groups);
        return Arrays.stream(weights).mapToObj(Integer::toString).collect(Collectors.joining("\n"));
    }

    private static Object best(int[] weights, int groups) {
        int[] room = new int[groups];
        Arrays.fill(room, Arrays.stream(weights).sum() / groups);
        long[] bySize = new long[weights.length + 1];
        Arrays.fill(bySize, Long.MAX_VALUE);
        load(Arrays.stream(weights).sorted().toArray(), weights.length - 1, room, 0, 1, bySize);
        return Arrays.stream(bySize)
                .filter(product -> product < Long.MAX_VALUE)
                .mapToObj(Long::toString)
                .findFirst()
                .orElse(NO_ANSWER);
    }

    private static void load(int[] weights, int next, int[] room, int size, long product, long[] bySize) {
        if (next < 0) {
            bySize[size] = Math.min(bySize[size], product);
            return;
        }
        for (int group = 0; group < room.length; group++) {
            if (room[group] >= weights[next]) {
                room[group] -= weights[next];
                load(
                        weights,
                        next - 1,
                        room,
                        group == 0 ? size + 1 : size,
                        group == 0 ? product * weights[next] : product,
                        bySize);
                room[group] += weights[next];
            }
        }
    }
}
