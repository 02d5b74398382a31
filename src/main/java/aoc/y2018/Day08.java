package aoc.y2018;

import aoc.api.Cursor;
import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import java.util.ArrayList;
import java.util.List;

/**
 * Reads a tree from a line of numbers, and gives the sum of its metadata and the value of its root.
 *
 * <p>A node is two counts, its children and its metadata, so the parser calls itself for each child. A child's value is
 * worked out once, however often the metadata names it. O(numbers).
 */
@Title("Memory Maneuver")
public final class Day08 implements Solution<Day08.Node> {
    private static final int DEEPEST = 1000;
    private static final int MOST_ENTRIES = 10_000;

    /** So that a node's sum of such values fits in a long. */
    private static final long GREATEST_VALUE = Long.MAX_VALUE / MOST_ENTRIES;

    /** A node of the licence tree. */
    public record Node(List<Node> children, int[] metadata) {}

    @Override
    public Node parse(Input input) {
        return input.parseLine(line -> node(line, 1));
    }

    private static Node node(Cursor line, int depth) {
        if (depth > DEEPEST) {
            throw InputException.tooLarge("the tree may be at most " + DEEPEST + " nodes deep");
        }
        int childCount = line.nextInt(0, MOST_ENTRIES);
        int[] metadata = new int[line.expect(' ').nextInt(0, MOST_ENTRIES)];
        List<Node> children = new ArrayList<>();
        for (int i = 0; i < childCount; i++) {
            children.add(node(line.expect(' '), depth + 1));
        }
        for (int i = 0; i < metadata.length; i++) {
            metadata[i] = line.expect(' ').nextInt(0, Integer.MAX_VALUE);
        }
        return new Node(children, metadata);
    }

    @Override
    public Long part1(Node root) {
        return metadataSum(root);
    }

    @Override
    public Long part2(Node root) {
        return value(root);
    }

    private static long metadataSum(Node node) {
        long sum = 0;
        for (int entry : node.metadata) {
            sum += entry;
        }
        for (Node child : node.children) {
            sum += metadataSum(child);
        }
        return sum;
    }

    private static long value(Node node) {
        if (node.children.isEmpty()) {
            return metadataSum(node);
        }
        long[] values = new long[node.children.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = value(node.children.get(i));
        }
        long value = 0;
        for (int entry : node.metadata) {
            value += entry >= 1 && entry <= values.length ? values[entry - 1] : 0;
        }
        if (value > GREATEST_VALUE) {
            throw InputException.tooLarge("a node's value may be at most " + GREATEST_VALUE);
        }
        return value;
    }
}
