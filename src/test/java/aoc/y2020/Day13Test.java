package aoc.y2020;

import static org.assertj.core.api.Assertions.assertThat;

import aoc.api.Input;
import aoc.days.DayChecks;
import aoc.store.Part;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class Day13Test extends DayChecks {
    Day13Test() {
        super(Day13.class);
    }

    @Test
    void aBusMayLeaveAtOnce() {
        assertThat(answer(Part.ONE, "35\n7,x,9")).isEqualTo("0");
    }

    @Test
    void remaindersAgreeWithTryingEveryMinute() {
        assertAgrees(Part.TWO, 60, Day13Test::notes, Day13Test::minuteByMinute);
    }

    @Test
    void productsOnTheWayMayOutgrow64Bits() {
        // The second id is 2 more than the first, so k times the first is -2k modulo it, and k is half of the id + 1.
        assertThat(answer(Part.TWO, "2000000001,2000000003")).isEqualTo(Long.toString(2_000_000_001L * 1_000_000_002L));
        assertRefused(
                Part.TWO,
                "2000000001,2000000003,2000000005",
                "too large: the period of the timetable does not fit in 64 bits");
    }

    /** The ids are small, so places exceed them and they share factors. */
    private static String notes(Random random) {
        return "0\n" + random.nextInt(1, 12) + ",x".repeat(random.nextInt(15)) + "," + random.nextInt(1, 12)
                + ",x".repeat(random.nextInt(15)) + ",13";
    }

    private static Object minuteByMinute(Input input) {
        String[] ids = input.lines().get(1).split(",");
        IntStream times = IntStream.range(0, 11 * 11 * 13);
        for (int i = 0; i < ids.length; i++) {
            if (!ids[i].equals("x")) {
                int place = i;
                int id = Integer.parseInt(ids[i]);
                times = times.filter(time -> (time + place) % id == 0);
            }
        }
        return times.mapToObj(Integer::toString).findFirst().orElse(NO_ANSWER);
    }
}
