package aoc.y2017;

import static org.assertj.core.api.Assertions.assertThat;

import aoc.days.DayChecks;
import aoc.store.Part;
import java.util.List;
import org.junit.jupiter.api.Test;

class Day19Test extends DayChecks {
    Day19Test() {
        super(Day19.class);
    }

    @Test
    void findsTheStartInATrimmedFileEvenUnderACrossing() {
        String diagram = """
                    |
                 Z-----+
                    |  Y
                    +X-+
                """;
        for (String saved : List.of(
                diagram, diagram.strip(), diagram.replace("Z-----", "Z--|--").strip())) {
            assertThat(answer(Part.ONE, saved)).isEqualTo("XYZ");
            assertThat(answer(Part.TWO, saved)).isEqualTo("15");
        }
    }

    @Test
    void findsTheStartInATrimmedFileAboveACorner() {
        assertThat(answer(Part.ONE, "|\n +-A-+\n B")).isEqualTo("AB");
    }

    @Test
    void rejectsAStartThatCouldBelongToEitherOfTwoTubes() {
        assertRejected("|\n | |\n A B", 1, 1, "no tube is below the start: has this line lost its indent?");
    }
}
