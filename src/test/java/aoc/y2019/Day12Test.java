package aoc.y2019;

import aoc.days.DayChecks;
import aoc.store.Part;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class Day12Test extends DayChecks {
    Day12Test() {
        super(Day12.class);
    }

    @Test
    void agreesWithWaitingForTheWholePeriod() {
        assertAgrees(Part.TWO, 20, Day12Test::moons, input -> {
            int[] start = input.ints();
            int[] positions = start.clone();
            int[] velocities = new int[start.length];
            int steps = 0;
            do {
                for (int i = 0; i < start.length; i++) {
                    for (int other = i % 3; other < start.length; other += 3) {
                        velocities[i] += Integer.compare(positions[other], positions[i]);
                    }
                }
                Arrays.setAll(positions, i -> positions[i] + velocities[i]);
                steps++;
            } while (!Arrays.equals(positions, start) || !Arrays.equals(velocities, new int[start.length]));
            return steps;
        });
    }

    private static String moons(Random random) {
        return IntStream.rangeClosed(0, random.nextInt(4))
                .mapToObj(
                        i -> "<x=" + random.nextInt(4) + ", y=" + -random.nextInt(3) + ", z=" + random.nextInt(2) + ">")
                .collect(Collectors.joining("\n"));
    }
}
