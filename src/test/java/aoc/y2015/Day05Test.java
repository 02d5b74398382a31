package aoc.y2015;

import static org.assertj.core.api.Assertions.assertThat;

import aoc.api.Input;
import aoc.days.DayChecks;
import aoc.store.Part;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class Day05Test extends DayChecks {
    Day05Test() {
        super(Day05.class);
    }

    @Test
    void aPairRepeatsOnlyWithoutOverlap() {
        assertThat(answer(Part.TWO, "aaa")).isEqualTo("0");
        assertThat(answer(Part.TWO, "qaaaz")).isEqualTo("0");
        assertThat(answer(Part.TWO, "aaaa")).isEqualTo("1");
        assertThat(answer(Part.TWO, "qaaaaz")).isEqualTo("1");
        assertThat(answer(Part.TWO, "aaazaa")).isEqualTo("1");
    }

    @Test
    void noPairSpansTwoLines() {
        assertThat(answer(Part.TWO, "aba\nbab\naba")).isEqualTo("0");
    }

    @Test
    void agreesWithTheRulesAsPatterns() {
        assertAgrees(
                Part.ONE,
                100,
                random -> strings(random, "abcdeioupqxy"),
                input -> matches(input, "(?=(.*[aeiou]){3})(?=.*(.)\\2)(?!.*(ab|cd|pq|xy)).*"));
        assertAgrees(
                Part.TWO,
                100,
                random -> strings(random, "aaabz"),
                input -> matches(input, "(?=.*(..).*\\1)(?=.*(.).\\2).*"));
    }

    private static long matches(Input input, String rules) {
        return input.lines().stream()
                .filter(Pattern.compile(rules).asMatchPredicate())
                .count();
    }

    private static String strings(Random random, String letters) {
        StringBuilder text = new StringBuilder();
        for (int line = 0; line < 5; line++) {
            random.ints(1 + random.nextInt(12), 0, letters.length()).forEach(i -> text.append(letters.charAt(i)));
            text.append('\n');
        }
        return text.toString();
    }
}
