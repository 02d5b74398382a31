package aoc.y2019;

import aoc.days.DayChecks;
import aoc.store.Part;
import org.junit.jupiter.api.Test;

class Day15Test extends DayChecks {
    Day15Test() {
        super(Day15.class);
    }

    @Test
    void refusesWhatIsNotAMazeWithOneSystem() {
        assertRefused(
                Part.ONE,
                Assembler.assemble("top: in [99]; out 0; jmp top"),
                "no answer: the droid finds 0 oxygen systems, not one");
        assertRefused(
                Part.ONE,
                Assembler.assemble("top: in [99]; out 1; jmp top"),
                "too large: the maze may reach 500 cells from the start");
        assertRefused(
                Part.ONE,
                Assembler.assemble("in [99]; out 2; top: in [99]; out 0; jmp top"),
                "the droid finds a wall where it has just been");
    }
}
