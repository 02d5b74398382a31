package aoc.y2019;

import static org.assertj.core.api.Assertions.assertThat;

import aoc.days.DayChecks;
import aoc.store.Part;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class Day21Test extends DayChecks {
    Day21Test() {
        super(Day21.class);
    }

    @Test
    void learnsAScriptForSeveralStretchesFromOneThatNeverJumps() {
        List<String> hulls =
                List.of("#####.###########", "#####...#########", "#####..#.########", "#####.#..########");
        Springscript first = Springscript.of("ABCD", "AND A J");
        assertThat(hulls).noneMatch(first::crosses);
        Springscript learnt = first.adaptedTo(hulls);
        assertThat(learnt.lines()).hasSizeLessThanOrEqualTo(15);
        assertThat(hulls).allMatch(learnt::crosses);
    }

    @Test
    void refusesAHoleThatNoJumpClears() throws IOException {
        String source = Files.readString(Path.of("src/test/resources/intcode/day21/example.asm"));
        String droid = Assembler.assemble(source.replace("text #####.#..", "text #####...."));
        assertRefused(Part.ONE, droid, "no answer: no jump clears the hole in #####....########");
    }
}
