package aoc.y2019;

import static org.assertj.core.api.Assertions.assertThat;

import aoc.days.DayChecks;
import aoc.store.Part;
import org.junit.jupiter.api.Test;

class Day06Test extends DayChecks {
    Day06Test() {
        super(Day06.class);
    }

    @Test
    void countsTransfersBetweenWhatIsOrbitedEvenIfSantaOrbitsYou() {
        assertThat(answer(Part.TWO, "COM)YOU\nYOU)SAN")).isEqualTo("1");
    }

    @Test
    void refusesAMapThatIsNotOneTree() {
        assertRejected("COM)A\nB)A", 2, 3, "A already has an orbit");
        assertRejected("A)COM", 1, 3, "COM must orbit nothing");
        assertRefused(Part.ONE, "COM)A\nB)C\nC)B", "no chain of orbits links B to COM");
    }
}
