package aoc.y2024;

import aoc.api.Cursor;
import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import java.util.Arrays;
import java.util.List;

/**
 * Counts the designs that can be laid out from striped towels, and all the ways to lay them out.
 *
 * <p>The ways to make a design from some stripe on are the sum, over the towels that match there, of the ways to make
 * what is left. The towels are kept in a trie, so one walk finds all that match. O(stripes * longest towel).
 */
@Title("Linen Layout")
public final class Day19 implements Solution<Day19.Onsen> {
    private static final String COLOURS = "wubrg";

    /** A count that has reached this stays there, so part 1 works however many ways there are. */
    private static final long TOO_MANY = Long.MAX_VALUE / 2;

    /** The towels, and the designs with each stripe as the number of its colour. */
    public record Onsen(Trie towels, List<int[]> designs) {}

    /** The towels that begin with some run of stripes. */
    public static final class Trie {
        private final Trie[] next = new Trie[COLOURS.length()];
        private boolean isTowel;

        private void add(int[] towel) {
            Trie node = this;
            for (int colour : towel) {
                if (node.next[colour] == null) {
                    node.next[colour] = new Trie();
                }
                node = node.next[colour];
            }
            node.isTowel = true;
        }
    }

    @Override
    public Onsen parse(Input input) {
        List<Input> blocks = input.blocks(2);
        Trie towels = new Trie();
        blocks.get(0).parseLine(line -> line.nextList(", ", Day19::stripes)).forEach(towels::add);
        return new Onsen(towels, blocks.get(1).parseLines(Day19::stripes));
    }

    private static int[] stripes(Cursor cursor) {
        String run = cursor.nextRun(COLOURS);
        int[] colours = new int[run.length()];
        Arrays.setAll(colours, i -> COLOURS.indexOf(run.charAt(i)));
        return colours;
    }

    @Override
    public Long part1(Onsen onsen) {
        return onsen.designs.stream()
                .filter(design -> ways(onsen.towels, design) > 0)
                .count();
    }

    @Override
    public Long part2(Onsen onsen) {
        long total = onsen.designs.stream()
                .mapToLong(design -> ways(onsen.towels, design))
                .reduce(0, Day19::add);
        if (total == TOO_MANY) {
            throw InputException.tooLarge("the number of ways must fit in 62 bits");
        }
        return total;
    }

    private static long ways(Trie towels, int[] design) {
        long[] waysFrom = new long[design.length + 1];
        waysFrom[design.length] = 1;
        for (int start = design.length - 1; start >= 0; start--) {
            Trie node = towels;
            for (int i = start; i < design.length && node.next[design[i]] != null; i++) {
                node = node.next[design[i]];
                if (node.isTowel) {
                    waysFrom[start] = add(waysFrom[start], waysFrom[i + 1]);
                }
            }
        }
        return waysFrom[0];
    }

    private static long add(long ways, long more) {
        return Math.min(ways + more, TOO_MANY);
    }
}
