package aoc.y2021;

import static org.assertj.core.api.Assertions.assertThat;

import aoc.api.Input;
import aoc.days.DayChecks;
import aoc.kit.geometry.Point3;
import aoc.store.Part;
import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class Day22Test extends DayChecks {
    Day22Test() {
        super(Day22.class);
    }

    @Test
    void agreesWithSwitchingEachCubeAtTheEdgeOfTheCentre() {
        assertAgrees(Part.ONE, 25, Day22Test::steps, input -> cubesOn(input, 50));
        assertAgrees(Part.TWO, 25, Day22Test::steps, input -> cubesOn(input, 99));
    }

    @Test
    void countsTheLargestReactor() {
        String all = "on x=-1000000..1000000,y=-1000000..1000000,z=-1000000..1000000\n";
        assertThat(answer(Part.TWO, all.repeat(100))).isEqualTo("8000012000006000001");
    }

    private static String steps(Random random) {
        return IntStream.range(0, 8)
                .mapToObj(i -> (random.nextInt(3) == 0 ? "off" : "on") + " x=" + range(random) + ",y=" + range(random)
                        + ",z=" + range(random))
                .collect(Collectors.joining("\n"));
    }

    private static String range(Random random) {
        int first = 47 + random.nextInt(5);
        return first + ".." + (first + random.nextInt(5));
    }

    private static int cubesOn(Input input, int limit) {
        Set<Point3> on = new HashSet<>();
        for (String line : input.lines()) {
            int[] at = Input.of(line).ints();
            Set<Point3> cubes = new HashSet<>();
            for (int x = at[0]; x <= Math.min(at[1], limit); x++) {
                for (int y = at[2]; y <= Math.min(at[3], limit); y++) {
                    for (int z = at[4]; z <= Math.min(at[5], limit); z++) {
                        cubes.add(new Point3(x, y, z));
                    }
                }
            }
            on.removeAll(cubes);
            if (line.startsWith("on")) {
                on.addAll(cubes);
            }
        }
        return on.size();
    }
}
