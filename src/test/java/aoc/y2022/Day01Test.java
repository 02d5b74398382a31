package aoc.y2022;

import static org.assertj.core.api.Assertions.assertThat;

import aoc.api.Input;
import aoc.days.DayContract;
import aoc.store.Part;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;
import org.junit.jupiter.api.Test;

class Day01Test extends DayContract {
    Day01Test() {
        super(Day01.class);
    }

    @Override
    protected String generate(Random random) {
        StringBuilder text = new StringBuilder();
        long bound = random.nextBoolean() ? 5 : 10_000_000_000L;
        for (int elves = random.nextInt(1, 8); elves > 0; elves--) {
            random.longs(random.nextInt(1, 4), 0, bound).forEach(snack -> text.append(snack + "\n"));
            text.append("\n".repeat(random.nextInt(1, 3)));
        }
        return text.toString();
    }

    @Override
    protected Object referencePart1(Input input) {
        return carriedByTheBest(1, input);
    }

    @Override
    protected Object referencePart2(Input input) {
        return carriedByTheBest(3, input);
    }

    private static long carriedByTheBest(int elves, Input input) {
        return Arrays.stream(input.text().split("\n\n+"))
                .map(elf -> elf.lines().mapToLong(Long::parseLong).sum())
                .sorted(Comparator.reverseOrder())
                .limit(elves)
                .reduce(0L, Long::sum);
    }

    @Test
    void aSnackIsOneNumberThatIsNotNegative() {
        assertRejected("1\n\n2 3", 3, 2, "expected the end of the line, found ' '");
        assertRejected("1\n-2", 2, 1, "expected a number from 0 to 9223372036854775807, found -2");
    }

    @Test
    void onlyTheTotalThatOverflowsHasNoAnswer() {
        String overflow = "no answer: the calories add up to more than fits in 64 bits";
        assertRefused(Part.ONE, Long.MAX_VALUE + "\n1", overflow);
        assertRefused(Part.TWO, Long.MAX_VALUE + "\n\n1", overflow);
        assertThat(answer(Part.ONE, Long.MAX_VALUE + "\n\n1")).isEqualTo("9223372036854775807");
    }
}
