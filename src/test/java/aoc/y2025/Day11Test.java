package aoc.y2025;

import static org.assertj.core.api.Assertions.assertThat;

import aoc.days.DayChecks;
import aoc.store.Part;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class Day11Test extends DayChecks {
    Day11Test() {
        super(Day11.class);
    }

    @Test
    void onlyALoopOnTheWayIsRefused() {
        assertThat(answer(Part.ONE, "you: aaa out\naaa: bbb\nbbb: aaa")).isEqualTo("1");
        assertRefused(
                Part.ONE, "you: aaa\naaa: bbb out\nbbb: aaa", "no answer: the cables from you to out hold a loop");
    }

    @Test
    void eachPartNeedsOnlyItsOwnDevices() {
        String cables = "svr: fft aaa\naaa: fft\nfft: dac out\ndac: out";
        assertThat(answer(Part.TWO, cables)).isEqualTo("2");
        assertRefused(Part.ONE, cables, "no answer: there is no device named you");
    }

    @Test
    void tooManyPathsAreRefused() {
        String doubling = IntStream.rangeClosed(1, 63)
                .mapToObj(n -> "%s: %sa %<sa\n".formatted("a".repeat(n), "a".repeat(n)))
                .collect(Collectors.joining());
        String cables = doubling + "a".repeat(64) + ": out\nyou: ";
        assertThat(answer(Part.ONE, cables + "aa")).isEqualTo(String.valueOf(1L << 62));
        assertRefused(Part.ONE, cables + "a", "too large: the number of paths from you to out passes 64 bits");
    }
}
