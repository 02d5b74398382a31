package aoc.y2020;

import aoc.api.Cursor;
import aoc.api.Input;
import aoc.api.Solution;
import aoc.api.Title;
import java.util.ArrayList;
import java.util.List;

/**
 * Counts, over all groups of passengers, the questions that anyone in a group said yes to, and those that everyone did.
 *
 * <p>A set of the 26 questions fits in an int, a bit for each. A group's union is then an or of its people, and its
 * intersection an and. O(characters).
 */
@Title("Custom Customs")
public final class Day06 implements Solution<List<Day06.Group>> {
    /** Two sets of questions, with bit 0 for a. */
    public record Group(int anyone, int everyone) {}

    @Override
    public List<Group> parse(Input input) {
        List<Group> groups = new ArrayList<>();
        Cursor cursor = input.cursor();
        do {
            groups.add(group(cursor));
        } while (cursor.skipWhitespace().hasNext());
        return groups;
    }

    private static Group group(Cursor cursor) {
        int anyone = person(cursor);
        int everyone = anyone;
        while (!cursor.atLineEnd()) {
            int questions = person(cursor);
            anyone |= questions;
            everyone &= questions;
        }
        return new Group(anyone, everyone);
    }

    private static int person(Cursor cursor) {
        int questions = 0;
        do {
            questions |= 1 << cursor.nextBetween('a', 'z');
        } while (!cursor.atLineEnd());
        cursor.endLine();
        return questions;
    }

    @Override
    public Integer part1(List<Group> groups) {
        return groups.stream().mapToInt(group -> Integer.bitCount(group.anyone)).sum();
    }

    @Override
    public Integer part2(List<Group> groups) {
        return groups.stream()
                .mapToInt(group -> Integer.bitCount(group.everyone))
                .sum();
    }
}
