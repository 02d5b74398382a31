package aoc.y2020;

import aoc.api.Cursor;
import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.math.Interval;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Finds the ticket values that fit no field, then works out which position holds which field.
 *
 * <p>A table gives each value the set of fields that allow it, as the bits of a long. A position can hold only the
 * fields that allow all its values, which is the AND of their sets, and {@link Elimination} does the rest.
 * O(values + fields * largest value).
 */
@Title("Ticket Translation")
public final class Day16 implements Solution<Day16.Notes> {
    private static final int MAX_VALUE = 9999;

    /** The fields' names, the set of fields that allow each value, and the tickets. */
    public record Notes(List<String> fields, long[] fieldsAllowing, int[] mine, List<int[]> nearby) {
        int[] invalidValues(int[] ticket) {
            return Arrays.stream(ticket)
                    .filter(value -> fieldsAllowing[value] == 0)
                    .toArray();
        }
    }

    @Override
    public Notes parse(Input input) {
        Cursor cursor = input.cursor();
        List<String> fields = new ArrayList<>();
        long[] fieldsAllowing = new long[MAX_VALUE + 1];
        do {
            if (fields.size() == Long.SIZE) {
                throw InputException.tooLarge("a ticket may have " + Long.SIZE + " fields");
            }
            long field = 1L << fields.size();
            fields.add(cursor.nextRun("abcdefghijklmnopqrstuvwxyz "));
            for (Interval range : cursor.expect(": ").nextList(" or ", Day16::range)) {
                for (int value = (int) range.first(); value <= range.last(); value++) {
                    fieldsAllowing[value] |= field;
                }
            }
        } while (!cursor.endLine().atLineEnd());
        int[] mine = ticket(cursor.skipWhitespace().expect("your ticket:").endLine(), fields.size());
        cursor.skipWhitespace().expect("nearby tickets:").endLine();
        List<int[]> nearby = new ArrayList<>();
        while (cursor.hasNext()) {
            nearby.add(ticket(cursor, fields.size()));
        }
        return new Notes(fields, fieldsAllowing, mine, nearby);
    }

    private static Interval range(Cursor cursor) {
        int first = cursor.nextInt(0, MAX_VALUE);
        return new Interval(first, cursor.expect('-').nextInt(first, MAX_VALUE));
    }

    private static int[] ticket(Cursor cursor, int fields) {
        int[] values = cursor.nextInts(",", 0, MAX_VALUE);
        if (values.length != fields) {
            throw cursor.error("expected " + fields + " values, one for each field, found " + values.length);
        }
        cursor.endLine();
        return values;
    }

    @Override
    public Long part1(Notes notes) {
        return notes.nearby.stream()
                .map(notes::invalidValues)
                .flatMapToInt(Arrays::stream)
                .asLongStream()
                .sum();
    }

    @Override
    public BigInteger part2(Notes notes) {
        List<int[]> valid = notes.nearby.stream()
                .filter(ticket -> notes.invalidValues(ticket).length == 0)
                .toList();
        List<String> positions = new ArrayList<>();
        List<BitSet> candidates = new ArrayList<>();
        for (int position = 0; position < notes.mine.length; position++) {
            long fields = -1L >>> (Long.SIZE - notes.fields.size());
            for (int[] ticket : valid) {
                fields &= notes.fieldsAllowing[ticket[position]];
            }
            positions.add("position " + (position + 1));
            candidates.add(BitSet.valueOf(new long[] {fields}));
        }
        int[] fieldAt = Elimination.solve(positions, candidates, "field");
        return IntStream.range(0, fieldAt.length)
                .filter(position -> notes.fields.get(fieldAt[position]).startsWith("departure"))
                .mapToObj(position -> BigInteger.valueOf(notes.mine[position]))
                .reduce(BigInteger::multiply)
                .orElseThrow(() -> InputException.noAnswer("no field starts with 'departure'"));
    }
}
