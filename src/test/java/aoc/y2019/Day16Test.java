package aoc.y2019;

import aoc.api.Input;
import aoc.days.DayChecks;
import aoc.store.Part;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class Day16Test extends DayChecks {
    Day16Test() {
        super(Day16.class);
    }

    @Test
    void agreesWithRunningSumsToTheEnd() {
        assertAgreesOn(Part.TWO, 25, Day16Test::signal, input -> {
            int offset = Integer.parseInt(input.text().substring(0, 7));
            int[] tail = input.text()
                    .repeat(10_000)
                    .substring(offset)
                    .chars()
                    .map(c -> c - '0')
                    .toArray();
            for (int phase = input.param("phases", 100); phase > 0; phase--) {
                for (int i = tail.length - 2; i >= 0; i--) {
                    tail[i] = (tail[i] + tail[i + 1]) % 10;
                }
            }
            return Arrays.stream(tail, 0, 8).mapToObj(Integer::toString).collect(Collectors.joining());
        });
    }

    @Test
    void refusesAMessageOutsideTheSecondHalf() {
        assertRefused(Part.TWO, "00399991", "the offset 39999 must be in the second half of the 80000 digits");
        assertRefused(Part.TWO, "00799931", "no answer: the message at offset 79993 runs past the 80000 digits");
    }

    private static Input signal(Random random) {
        int length = 8 + random.nextInt(6);
        int offset = length * 10_000 - 8 - random.nextInt(1 << random.nextInt(13));
        String rest = random.ints(length - 7, 0, 10).mapToObj(Integer::toString).collect(Collectors.joining());
        return Input.of(
                String.valueOf(10_000_000 + offset).substring(1) + rest, Map.of("phases", "" + random.nextInt(140)));
    }
}
