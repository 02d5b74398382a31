package aoc.y2018;

import static org.assertj.core.api.Assertions.assertThat;

import aoc.days.DayChecks;
import aoc.store.Part;
import org.junit.jupiter.api.Test;

class Day12Test extends DayChecks {
    Day12Test() {
        super(Day12.class);
    }

    @Test
    void followsAPatternThatDriftsLeft() {
        assertThat(answer(Part.TWO, "initial state: ...#\n\n...#. => #")).isEqualTo("-49999999997");
    }

    @Test
    void followsAPatternWhoseSizeAlternates() {
        // A plant at p becomes two at p and p + 1, and those become one at p + 1.
        String rules = "\n\n..#.. => #\n.#... => #\n.##.. => #";
        assertThat(answer(Part.TWO, "initial state: #" + rules)).isEqualTo("25000000000");
        assertThat(answer(Part.TWO, "initial state: ##" + rules)).isEqualTo("50000000001");
    }

    @Test
    void doesNotTrustASumThatGrowsSteadilyForAWhile() {
        // A lone plant moves right until it meets a pair that stands still, and dies there.
        String rules = "\n\n.#... => #\n..##. => #\n.##.. => #";
        assertThat(answer(Part.TWO, "initial state: #" + ".".repeat(300) + "##" + rules))
                .isEqualTo("603");
    }

    @Test
    void refusesInfinitelyManyPlants() {
        assertRefused(
                Part.ONE,
                "initial state: #\n\n..... => #",
                "no answer: the rule ..... => # makes infinitely many plants");
    }
}
