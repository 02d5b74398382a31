package aoc.why.shapes;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class HabitsTest {
    private static final String WALK =
            "start\nroom a\nroom b\ngo a\nroom c\ngo c\nback\nback\ngo b\nroom d\ngo d\nback\nback\n";

    @Test
    void aHabitThatASampleBreaksIsNone() {
        String real = "1\n2\n3\n9\n";

        assertThat(new Habits(real, List.of("2\n4\n")).allow("3\n2\n", Strictness.ALL))
                .isFalse();
        assertThat(new Habits(real, List.of("4\n2\n")).allow("3\n2\n", Strictness.ALL))
                .isTrue();
    }

    @Test
    void numbersMayLeaveTheirRangeOnlyWhenSizesAreFreeAndNeverChangeSign() {
        Habits habits = new Habits("17\n12\n30\n", List.of("5\n4\n"));

        assertThat(habits.allow("500\n", Strictness.ALL)).isFalse();
        assertThat(habits.allow("500\n", Strictness.STRUCTURE)).isTrue();
        assertThat(habits.allow("0\n", Strictness.STRUCTURE)).isFalse();
    }

    @Test
    void aWalkKeepsItsFirstLineAndEntersOnlyWhatWasAnnounced() {
        Habits habits = new Habits(WALK, List.of("start\nroom d\ngo d\nback\n"));

        assertThat(habits.allow("start\nroom b\ngo b\nback\n", Strictness.STRUCTURE))
                .isTrue();
        assertThat(habits.allow("room b\ngo b\nback\n", Strictness.STRUCTURE)).isFalse();
        assertThat(habits.allow("start\nroom a\ngo b\nback\n", Strictness.STRUCTURE))
                .isFalse();
    }

    @Test
    void idsAreCountedAfreshWithTheirUses() {
        Habits habits = new Habits("Box 0: see box 2\nBox 1: see box 0\nBox 2: see box 1\n", List.of());

        assertThat(habits.mend("Box 0: see box 2\nBox 2: see box 1\n"))
                .isEqualTo("Box 0: see box 1\nBox 1: see box 0\n");
    }

    @Test
    void bareIdsAreCountedAfreshToo() {
        Habits habits = new Habits("0 <-> 2\n1 <-> 1\n2 <-> 0\n", List.of());

        assertThat(habits.mend("0 <-> 2\n2 <-> 0\n")).isEqualTo("0 <-> 1\n1 <-> 0\n");
        assertThat(habits.allow("0 <-> 1\n1 <-> 0\n", Strictness.STRUCTURE)).isTrue();
        assertThat(habits.allow("-0 <-> 1\n1 <-> 0\n", Strictness.STRUCTURE)).isFalse();
    }

    @Test
    void aNameThatNoInputDefinesIsNotUsed() {
        Habits habits = new Habits("ab: bc\nbc: cd\ncd: de\nde: ef\nef: ab\n", List.of());

        assertThat(habits.allow("ab: bc\nbc: ab\n", Strictness.ALL)).isTrue();
        assertThat(habits.allow("ab: bc\nbc: ba\n", Strictness.ALL)).isFalse();
    }

    @Test
    void noTextMakesACutOrAVariationThrow() {
        Random random = new Random(1);
        List<String> inputs = List.of(
                WALK,
                "\n",
                "\n\na\n\n",
                "#.#\n.S.\n#.#\n\n<>\n",
                "[1,[-2]]\n[]\n\n[3]\n[[4]]\n",
                "a: b c\nb: c\nc: d\nd: e\ne: a\n",
                " \n  \n",
                "##\n##\n",
                "9".repeat(18) + ",0\n");
        for (String input : inputs) {
            Habits habits = new Habits(input, List.of());
            Mutator mutator = new Mutator(habits, input, random);
            for (int i = 0; i < 30; i++) {
                String text = mutator.vary(
                        mutator.vary(i % 2 == 0 ? input : mutator.excerpt(), Strictness.STRUCTURE), Strictness.ALL);
                for (Shape shape : habits.shapes()) {
                    for (Supplier<String> cut : shape.cuts(text, 2 << i % 6)) {
                        String smaller = habits.mend(cut.get());
                        assertThat(!habits.allow(smaller, Strictness.ALL) || smaller.endsWith("\n"))
                                .as(smaller)
                                .isTrue();
                    }
                }
            }
        }
    }
}
