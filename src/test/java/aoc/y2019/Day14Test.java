package aoc.y2019;

import static org.assertj.core.api.Assertions.assertThat;

import aoc.days.DayChecks;
import aoc.store.Part;
import org.junit.jupiter.api.Test;

class Day14Test extends DayChecks {
    Day14Test() {
        super(Day14.class);
    }

    @Test
    void givesNoFuelIfOneUnitTakesMoreThanTheCargo() {
        assertThat(answer(Part.TWO, "2000000 ORE => 1 A\n2000000 A => 1 FUEL")).isEqualTo("0");
    }

    @Test
    void spendsTheCargoToTheLastUnit() {
        assertThat(answer(Part.TWO, "1000 ORE => 3 FUEL")).isEqualTo("3000000000");
    }

    @Test
    void refusesReactionsThatDoNotLeadFromOreToFuel() {
        assertRefused(Part.ONE, "1 ORE => 1 A", "no answer: no reaction makes FUEL");
        assertRefused(Part.ONE, "1 A => 1 FUEL", "no answer: no reaction makes A");
        assertRefused(Part.ONE, "1 A => 1 FUEL\n1 FUEL => 2 A", "a chemical is needed to make itself");
        assertRejected("1 ORE => 1 A\n2 ORE => 1 A", 2, 10, "A already has a source");
    }
}
