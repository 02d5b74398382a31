package aoc.y2015;

import aoc.days.DayChecks;
import aoc.store.Part;
import org.junit.jupiter.api.Test;

class Day20Test extends DayChecks {
    private static final int HOUSES = 20_000;

    Day20Test() {
        super(Day20.class);
    }

    @Test
    void agreesWithSendingOutTheElves() {
        assertAgreesWithElves(Part.ONE, 10, HOUSES);
        assertAgreesWithElves(Part.TWO, 11, 50);
    }

    private void assertAgreesWithElves(Part part, int gift, int visits) {
        int[] presents = new int[HOUSES + 1];
        for (int elf = 1; elf <= HOUSES; elf++) {
            for (int visit = 1; visit <= visits && visit * elf <= HOUSES; visit++) {
                presents[visit * elf] += gift * elf;
            }
        }
        assertAgrees(part, 100, random -> "" + (1 + random.nextInt(1 << random.nextInt(3, 20))), input -> {
            int wanted = input.ints()[0];
            int house = 1;
            while (presents[house] < wanted) {
                house++;
            }
            return house;
        });
    }
}
