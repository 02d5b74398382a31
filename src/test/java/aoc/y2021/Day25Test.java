package aoc.y2021;

import static org.assertj.core.api.Assertions.assertThat;

import aoc.days.DayChecks;
import aoc.store.Part;
import org.junit.jupiter.api.Test;

class Day25Test extends DayChecks {
    Day25Test() {
        super(Day25.class);
    }

    @Test
    void refusesHerdsThatCircleForEver() {
        assertRefused(Part.ONE, ">..\n...", "no answer: the sea cucumbers never stop");
    }

    @Test
    void aCucumberThatFacesItselfStays() {
        assertThat(answer(Part.ONE, ">\n.")).isEqualTo("1");
    }
}
