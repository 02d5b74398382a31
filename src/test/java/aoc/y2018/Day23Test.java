package aoc.y2018;

import static org.assertj.core.api.Assertions.assertThat;

import aoc.api.Input;
import aoc.days.DayChecks;
import aoc.store.Part;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class Day23Test extends DayChecks {
    Day23Test() {
        super(Day23.class);
    }

    @Test
    void agreesWithCountingAtEveryPoint() {
        assertAgrees(Part.TWO, 200, Day23Test::swarm, Day23Test::nearestOfTheBest);
    }

    @Test
    void isQuickAlongHugeFacesThatNearlyTouch() {
        String bots =
                "pos=<100000000,100000000,100000000>, r=149999999\npos=<200000000,200000000,200000000>, r=150000000";
        assertThat(answer(Part.TWO, bots)).isEqualTo("150000001");
        assertThat(answer(Part.TWO, bots.replace("149999999", "150000000"))).isEqualTo("450000000");
    }

    private static String swarm(Random random) {
        return IntStream.range(0, random.nextInt(1, 12))
                .mapToObj(i -> "pos=<" + random.nextInt(-3, 4) + "," + random.nextInt(-3, 4) + ","
                        + random.nextInt(-3, 4) + ">, r=" + random.nextInt(5))
                .collect(Collectors.joining("\n"));
    }

    private static int nearestOfTheBest(Input input) {
        int[] bots = input.ints();
        int most = 0;
        int nearest = 0;
        for (int x = -7; x <= 7; x++) {
            for (int y = -7; y <= 7; y++) {
                for (int z = -7; z <= 7; z++) {
                    int count = 0;
                    for (int i = 0; i < bots.length; i += 4) {
                        int away = Math.abs(x - bots[i]) + Math.abs(y - bots[i + 1]) + Math.abs(z - bots[i + 2]);
                        count += away <= bots[i + 3] ? 1 : 0;
                    }
                    int distance = Math.abs(x) + Math.abs(y) + Math.abs(z);
                    if (count > most || (count == most && distance < nearest)) {
                        most = count;
                        nearest = distance;
                    }
                }
            }
        }
        return nearest;
    }
}
