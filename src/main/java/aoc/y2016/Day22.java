package aoc.y2016;

import aoc.api.Cursor;
import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.geometry.Grid;
import aoc.kit.geometry.Point;
import aoc.kit.math.Numbers;
import java.util.ArrayList;
import java.util.List;

/**
 * Counts the pairs of storage nodes where one's data fits on the other, then moves the top right data to the top left.
 *
 * <p>Part 2 checks that the cluster is a sliding puzzle: one node is empty, some hold too much to ever move, the data
 * of all others fits on any of them, and no node ever has room for two lots. The walls may have any shape.
 *
 * <pre>
 *   . . . G      G  the goal data
 *   . # # .      #  too full to move
 *   . _ . .      _  the hole
 * </pre>
 *
 * <p>{@link SlidingPuzzle} then searches it. The grid is at most 100 by 100.
 */
@Title("Grid Computing")
public final class Day22 implements Solution<List<Day22.Node>> {
    private static final int MAX_COORDINATE = 99;
    private static final int MAX_SIZE = 1_000_000;

    /** A node's place, and its terabytes. */
    public record Node(Point place, int used, int available) {
        private int size() {
            return used + available;
        }
    }

    @Override
    public List<Node> parse(Input input) {
        Cursor text = input.cursor();
        for (String header : List.of("root@", "Filesystem")) {
            if (text.skip(header)) {
                text.skipToLineEnd().endLine();
            }
        }
        List<Node> nodes = new ArrayList<>();
        boolean[][] listed = new boolean[MAX_COORDINATE + 1][MAX_COORDINATE + 1];
        do {
            int x = text.expect("/dev/grid/node-x").nextInt(0, MAX_COORDINATE);
            int y = text.expect("-y").nextInt(0, MAX_COORDINATE);
            if (listed[x][y]) {
                throw text.error("this node is listed twice");
            }
            listed[x][y] = true;
            int size = amount(text, 'T', 0, MAX_SIZE);
            int used = amount(text, 'T', 0, size);
            nodes.add(new Node(new Point(x, y), used, amount(text, 'T', size - used, size - used)));
            amount(text, '%', 0, 100);
        } while (text.skipSpaces().endLine().skipWhitespace().hasNext());
        return nodes;
    }

    private static int amount(Cursor text, char unit, int min, int max) {
        int amount = text.skipSpaces().nextInt(min, max);
        text.expect(unit);
        return amount;
    }

    @Override
    public Long part1(List<Node> nodes) {
        int[] room = nodes.stream().mapToInt(Node::available).sorted().toArray();
        long pairs = 0;
        for (Node node : nodes) {
            if (node.used > 0) {
                long firstFit = Numbers.firstTrue(0, room.length - 1, i -> room[(int) i] >= node.used)
                        .orElse(room.length);
                pairs += room.length - firstFit - (node.used <= node.available ? 1 : 0);
            }
        }
        return pairs;
    }

    @Override
    public Integer part2(List<Node> nodes) {
        int width = nodes.stream().mapToInt(node -> node.place.x()).max().orElseThrow() + 1;
        int height = nodes.stream().mapToInt(node -> node.place.y()).max().orElseThrow() + 1;
        require(nodes.size() == width * height, "the nodes must fill a rectangle");
        List<Node> empty = nodes.stream().filter(node -> node.used == 0).toList();
        require(empty.size() == 1, "exactly one node must be empty");
        Node hole = empty.get(0);
        requireSlidingPuzzle(nodes, hole.size());

        Grid map = new Grid(width, height, SlidingPuzzle.WALL);
        nodes.stream()
                .filter(node -> node.used <= hole.size())
                .forEach(node -> map.set(node.place, SlidingPuzzle.TILE));
        map.set(hole.place, SlidingPuzzle.HOLE);
        require(map.get(width - 1, 0) == SlidingPuzzle.TILE, "the top right node must hold data that can move");
        return new SlidingPuzzle(map).fewestMoves();
    }

    /** Data that fits in the hole is a tile, and any other is a wall. */
    private static void requireSlidingPuzzle(List<Node> nodes, int holeSize) {
        List<Node> tiles = nodes.stream().filter(node -> node.used <= holeSize).toList();
        int least = tiles.stream()
                .mapToInt(Node::used)
                .filter(used -> used > 0)
                .min()
                .orElse(MAX_SIZE);
        int most = tiles.stream().mapToInt(Node::used).max().orElseThrow();
        int largestNode = tiles.stream().mapToInt(Node::size).max().orElseThrow();
        for (Node node : nodes) {
            if (node.used <= holeSize) {
                require(node.size() >= most, "data that fits in the empty node must fit in every node but the walls");
                require(node.size() < 2 * least, "no node may have room for the data of two");
            } else {
                require(node.used > largestNode, "data too large for the empty node must be too large for the others");
                require(node.available < least, "no node may have room for the data of two");
            }
        }
    }

    private static void require(boolean holds, String rule) {
        if (!holds) {
            throw new InputException("part 2 needs a sliding puzzle: " + rule);
        }
    }
}
