package aoc.y2020;

import static org.assertj.core.api.Assertions.assertThat;

import aoc.api.Input;
import aoc.days.DayChecks;
import aoc.store.Part;
import java.util.Map;
import org.junit.jupiter.api.Test;

class Day09Test extends DayChecks {
    Day09Test() {
        super(Day09.class);
    }

    @Test
    void aShortListIsTakenForAnExample() {
        Input input = Input.of("1\n2\n3\n4\n5\n9\n15");
        assertThat(answer(Part.ONE, input)).isEqualTo("15");
        assertThat(answer(Part.TWO, input)).isEqualTo("6");
        assertThat(input.notes()).anyMatch(note -> note.contains("preamble is taken as 5"));
    }

    @Test
    void aPairNeedsDifferentValues() {
        assertThat(answer(Part.ONE, Input.of("4\n4\n8\n99", Map.of("preamble", "2"))))
                .isEqualTo("8");
    }
}
