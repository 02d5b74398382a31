package aoc.y2016;

import aoc.days.DayChecks;
import aoc.store.Part;
import org.junit.jupiter.api.Test;

class Day17Test extends DayChecks {
    Day17Test() {
        super(Day17.class);
    }

    /** The hash of "ab" starts with 187e: only the right door opens, and the paths beyond it all end. */
    @Test
    void aPasscodeThatNeverLeadsToTheVaultHasNoAnswer() {
        assertRefused(Part.ONE, "ab", "no answer: no path reaches the vault");
        assertRefused(Part.TWO, "ab", "no answer: no path reaches the vault");
    }
}
