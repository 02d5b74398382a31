package aoc.y2016;

import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.collect.Counter;
import aoc.kit.geometry.Grid;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Recovers a message from noisy copies, by the commonest letter of each column and then by the rarest.
 *
 * <p>Letters are counted column by column. A tie leaves the message open, and is refused. O(letters).
 */
@Title("Signals and Noise")
public final class Day06 implements Solution<List<Counter<Character>>> {
    private static final String ALPHABET = "abcdefghijklmnopqrstuvwxyz";

    @Override
    public List<Counter<Character>> parse(Input input) {
        Grid copies = Grid.parse(input, ALPHABET);
        return IntStream.range(0, copies.width())
                .mapToObj(x -> Counter.ofChars(copies.column(x)))
                .toList();
    }

    @Override
    public String part1(List<Counter<Character>> columns) {
        return message(columns, false);
    }

    @Override
    public String part2(List<Counter<Character>> columns) {
        return message(columns, true);
    }

    private static String message(List<Counter<Character>> columns, boolean rarest) {
        StringBuilder message = new StringBuilder();
        for (Counter<Character> counts : columns) {
            List<Character> ranked = new ArrayList<>(counts.mostCommon());
            if (rarest) {
                Collections.reverse(ranked);
            }
            if (ranked.size() > 1 && counts.get(ranked.get(0)) == counts.get(ranked.get(1))) {
                throw InputException.noAnswer(
                        ranked.get(0) + " and " + ranked.get(1) + " tie in column " + (message.length() + 1));
            }
            message.append(ranked.get(0));
        }
        return message.toString();
    }
}
