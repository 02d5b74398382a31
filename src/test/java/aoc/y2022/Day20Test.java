package aoc.y2022;

import static org.assertj.core.api.Assertions.assertThat;

import aoc.api.Input;
import aoc.days.DayContract;
import aoc.store.Part;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class Day20Test extends DayContract {
    Day20Test() {
        super(Day20.class);
    }

    @Override
    protected String generate(Random random) {
        return file(random.nextInt(1, random.nextInt(8) == 0 ? 400 : 20), random);
    }

    private static String file(int size, Random random) {
        long bound = new long[] {3, 4L * size, Long.MAX_VALUE}[random.nextInt(3)];
        List<String> lines = new ArrayList<>(List.of("0"));
        while (lines.size() < size) {
            lines.add(Long.toString(random.nextLong(1, bound) * (random.nextBoolean() ? 1 : -1)));
        }
        Collections.shuffle(lines, random);
        return String.join("\n", lines);
    }

    @Override
    protected Object referencePart1(Input input) {
        return decrypt(input, 1, 1);
    }

    @Override
    protected Object referencePart2(Input input) {
        return decrypt(input, 811_589_153, 10);
    }

    private static BigInteger decrypt(Input input, long key, int rounds) {
        List<BigInteger> values = input.lines().stream()
                .map(line -> new BigInteger(line).multiply(BigInteger.valueOf(key)))
                .toList();
        int size = values.size();
        List<Integer> ring = new ArrayList<>(IntStream.range(0, size).boxed().toList());
        for (int move = 0; size > 1 && move < rounds * size; move++) {
            int from = ring.indexOf(move % size);
            Integer number = ring.remove(from);
            BigInteger to = values.get(number).add(BigInteger.valueOf(from));
            ring.add(to.mod(BigInteger.valueOf(ring.size())).intValue(), number);
        }
        int zero = ring.indexOf(values.indexOf(BigInteger.ZERO));
        return IntStream.of(1000, 2000, 3000)
                .mapToObj(after -> values.get(ring.get((zero + after) % size)))
                .reduce(BigInteger.ZERO, BigInteger::add);
    }

    @Test
    void longRingsAgreeWithTheReference() {
        for (int size : new int[] {4095, 4096}) {
            Random random = new Random(size);
            assertPart1IsRight(IntStream.range(0, size).map(i -> i == 9 ? 0 : random.nextInt(-9999, 9999) | 1));
        }
    }

    @Test
    void numbersThatAllLandInOnePlaceOverflowNoBlock() {
        for (int size : new int[] {1500, 7100}) {
            assertPart1IsRight(IntStream.range(0, size).map(i -> -i));
        }
    }

    private void assertPart1IsRight(IntStream numbers) {
        Input input = Input.of(numbers.mapToObj(Integer::toString).collect(Collectors.joining("\n")));
        assertThat(answer(Part.ONE, input)).isEqualTo(referencePart1(input).toString());
    }

    @Test
    void thereMustBeAZeroAndSeveralMustAgree() {
        assertRefused(Part.ONE, "1\n2", "no answer: the file holds no 0 to count from");
        assertRefused(
                Part.ONE,
                "0\n0\n6\n12\n18\n24\n36",
                "no answer: the file holds several zeros, and they give different coordinates");
        assertThat(answer(Part.ONE, "0\n0\n8")).isEqualTo("8");
    }

    @Test
    void aLineIsOneNumberOf64Bits() {
        assertRejected("0\n1 2", 2, 2, "expected the end of the line, found ' '");
        assertRejected("0\n" + "9".repeat(19), 2, 1, "too large: a number here must fit in 64 bits");
    }

    @Test
    void aHugeFileIsRefused() {
        assertRefused(Part.ONE, "0\n".repeat(500_001), "too large: the file may hold at most 500000 numbers");
    }
}
