package aoc.y2020;

import aoc.api.Cursor;
import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Sums what is left in memory after writes through a mask, which changes the value, or else makes the address float.
 *
 * <p>Part 2 never lists addresses. A write goes to a pattern of fixed and floating bits, and counts once for each
 * address that no later write takes. Taking one pattern from another leaves a piece for each bit that floats in the
 * first and is fixed in the second. Few writes overlap, so this is about O(writes^2), however many bits float.
 *
 * <pre>
 *   1XXX  less  X01X  leaves  1X0X and 111X
 * </pre>
 *
 * <p>A mask must come first. A program whose writes overlap in a great many ways is refused.
 */
@Title("Docking Data")
public final class Day14 implements Solution<List<Day14.Write>> {
    private static final int BITS = 36;
    private static final long MAX_WORD = (1L << BITS) - 1;
    private static final long MAX_COMPARISONS = 200_000_000;

    /** A word of 0, 1 and X, as the places of its ones and of its Xs: a mask, or a set of addresses. */
    public record Bits(long ones, long floating) {
        boolean overlaps(Bits other) {
            return ((ones ^ other.ones) & ~(floating | other.floating)) == 0;
        }

        long addressCount() {
            return 1L << Long.bitCount(floating);
        }

        /** The addresses that an overlapping pattern leaves, in pieces that share none. */
        List<Bits> minus(Bits other) {
            List<Bits> pieces = new ArrayList<>();
            Bits rest = this;
            while ((rest.floating & ~other.floating) != 0) {
                long bit = Long.lowestOneBit(rest.floating & ~other.floating);
                pieces.add(rest.fix(bit, ~other.ones));
                rest = rest.fix(bit, other.ones);
            }
            return pieces;
        }

        private Bits fix(long bit, long asIn) {
            return new Bits(ones | (asIn & bit), floating & ~bit);
        }
    }

    /** A write, with the mask that is in force for it. */
    public record Write(Bits mask, long address, long value) {
        long maskedValue() {
            return (value & mask.floating) | mask.ones;
        }

        Bits maskedAddress() {
            return new Bits((address | mask.ones) & ~mask.floating, mask.floating);
        }
    }

    /** Addresses that hold a value, unless a write from {@code nextWrite} on takes them. */
    private record Piece(Bits addresses, long value, int nextWrite) {}

    @Override
    public List<Write> parse(Input input) {
        List<Write> writes = new ArrayList<>();
        Cursor cursor = input.cursor();
        do {
            Bits mask = mask(cursor.expect("mask = "));
            while (cursor.endLine().skip("mem[")) {
                writes.add(new Write(
                        mask,
                        cursor.nextLong(0, MAX_WORD),
                        cursor.expect("] = ").nextLong(0, MAX_WORD)));
            }
        } while (cursor.hasNext());
        return writes;
    }

    private static Bits mask(Cursor cursor) {
        long ones = 0;
        long floating = 0;
        for (int i = 0; i < BITS; i++) {
            int symbol = cursor.nextOf("01X");
            ones = 2 * ones + (symbol == 1 ? 1 : 0);
            floating = 2 * floating + (symbol == 2 ? 1 : 0);
        }
        return new Bits(ones, floating);
    }

    @Override
    public Long part1(List<Write> writes) {
        Map<Long, Long> memory = new HashMap<>();
        writes.forEach(write -> memory.put(write.address, write.maskedValue()));
        return memory.values().stream().mapToLong(Long::longValue).sum();
    }

    @Override
    public BigInteger part2(List<Write> writes) {
        Bits[] targets = writes.stream().map(Write::maskedAddress).toArray(Bits[]::new);
        Deque<Piece> pieces = new ArrayDeque<>();
        for (int i = 0; i < targets.length; i++) {
            pieces.push(new Piece(targets[i], writes.get(i).value, i + 1));
        }
        BigInteger sum = BigInteger.ZERO;
        long comparisons = 0;
        while (!pieces.isEmpty()) {
            Piece piece = pieces.pop();
            int later = piece.nextWrite;
            while (later < targets.length && !piece.addresses.overlaps(targets[later])) {
                later++;
            }
            if (later == targets.length) {
                BigInteger count = BigInteger.valueOf(piece.addresses.addressCount());
                sum = sum.add(count.multiply(BigInteger.valueOf(piece.value)));
            } else {
                for (Bits rest : piece.addresses.minus(targets[later])) {
                    pieces.push(new Piece(rest, piece.value, later + 1));
                }
            }
            // Making a piece costs about as much as a comparison for each bit.
            comparisons += BITS + later - piece.nextWrite;
            if (comparisons > MAX_COMPARISONS) {
                throw InputException.tooLarge("there are too many writes, or they overlap in too many ways");
            }
        }
        return sum;
    }
}
