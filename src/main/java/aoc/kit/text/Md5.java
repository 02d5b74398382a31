package aoc.kit.text;

import static aoc.kit.text.Md5Steps.STATE_WORDS;

import aoc.kit.collect.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * The MD5 hashes of some texts, in order. They are worked out side by side with the processor's vector instructions, so
 * ask for hundreds or thousands at once. Texts may have any length, and are encoded in UTF-8.
 *
 * <p>Instances are immutable. A call uses one thread; to use more, give ranges to {@link aoc.kit.parallel.Parallel}.
 */
public final class Md5 {
    /** The number of hex digits in a hash. */
    public static final int DIGITS = 32;

    private static final int WORD_DIGITS = DIGITS / STATE_WORDS;
    private static final int THOUSAND = Md5Lanes.MOST;

    /** Four words for each hash. */
    private final int[] digests;

    private Md5(int[] digests) {
        this.digests = digests;
    }

    /** The hash of one text, in lower-case hex. */
    public static String hexOf(String text) {
        return new Md5(Md5Message.of(text).digest()).hex(0);
    }

    public static Md5 of(List<String> texts) {
        return ofMessages(texts.stream().map(Md5Message::of).toList());
    }

    public static Md5 ofMessages(List<Md5Message> messages) {
        List<Md5Message> indexed = List.copyOf(messages);
        int[] digests = newDigests(indexed.size());
        for (int from = 0; from < indexed.size(); from += Md5Lanes.MOST) {
            int count = Math.min(Md5Lanes.MOST, indexed.size() - from);
            if (count >= Md5Lanes.FEWEST) {
                Md5Lanes.hash(indexed, from, count, digests);
            } else {
                for (int index = from; index < from + count; index++) {
                    put(indexed.get(index).digest(), digests, index);
                }
            }
        }
        return new Md5(digests);
    }

    /**
     * The hashes of a prefix followed by each number from {@code from} up to, but not including, {@code to}, in
     * decimal. Ranges that start and end at multiples of 1000 waste no work.
     */
    public static Md5 numbered(String prefix, int from, int to) {
        checkRange(from, to);
        Md5Message start = Md5Message.of(prefix);
        Md5Lanes lanes = Md5Lanes.forThousands();
        int[] digests = newDigests(to - from);
        for (int next = from; next < to; next = endOfThousand(next, to)) {
            int base = next - next % THOUSAND;
            int end = endOfThousand(next, to);
            Md5Message first = start.plus(Integer.toString(base));
            if (base > 0 && Md5Lanes.canCountFrom(first)) {
                lanes.hashThousand(first, next - base, end - base, digests, next - from);
            } else {
                put(spelledOut(start, next, end).digests, digests, next - from);
            }
        }
        return new Md5(digests);
    }

    /**
     * The numbers of such a range, in order, whose hashes start with at least so many zeros, from 1 to 8. This is
     * quicker than {@link #numbered}, and keeps no hashes.
     */
    public static List<Integer> numbersWithZeros(String prefix, int zeros, int from, int to) {
        checkRange(from, to);
        if (zeros < 1 || zeros > WORD_DIGITS) {
            throw new IllegalArgumentException("the zeros must be from 1 to " + WORD_DIGITS + ", not " + zeros);
        }
        int mask = Integer.reverseBytes(-1 << 4 * (WORD_DIGITS - zeros));
        Md5Message start = Md5Message.of(prefix);
        Md5Lanes lanes = Md5Lanes.forThousands();
        List<Integer> numbers = new ArrayList<>();
        for (int next = from; next < to; next = endOfThousand(next, to)) {
            int base = next - next % THOUSAND;
            int end = endOfThousand(next, to);
            Md5Message first = start.plus(Integer.toString(base));
            IntList found = base > 0 && Md5Lanes.canCountFrom(first)
                    ? lanes.searchThousand(first, mask)
                    : spelledOut(start, base, end).indexesClearOf(mask);
            for (int i = 0; i < found.size(); i++) {
                if (found.get(i) >= next - base && found.get(i) < end - base) {
                    numbers.add(base + found.get(i));
                }
            }
        }
        return numbers;
    }

    /** Each hash replaced by the hash of its lower-case hex, a number of times over. */
    public Md5 rehashed(int times) {
        if (times < 0) {
            throw new IllegalArgumentException("cannot hash again " + times + " times");
        }
        int[] again = digests.clone();
        for (int from = 0; from < size(); from += Md5Lanes.MOST) {
            Md5Lanes.rehash(again, from, Math.min(Md5Lanes.MOST, size() - from), times);
        }
        return new Md5(again);
    }

    public int size() {
        return digests.length / STATE_WORDS;
    }

    /** A hex digit of a hash, as a value from 0 to 15. Places count from 0 at the left. */
    public int digit(int index, int place) {
        Objects.checkIndex(place, DIGITS);
        return word(index, place / WORD_DIGITS) >>> 4 * (WORD_DIGITS - 1 - place % WORD_DIGITS) & 15;
    }

    /** A hash in lower-case hex. */
    public String hex(int index) {
        StringBuilder hex = new StringBuilder(DIGITS);
        for (int word = 0; word < STATE_WORDS; word++) {
            hex.append(HexFormat.of().toHexDigits(word(index, word)));
        }
        return hex.toString();
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Md5 hashes && Arrays.equals(digests, hashes.digests);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(digests);
    }

    @Override
    public String toString() {
        return IntStream.range(0, size()).mapToObj(this::hex).toList().toString();
    }

    /** Eight digits of a hash, in the order in which they are written. */
    private int word(int index, int word) {
        return Integer.reverseBytes(digests[Objects.checkIndex(index, size()) * STATE_WORDS + word]);
    }

    private IntList indexesClearOf(int mask) {
        IntList indexes = new IntList();
        for (int index = 0; index < size(); index++) {
            if ((digests[index * STATE_WORDS] & mask) == 0) {
                indexes.add(index);
            }
        }
        return indexes;
    }

    /** For numbers that differ in length, or whose last digits are not in the last block. */
    private static Md5 spelledOut(Md5Message prefix, int from, int to) {
        return ofMessages(IntStream.range(from, to)
                .mapToObj(number -> prefix.plus(Integer.toString(number)))
                .toList());
    }

    private static int endOfThousand(int number, int limit) {
        return number + Math.min(THOUSAND - number % THOUSAND, limit - number);
    }

    private static int[] newDigests(int count) {
        return new int[Math.multiplyExact(count, STATE_WORDS)];
    }

    private static void put(int[] some, int[] digests, int index) {
        System.arraycopy(some, 0, digests, index * STATE_WORDS, some.length);
    }

    private static void checkRange(int from, int to) {
        if (from < 0 || to < from) {
            throw new IllegalArgumentException("expected 0 <= from <= to, not " + from + " and " + to);
        }
    }
}
