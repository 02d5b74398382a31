package aoc.y2017;

import static org.assertj.core.api.Assertions.assertThat;

import aoc.api.Input;
import aoc.api.InputException;
import aoc.days.DayChecks;
import aoc.kit.geometry.Point;
import aoc.kit.text.Line;
import aoc.store.Part;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class Day20Test extends DayChecks {
    Day20Test() {
        super(Day20.class);
    }

    @Test
    void agreesWithTickingACrowdedSwarm() {
        assertAgrees(Part.TWO, 30, Day20Test::swarm, Day20Test::survivors);
    }

    @Test
    void findsACollisionAfterAMillionTicks() {
        assertThat(answer(Part.TWO, "p=<0,0,0>, v=<1,0,0>, a=<0,1,0>\np=<1000000,0,0>, v=<0,0,0>, a=<0,1,0>"))
                .isEqualTo("0");
    }

    @Test
    void ranksEqualAccelerationsByVelocityAlongThem() {
        assertThat(answer(Part.ONE, "p=<0,0,0>, v=<0,0,0>, a=<1,0,0>\np=<0,900,0>, v=<0,5,0>, a=<0,-1,0>"))
                .isEqualTo("1");
    }

    @Test
    void refusesATieInTheLongRun() {
        assertRefused(
                Part.ONE,
                "p=<1,0,0>, v=<0,0,0>, a=<1,0,0>\np=<0,0,1>, v=<0,0,0>, a=<0,1,0>",
                InputException.noAnswer("particles 0 and 1 stay equally near").getMessage());
    }

    private static String swarm(Random random) {
        return IntStream.range(0, 12)
                .mapToObj(i -> "p=<%d,%d,0>, v=<%d,%d,0>, a=<%d,0,0>"
                        .formatted(
                                random.nextInt(-4, 5),
                                random.nextInt(2),
                                random.nextInt(-2, 3),
                                random.nextInt(2),
                                random.nextInt(-1, 2)))
                .collect(Collectors.joining("\n"));
    }

    private static int survivors(Input input) {
        List<int[]> swarm =
                new ArrayList<>(input.lines().stream().map(Line::ints).toList());
        for (int tick = 0; tick < 20; tick++) {
            List<Point> places = new ArrayList<>();
            for (int[] particle : swarm) {
                for (int i = 5; i >= 0; i--) {
                    particle[i] += particle[i + 3];
                }
                places.add(new Point(particle[0], particle[1]));
            }
            swarm.removeIf(it -> Collections.frequency(places, new Point(it[0], it[1])) > 1);
        }
        return swarm.size();
    }
}
