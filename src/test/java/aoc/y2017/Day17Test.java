package aoc.y2017;

import aoc.api.Input;
import aoc.days.DayChecks;
import aoc.store.Part;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class Day17Test extends DayChecks {
    Day17Test() {
        super(Day17.class);
    }

    @Test
    void agreesWithARealRing() {
        assertAgreesOn(Part.ONE, 60, Day17Test::spinlock, input -> after(input, input.param("insertions", 0)));
        assertAgreesOn(Part.TWO, 60, Day17Test::spinlock, input -> after(input, 0));
    }

    private static Input spinlock(Random random) {
        return Input.of("" + random.nextInt(1, 20), Map.of("insertions", "" + random.nextInt(1, 200)));
    }

    private static int after(Input input, int wanted) {
        int steps = input.ints()[0];
        int last = input.param("insertions", 0);
        List<Integer> ring = new ArrayList<>(List.of(0));
        for (int value = 1, place = 0; value <= last; value++) {
            place = (place + steps) % ring.size() + 1;
            ring.add(place, value);
        }
        return ring.get((ring.indexOf(wanted) + 1) % ring.size());
    }
}
