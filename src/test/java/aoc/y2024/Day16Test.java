package aoc.y2024;

import static org.junit.jupiter.api.Assertions.assertEquals;

import aoc.days.DayChecks;
import aoc.store.Part;
import org.junit.jupiter.api.Test;

class Day16Test extends DayChecks {
    Day16Test() {
        super(Day16.class);
    }

    @Test
    void turnsRightRoundAtTheStart() {
        assertEquals("2002", answer(Part.ONE, "E.S"));
    }

    @Test
    void countsPathsThatArriveFacingDifferentWays() {
        assertEquals("3004", answer(Part.ONE, "...\nS#E\n..."));
        assertEquals("8", answer(Part.TWO, "...\nS#E\n..."));
    }

    @Test
    void refusesAMazeWithNoPath() {
        assertRefused(Part.TWO, "S#E", "no answer: no path leads from S to E");
    }

    @Test
    void countsEveryTileOfACorridorAndNoneBeyondTheEnds() {
        assertEquals("7", answer(Part.TWO, "..S....\n#####.#\n#####.#\n#####E#\n#####.#"));
    }
}
