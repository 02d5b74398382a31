package aoc.y2018;

import static org.assertj.core.api.Assertions.assertThat;

import aoc.days.DayChecks;
import aoc.store.Part;
import java.util.List;
import org.junit.jupiter.api.Test;

class Day13Test extends DayChecks {
    Day13Test() {
        super(Day13.class);
    }

    @Test
    void restoresTheIndentOfATrimmedFile() {
        String tracks = """
                   /->-<\\
                /--+-\\  |
                |  \\-+--/
                \\->--/
                """;
        for (String saved : List.of(tracks, tracks.strip())) {
            assertThat(answer(Part.ONE, saved)).isEqualTo("6,0");
            assertThat(answer(Part.TWO, saved)).isEqualTo("3,3");
        }
    }

    @Test
    void leavesACornerThatBelongsInTheFirstColumn() {
        assertThat(answer(Part.ONE, "/>-<\\ /\\\n\\---/ ||\n      \\/")).isEqualTo("2,0");
    }
}
