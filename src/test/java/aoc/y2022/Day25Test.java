package aoc.y2022;

import static org.assertj.core.api.Assertions.assertThat;

import aoc.api.Input;
import aoc.days.DayContract;
import aoc.store.Part;
import java.math.BigInteger;
import java.util.Random;
import org.junit.jupiter.api.Test;

class Day25Test extends DayContract {
    Day25Test() {
        super(Day25.class);
    }

    private static final BigInteger FIVE = BigInteger.valueOf(5);

    @Override
    protected String generate(Random random) {
        int longest = random.nextBoolean() ? 3 : 60;
        StringBuilder text = new StringBuilder();
        for (int numbers = random.nextInt(1, 12); numbers > 0; numbers--) {
            random.ints(random.nextInt(1, longest), 0, 5).forEach(digit -> text.append("=-012".charAt(digit)));
            text.append('\n');
        }
        return text.toString();
    }

    @Override
    protected Object referencePart1(Input input) {
        return snafu(input.lines().stream().map(Day25Test::value).reduce(BigInteger.ZERO, BigInteger::add));
    }

    private static BigInteger value(String snafu) {
        BigInteger value = BigInteger.ZERO;
        for (char digit : snafu.toCharArray()) {
            value = value.multiply(FIVE).add(BigInteger.valueOf(digit == '=' ? -2 : digit == '-' ? -1 : digit - '0'));
        }
        return value;
    }

    private static String snafu(BigInteger value) {
        String last = String.valueOf("012=-".charAt(value.mod(FIVE).intValue()));
        BigInteger rest = value.subtract(value(last)).divide(FIVE);
        return rest.signum() == 0 ? last : snafu(rest) + last;
    }

    @Test
    void aCarryMayRunPastAHundredThousandDigits() {
        assertThat(answer(Part.ONE, "2".repeat(100_000) + "\n1")).isEqualTo("1" + "=".repeat(100_000));
        assertThat(answer(Part.ONE, "=".repeat(100_000) + "\n-")).isEqualTo("-" + "2".repeat(100_000));
    }

    @Test
    void aNumberTooLongForMemoryIsRefused() {
        assertRefused(Part.ONE, "1".repeat(16_000_001), "too large: a number may have 16000000 digits");
    }

    @Test
    void aLineIsOneSnafuNumber() {
        assertRejected("1=\n23", 2, 2, "expected one of '=-012', found '3'");
        assertRejected("1=\n\n2", 2, 1, "expected one of '=-012', found the end of the line");
    }
}
