package aoc.y2019;

import static org.assertj.core.api.Assertions.assertThat;

import aoc.days.DayChecks;
import aoc.store.Part;
import org.junit.jupiter.api.Test;

class Day20Test extends DayChecks {
    Day20Test() {
        super(Day20.class);
    }

    @Test
    void endsWhenEveryPathLeadsDeeper() {
        String maze = String.join(
                "\n",
                "   A     X",
                "   A     Y",
                "  #.#####.#",
                "  #.......#",
                "  #.#####.#",
                "  #.#   #.#",
                "  #..XY #.#",
                "  ###   ###",
                "  #########",
                "  #######..ZZ",
                "  #########");
        assertRefused(Part.TWO, maze, "no answer: no path leads from AA to ZZ");
    }

    @Test
    void countsAPortalOnlyIfItsLevelIsMadeUpFor() {
        String maze = String.join(
                "\n",
                "   A     X",
                "   A     Y",
                "  #.#####.#",
                "  #.#####..ZZ",
                "  #.#####.#",
                "  #.#   #.#",
                "  #..XY #.#",
                "  #.#   #.#",
                "  #.#####.#",
                "  #.......#",
                "  #########");
        assertThat(answer(Part.ONE, maze)).isEqualTo("8");
        assertThat(answer(Part.TWO, maze)).isEqualTo("20");
        assertThat(answer(Part.ONE, maze.strip())).isEqualTo("8");
        assertRefused(
                Part.ONE, maze.replace("XY", "YX"), "XY must be once on the outer edge and once on the inner edge");
    }
}
