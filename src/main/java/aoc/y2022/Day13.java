package aoc.y2022;

import aoc.api.Cursor;
import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import java.util.Arrays;

/**
 * Compares packets, which are nested lists of integers: in pairs, and then with two dividers.
 *
 * <p>No tree is built. Two packets are read side by side until they differ. Where an integer meets a list, it is
 * wrapped once for each bracket that opens there, and the list must then close just as often to stay level.
 *
 * <pre>
 *   [  7  ,1]      7 is wrapped twice,
 *   [[[7],3]]      but only one list closes after the other 7, so the upper packet runs out first
 * </pre>
 *
 * <p>Nor is anything sorted: a divider's index is one more than the number of packets before it. Time is O(n), for up
 * to 4 million packets of any depth with integers of any length. Where the rules are silent, a pair of equal packets
 * is not in the right order, and a divider goes before the packets that equal it.
 */
@Title("Distress Signal")
public final class Day13 implements Solution<Day13.Packets> {
    private static final int MOST_PACKETS = 4_000_000;

    private static final int OPEN = 1;
    private static final int CLOSE = 2;
    private static final int COMMA = 4;
    private static final int DIGIT = 8;
    private static final int MINUS = 16;
    private static final int VALUE = OPEN | DIGIT | MINUS;

    /** By character: its kind in the lowest byte, the kinds that may follow in the next, then its change of depth. */
    private static final int[] GRAMMAR = new int[256];

    static {
        GRAMMAR['['] = OPEN | (VALUE | CLOSE) << 8 | 1 << 16;
        GRAMMAR[']'] = CLOSE | (COMMA | CLOSE) << 8 | -1 << 16;
        GRAMMAR[','] = COMMA | VALUE << 8;
        GRAMMAR['-'] = MINUS | DIGIT << 8;
        Arrays.fill(GRAMMAR, '0', '9' + 1, DIGIT | (DIGIT | COMMA | CLOSE) << 8);
    }

    /** Well-formed packets, as the places in a text where they start. */
    public record Packets(byte[] text, int[] starts) {}

    @Override
    public Packets parse(Input input) {
        byte[] text = input.bytes();
        int[] starts = new int[512];
        int count = 0;
        Cursor cursor = input.cursor();
        do {
            if (count == MOST_PACKETS) {
                throw InputException.tooLarge("a signal may have " + MOST_PACKETS + " packets");
            }
            if (count == starts.length) {
                starts = Arrays.copyOf(starts, 2 * count);
            }
            if (count > 0 && count % 2 == 0) {
                skipBlankLines(cursor);
            }
            starts[count++] = cursor.position();
            skipPacket(text, cursor);
        } while (cursor.endLine().hasNext() || count % 2 == 1);
        return new Packets(text, Arrays.copyOf(starts, count));
    }

    private static void skipBlankLines(Cursor cursor) {
        if (!cursor.atLineEnd()) {
            throw cursor.expected("a blank line after a pair");
        }
        while (cursor.atLineEnd()) {
            cursor.next();
        }
    }

    private static void skipPacket(byte[] text, Cursor cursor) {
        int at = cursor.expect('[').position();
        for (int depth = 1, previous = GRAMMAR['[']; depth > 0; at++) {
            int next = GRAMMAR[text[at] & 0xFF];
            if ((previous >> 8 & next & 0xFF) == 0) {
                throw cursor.moveTo(at).expected(whatFollows(text[at - 1]));
            }
            depth += next >> 16;
            previous = next;
        }
        cursor.moveTo(at);
    }

    private static String whatFollows(byte character) {
        return switch (character) {
            case '[' -> "a number, '[' or ']'";
            case ',' -> "a number or '['";
            case '-' -> "a digit";
            default -> "',' or ']'";
        };
    }

    @Override
    public Long part1(Packets packets) {
        long sum = 0;
        for (int i = 0; i < packets.starts.length; i += 2) {
            if (compare(packets.text, packets.starts[i], packets.text, packets.starts[i + 1]) < 0) {
                sum += i / 2 + 1;
            }
        }
        return sum;
    }

    @Override
    public Long part2(Packets packets) {
        byte[] first = {'[', '[', '2', ']', ']', '\n'};
        byte[] second = {'[', '[', '6', ']', ']', '\n'};
        long firstIndex = 1;
        long secondIndex = 2;
        for (int start : packets.starts) {
            if (compare(packets.text, start, second, 0) < 0) {
                secondIndex++;
                firstIndex += compare(packets.text, start, first, 0) < 0 ? 1 : 0;
            }
        }
        return firstIndex * secondIndex;
    }

    /** Negative if the packet at {@code left[l]} comes before the one at {@code right[r]}, and zero if neither does. */
    private static int compare(byte[] left, int l, byte[] right, int r) {
        // How often the integer at hand is wrapped: above zero for the left one, below zero for the right.
        int wraps = 0;
        while (left[l] != '\n') {
            if (left[l] == ']' || right[r] == ']') {
                if (left[l] != right[r]) {
                    return left[l] == ']' ? -1 : 1;
                }
                l++;
                r++;
            } else if (left[l] == '[' || right[r] == '[' || left[l] == ',') {
                int leftStep = left[l] == '[' || left[l] == ',' ? 1 : 0;
                int rightStep = right[r] == '[' || right[r] == ',' ? 1 : 0;
                wraps += rightStep - leftStep;
                l += leftStep;
                r += rightStep;
            } else {
                int leftEnd = endOfInteger(left, l);
                int rightEnd = endOfInteger(right, r);
                int order = leftEnd - l == 1 && rightEnd - r == 1
                        ? left[l] - right[r]
                        : compareIntegers(left, l, leftEnd, right, r, rightEnd);
                if (order != 0) {
                    return order;
                }
                for (l = leftEnd; wraps < 0 && left[l] == ']'; l++) {
                    wraps++;
                }
                for (r = rightEnd; wraps > 0 && right[r] == ']'; r++) {
                    wraps--;
                }
                if (wraps != 0) {
                    return -wraps;
                }
            }
        }
        return 0;
    }

    private static int endOfInteger(byte[] text, int start) {
        int end = start + 1;
        while (text[end] >= '0' && text[end] <= '9') {
            end++;
        }
        return end;
    }

    private static int compareIntegers(byte[] left, int l, int leftEnd, byte[] right, int r, int rightEnd) {
        int leftFirst = firstSignificant(left, l);
        int rightFirst = firstSignificant(right, r);
        int sign = left[l] == '-' ? -1 : 1;
        int bySignedLength = sign * (leftEnd - leftFirst) - (right[r] == '-' ? -1 : 1) * (rightEnd - rightFirst);
        return bySignedLength != 0
                ? bySignedLength
                : sign * Arrays.compare(left, leftFirst, leftEnd, right, rightFirst, rightEnd);
    }

    private static int firstSignificant(byte[] text, int start) {
        int first = start;
        while (text[first] == '-' || text[first] == '0') {
            first++;
        }
        return first;
    }
}
