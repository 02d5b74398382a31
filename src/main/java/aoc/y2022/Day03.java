package aoc.y2022;

import aoc.api.Cursor;
import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import java.util.ArrayList;
import java.util.List;

/**
 * Finds the one item type that is in both halves of each rucksack, and then the one that each three rucksacks share.
 *
 * <p>A set of item types is a {@code long} with a bit for each letter, a to Z. What sets share is then their AND,
 * and the priority is the place of the one bit left, counted from 1. That takes O(n).
 *
 * <pre>
 *            dcba
 *   "abb"    0011
 *   "dbc"    1110
 *   both     0010   b, priority 2
 * </pre>
 *
 * <p>There may be 4 million rucksacks.
 */
@Title("Rucksack Reorganization")
public final class Day03 implements Solution<Day03.Luggage> {
    private static final String TYPES = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";
    private static final int GROUP = 3;
    private static final int MAX_RUCKSACKS = 4_000_000;

    /** The set of item types in each compartment, and where in the input the rucksack's line starts. */
    public record Rucksack(long first, long second, int position) {
        long types() {
            return first | second;
        }
    }

    /** The input is kept so that an error can point at a rucksack. */
    public record Luggage(List<Rucksack> rucksacks, Input input) {}

    @Override
    public Luggage parse(Input input) {
        List<Rucksack> rucksacks = new ArrayList<>();
        Cursor cursor = input.cursor();
        do {
            if (rucksacks.size() == MAX_RUCKSACKS) {
                throw InputException.tooLarge("there may be at most " + MAX_RUCKSACKS + " rucksacks");
            }
            rucksacks.add(readRucksack(cursor));
        } while (cursor.endLine().hasNext());
        return new Luggage(rucksacks, input);
    }

    private static Rucksack readRucksack(Cursor cursor) {
        int start = cursor.position();
        int items = cursor.skipToLineEnd().position() - start;
        long first = readTypes(cursor.moveTo(start), items / 2);
        long second = readTypes(cursor, items - items / 2);
        if (items == 0) {
            throw cursor.expected("a letter");
        } else if (items % 2 != 0) {
            throw cursor.error("a rucksack needs an even number of items, and this has " + items);
        }
        return new Rucksack(first, second, start);
    }

    private static long readTypes(Cursor cursor, int items) {
        long types = 0;
        for (int i = 0; i < items; i++) {
            int type = TYPES.indexOf(cursor.peek());
            if (type < 0) {
                throw cursor.expected("a letter");
            }
            types |= 1L << type;
            cursor.next();
        }
        return types;
    }

    @Override
    public Long part1(Luggage luggage) {
        long total = 0;
        for (Rucksack rucksack : luggage.rucksacks) {
            long misplaced = rucksack.first & rucksack.second;
            total += priority(misplaced, "this rucksack's compartments", luggage.input, rucksack);
        }
        return total;
    }

    @Override
    public Long part2(Luggage luggage) {
        List<Rucksack> all = luggage.rucksacks;
        if (all.size() % GROUP != 0) {
            throw InputException.noAnswer("groups of three cannot be made of " + all.size() + " rucksacks");
        }
        long total = 0;
        for (int i = 0; i < all.size(); i += GROUP) {
            long badge =
                    all.get(i).types() & all.get(i + 1).types() & all.get(i + 2).types();
            total += priority(badge, "this rucksack and the next two", luggage.input, all.get(i));
        }
        return total;
    }

    private static int priority(long shared, String sharers, Input input, Rucksack at) {
        if (Long.bitCount(shared) != 1) {
            throw input.errorAt(at.position, sharers + " must share one item type, and share " + Long.bitCount(shared));
        }
        return Long.numberOfTrailingZeros(shared) + 1;
    }
}
