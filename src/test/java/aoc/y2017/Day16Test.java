package aoc.y2017;

import static org.assertj.core.api.Assertions.assertThat;

import aoc.api.Input;
import aoc.days.DayChecks;
import aoc.store.Part;
import java.util.Map;
import org.junit.jupiter.api.Test;

class Day16Test extends DayChecks {
    Day16Test() {
        super(Day16.class);
    }

    @Test
    void takesMovesOfAllKindsAmongFiveProgramsForAnExample() {
        assertThat(answer(Part.ONE, "s2,x0/4,pa/d")).isEqualTo("cedba");
        assertThat(answer(Part.ONE, "s2")).isEqualTo("opabcdefghijklmn");
    }

    @Test
    void repeatsPlacesAndNamesApart() {
        assertThat(answer(Part.TWO, Input.of("s1,pa/b", Map.of("programs", "3", "dances", "2"))))
                .isEqualTo("bca");
    }
}
