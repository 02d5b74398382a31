package aoc.y2016;

import aoc.api.Input;
import aoc.days.DayChecks;
import aoc.store.Part;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class Day16Test extends DayChecks {
    Day16Test() {
        super(Day16.class);
    }

    @Test
    void agreesWithBuildingTheData() {
        assertAgreesOn(Part.ONE, 60, Day16Test::disk, Day16Test::literal);
    }

    private static Input disk(Random random) {
        String seed = Integer.toBinaryString(2 + random.nextInt(500)).substring(1);
        int length = (1 + random.nextInt(9)) << (1 + random.nextInt(5));
        return Input.of(seed, Map.of("length1", String.valueOf(length)));
    }

    private static String literal(Input input) {
        int length = input.param("length1", 0);
        StringBuilder data = new StringBuilder(input.text().strip());
        while (data.length() < length) {
            data.append('0');
            for (int i = data.length() - 2; i >= 0; i--) {
                data.append(data.charAt(i) == '0' ? '1' : '0');
            }
        }
        for (; length % 2 == 0; length /= 2) {
            for (int i = 0; i < length; i += 2) {
                data.setCharAt(i / 2, data.charAt(i) == data.charAt(i + 1) ? '1' : '0');
            }
        }
        return data.substring(0, length);
    }
}
