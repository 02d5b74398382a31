package aoc.y2022;

import static java.nio.charset.StandardCharsets.US_ASCII;

import aoc.api.Cursor;
import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.collect.IntList;

/**
 * Compares packets, which are nested lists of integers: in pairs, and then with two dividers.
 *
 * <p>No tree is built. Two packets are read side by side, a bracket or an integer at a time, until they differ. Where
 * an integer meets a list, it is read as if it had brackets of its own.
 *
 * <pre>
 *   [7,1]          is read as    [ [ [ 7 ] ]      this list runs out first,
 *   [[[7],3]]                    [ [ [ 7 ] 3      so the upper packet comes first
 * </pre>
 *
 * <p>Nor is anything sorted: a divider's index is one more than the number of packets before it. O(characters). Where
 * the rules are silent, equal packets are not in the right order, and a divider goes before the packets that equal it.
 *
 * <p>There may be 4 million packets of any depth, with integers of any length.
 */
@Title("Distress Signal")
public final class Day13 implements Solution<Day13.Packets> {
    private static final int MOST_PACKETS = 4_000_000;

    /** Well-formed packets, as the places in a text where they start. */
    public record Packets(byte[] text, IntList starts) {
        PacketReader read(int index) {
            return new PacketReader(text, starts.get(index));
        }
    }

    @Override
    public Packets parse(Input input) {
        IntList starts = new IntList();
        Cursor cursor = input.cursor();
        while (true) {
            starts.add(PacketReader.skipPacket(cursor));
            starts.add(PacketReader.skipPacket(cursor));
            if (!cursor.hasNext()) {
                return new Packets(input.bytes(), starts);
            } else if (starts.size() == MOST_PACKETS) {
                throw InputException.tooLarge("a signal may have " + MOST_PACKETS + " packets");
            } else if (!cursor.atLineEnd()) {
                throw cursor.expected("a blank line after a pair");
            }
            while (cursor.atLineEnd()) {
                cursor.next();
            }
        }
    }

    @Override
    public Long part1(Packets packets) {
        long sum = 0;
        for (int pair = 1; 2 * pair <= packets.starts.size(); pair++) {
            sum += comesBefore(packets.read(2 * pair - 2), packets.read(2 * pair - 1)) ? pair : 0;
        }
        return sum;
    }

    @Override
    public Long part2(Packets packets) {
        // The first divider is one more packet before the second.
        return (countBefore("[[2]]", packets) + 1) * (countBefore("[[6]]", packets) + 2);
    }

    private static long countBefore(String divider, Packets packets) {
        byte[] text = (divider + "\n").getBytes(US_ASCII);
        long count = 0;
        for (int i = 0; i < packets.starts.size(); i++) {
            count += comesBefore(packets.read(i), new PacketReader(text, 0)) ? 1 : 0;
        }
        return count;
    }

    private static boolean comesBefore(PacketReader left, PacketReader right) {
        while (left.hasNext()) {
            if (left.atListEnd() != right.atListEnd()) {
                return left.atListEnd();
            } else if (left.atInteger() && right.atInteger()) {
                int order = left.compareIntegers(right);
                if (order != 0) {
                    return order < 0;
                }
            } else {
                left.passBracket();
                right.passBracket();
            }
        }
        return false;
    }
}
