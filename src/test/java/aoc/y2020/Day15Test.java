package aoc.y2020;

import static org.assertj.core.api.Assertions.assertThat;

import aoc.api.Input;
import aoc.days.DayChecks;
import aoc.store.Part;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class Day15Test extends DayChecks {
    Day15Test() {
        super(Day15.class);
    }

    @Test
    void aGameMayEndOnAnyTurn() {
        List<String> spoken = IntStream.rangeClosed(1, 10)
                .mapToObj(turns -> answer(Part.ONE, Input.of("5,1", Map.of("turns", "" + turns))))
                .toList();
        assertThat(String.join(",", spoken)).isEqualTo("5,1,0,0,1,3,0,3,2,0");
    }

    @Test
    void largeNumbersAgreeWithAPlainMap() {
        Map<Integer, Integer> lastTurn = new HashMap<>(Map.of(4, 1, 65_536, 2));
        int number = 4;
        for (int turn = 3; turn < 400_000; turn++) {
            Integer before = lastTurn.put(number, turn);
            number = before == null ? 0 : turn - before;
        }
        assertThat(answer(Part.TWO, Input.of("4,65536,4", Map.of("longTurns", "400000"))))
                .isEqualTo("" + number);
    }
}
