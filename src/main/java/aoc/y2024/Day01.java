package aoc.y2024;

import aoc.api.Input;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.collect.IntList;
import aoc.kit.collect.IntMap;
import java.util.stream.IntStream;

/**
 * Compares two lists of location IDs: by their distance once sorted, and by how often one's IDs occur in the other.
 *
 * <p>Part 1 sorts both, O(n log n). Part 2 counts the right list once, and looks each left ID up, O(n).
 */
@Title("Historian Hysteria")
public final class Day01 implements Solution<Day01.Lists> {
    /** The two columns of the input. */
    public record Lists(IntList left, IntList right) {}

    @Override
    public Lists parse(Input input) {
        Lists lists = new Lists(new IntList(), new IntList());
        input.forEachLine(line -> {
            lists.left.add(line.nextInt(0, Integer.MAX_VALUE));
            lists.right.add(line.expect(' ').skipSpaces().nextInt(0, Integer.MAX_VALUE));
        });
        return lists;
    }

    @Override
    public Long part1(Lists lists) {
        lists.left.sort();
        lists.right.sort();
        return IntStream.range(0, lists.left.size())
                .mapToLong(i -> Math.abs(lists.left.get(i) - lists.right.get(i)))
                .sum();
    }

    @Override
    public Long part2(Lists lists) {
        IntMap occurrences = new IntMap(lists.right.size());
        lists.right.stream().forEach(id -> occurrences.add(id, 1));
        return lists.left.stream()
                .mapToLong(id -> (long) id * occurrences.getOrDefault(id, 0))
                .reduce(0, Math::addExact);
    }
}
