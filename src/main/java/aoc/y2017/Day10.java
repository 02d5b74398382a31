package aoc.y2017;

import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import java.util.HexFormat;
import java.util.regex.Pattern;

/**
 * Twists a ring of marks by a list of lengths, and then hashes the list's text with 64 rounds of such twists.
 *
 * <p>{@link Knot} does both, in O(lengths * marks). The parameter {@code marks} is the size of part 1's ring. As in the
 * examples, part 2 also hashes plain words or one empty line, and notes that they are no puzzle input.
 */
@Title("Knot Hash")
public final class Day10 implements Solution<Day10.Message> {
    private static final Pattern WORDS = Pattern.compile("[A-Za-z][A-Za-z0-9 ]*");

    /** The text, and the lengths that it lists: none if it is not a list. */
    public record Message(String text, int[] lengths, int marks) {}

    @Override
    public Message parse(Input input) {
        int marks = input.param("marks", Knot.MARKS, 2, Knot.MARKS);
        String text = input.text().strip();
        if (input.raw().equals("\n") || WORDS.matcher(text).matches()) {
            input.note("the input is not a list of lengths, so it is only text to hash");
            return new Message(text, new int[0], marks);
        }
        return new Message(text, input.parseLine(line -> line.nextInts(",", 0, marks)), marks);
    }

    @Override
    public Integer part1(Message message) {
        if (message.lengths.length == 0) {
            throw new InputException("part 1 needs a list of lengths, such as 7,0,12");
        }
        Knot knot = new Knot(message.marks);
        knot.round(message.lengths);
        return knot.mark(0) * knot.mark(1);
    }

    @Override
    public String part2(Message message) {
        return HexFormat.of().formatHex(Knot.hash(message.text));
    }
}
