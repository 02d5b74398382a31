package aoc.y2017;

import aoc.api.Cursor;
import aoc.api.Input;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.math.Numbers;
import aoc.kit.parallel.Parallel;
import java.nio.CharBuffer;
import java.util.Arrays;

/**
 * Counts how often two generators, each multiplying by its own factor modulo 2^31 - 1, agree in their low 16 bits.
 *
 * <p>The n-th value is seed * factor^n, so a thread can start anywhere. For the same reason, multiplying a row of
 * consecutive values by factor^length gives the next row, and no value of a row waits for another:
 *
 * <pre>
 *   x1 x2 x3 x4
 *    |  |  |  |     times factor^4
 *   x5 x6 x7 x8
 * </pre>
 *
 * <p>O(pairs). The param {@code pairs} sets how many pairs the judge sees, in either part.
 */
@Title("Dueling Generators")
public final class Day15 implements Solution<Day15.Duel> {
    private static final int MODULUS = Integer.MAX_VALUE;
    private static final int LOW_16 = 0xFFFF;
    private static final int MOST_PAIRS = 40_000_000;
    private static final int ROW = 2048;
    private static final int VALUES_PER_TASK = 128 * ROW;

    /** A generator, before its first value. */
    public record Generator(int seed, int factor) {
        /** The row of values that follows the first {@code skipped}. */
        int[] rowAfter(int skipped) {
            int[] row = new int[ROW];
            long value = seed * Numbers.modPow(factor, skipped, MODULUS) % MODULUS;
            for (int i = 0; i < ROW; i++) {
                value = value * factor % MODULUS;
                row[i] = (int) value;
            }
            return row;
        }

        int rowFactor() {
            return (int) Numbers.modPow(factor, ROW, MODULUS);
        }
    }

    /** The generators, and the number of pairs in each part. */
    public record Duel(Generator a, Generator b, int pairs, int pickyPairs) {}

    @Override
    public Duel parse(Input input) {
        Cursor cursor = input.cursor();
        int a = cursor.expect("Generator A starts with ").nextInt(1, MODULUS - 1);
        int b = cursor.endLine().expect("Generator B starts with ").nextInt(1, MODULUS - 1);
        cursor.endInput();
        return new Duel(
                new Generator(a, 16_807),
                new Generator(b, 48_271),
                input.param("pairs", MOST_PAIRS, 0, MOST_PAIRS),
                input.param("pairs", 5_000_000, 0, MOST_PAIRS));
    }

    @Override
    public Integer part1(Duel duel) {
        return Parallel.mapBlocks(duel.pairs, VALUES_PER_TASK, (from, to) -> matches(duel.a, duel.b, from, to)).stream()
                .mapToInt(Integer::intValue)
                .sum();
    }

    @Override
    public Integer part2(Duel duel) {
        char[] a = firstMultiples(duel.a, 4, duel.pickyPairs);
        char[] b = firstMultiples(duel.b, 8, duel.pickyPairs);
        int matches = 0;
        for (int i = 0; i < a.length; i++) {
            matches += oneIfZero(a[i] ^ b[i]);
        }
        return matches;
    }

    private static int matches(Generator a, Generator b, int from, int to) {
        int[] rowA = a.rowAfter(from);
        int[] rowB = b.rowAfter(from);
        int factorA = a.rowFactor();
        int factorB = b.rowFactor();
        int matches = 0;
        for (int done = from; done < to; done += ROW) {
            matches += matches(rowA, rowB, Math.min(ROW, to - done));
            multiply(rowA, factorA);
            multiply(rowB, factorB);
        }
        return matches;
    }

    private static int matches(int[] a, int[] b, int count) {
        int matches = 0;
        for (int i = 0; i < count; i++) {
            matches += oneIfZero((a[i] ^ b[i]) & LOW_16);
        }
        return matches;
    }

    /** The low 16 bits of the first multiples of a power of two. Both factors reach every value, so there are enough. */
    private static char[] firstMultiples(Generator generator, int divisor, int count) {
        CharBuffer found = CharBuffer.allocate(count);
        int mostValues = (int) Math.min(MODULUS, 2L * divisor * (count + ROW));
        Parallel.searchBlocks(
                mostValues,
                VALUES_PER_TASK,
                (from, to) -> multiples(generator, divisor, from, to),
                more -> !found.put(more.limit(Math.min(more.limit(), found.remaining())))
                        .hasRemaining());
        return found.array();
    }

    private static CharBuffer multiples(Generator generator, int divisor, int from, int to) {
        int[] row = generator.rowAfter(from);
        int factor = generator.rowFactor();
        char[] kept = new char[(to - from) / divisor + 2 * ROW];
        int size = 0;
        for (int done = from; done < to; done += ROW) {
            if (size + ROW > kept.length) {
                kept = Arrays.copyOf(kept, 2 * kept.length);
            }
            size = keepMultiples(row, divisor, kept, size);
            multiply(row, factor);
        }
        return CharBuffer.wrap(kept, 0, size);
    }

    /** Writes every value but moves on only after a multiple, as a branch here could not be predicted. */
    private static int keepMultiples(int[] row, int divisor, char[] kept, int start) {
        int size = start;
        for (int value : row) {
            kept[size] = (char) value;
            size += oneIfZero(value & (divisor - 1));
        }
        return size;
    }

    /**
     * As 2^31 is 1 modulo 2^31 - 1, a product is reduced by adding its bits from 31 up to those below. The high bits come
     * from 16-bit halves, because the JIT turns a loop of plain int arithmetic into vector instructions.
     */
    private static void multiply(int[] row, int factor) {
        int factorLow = factor & LOW_16;
        int factorHigh = factor >>> 16;
        for (int i = 0; i < row.length; i++) {
            int low = row[i] & LOW_16;
            int high = row[i] >>> 16;
            int middle = high * factorLow + low * factorHigh + (low * factorLow >>> 16);
            int sum = high * (2 * factorHigh) + (middle >>> 15) + (row[i] * factor & MODULUS);
            row[i] = (sum & MODULUS) + (sum >>> 31);
        }
    }

    /** For a value that is not negative. */
    private static int oneIfZero(int value) {
        return (value - 1) >>> 31;
    }
}
