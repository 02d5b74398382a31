package aoc.y2025;

import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.collect.DisjointSets;
import aoc.kit.geometry.Point3;
import aoc.kit.math.TopK;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;

/**
 * Connects junction boxes in space, the closest pairs first: so many pairs, and then until all are one circuit.
 *
 * <p>Neither part sorts all pairs, and neither guesses how far apart the ones that matter are. Part 1 keeps the closest
 * so far in a heap. In part 2 the connections that join circuits form a minimum spanning tree, so the last is that
 * tree's longest, and Prim's algorithm grows the same tree by always adding the box nearest to it. O(boxes^2).
 *
 * <p>Pairs at equal distances are taken in the order of the input. The parameter {@code connections} is 1000, or 10 for
 * at most 20 boxes whose coordinates are all under 1000.
 */
@Title("Playground")
public final class Day08 implements Solution<Day08.Playground> {
    private static final int FARTHEST = 500_000_000;
    private static final int MOST_BOXES = 20_000;
    private static final int MOST_CONNECTIONS = 1_000_000;
    private static final int LARGEST_CIRCUITS = 3;

    /** The boxes, and how many pairs part 1 connects. */
    public record Playground(Point3[] boxes, int connections) {}

    /** Two boxes by their places in the input, and the square of their distance. */
    private record Pair(long distance, int first, int second) implements Comparable<Pair> {
        @Override
        public int compareTo(Pair other) {
            if (distance != other.distance) {
                return Long.compare(distance, other.distance);
            }
            return first != other.first ? first - other.first : second - other.second;
        }
    }

    @Override
    public Playground parse(Input input) {
        List<Point3> boxes = input.parseLines(line -> {
            int[] at = line.scanInts("{},{},{}", -FARTHEST, FARTHEST);
            return new Point3(at[0], at[1], at[2]);
        });
        boolean small = boxes.size() <= 20
                && boxes.stream().allMatch(box -> box.x() < 1000 && box.y() < 1000 && box.z() < 1000);
        if (small && !input.hasParam("connections")) {
            input.note("the playground is small, so connections is taken as 10; set it with --param connections=N");
        }
        int connections = input.param("connections", small ? 10 : 1000);
        if (connections < 1 || connections > MOST_CONNECTIONS) {
            throw new InputException("connections must be from 1 to " + MOST_CONNECTIONS + ", not " + connections);
        }
        if (boxes.size() > MOST_BOXES) {
            throw InputException.tooLarge("there are more than " + MOST_BOXES + " boxes");
        }
        return new Playground(boxes.toArray(Point3[]::new), connections);
    }

    @Override
    public Long part1(Playground playground) {
        DisjointSets circuits = new DisjointSets(playground.boxes.length);
        for (Pair pair : closestPairs(playground.boxes, playground.connections)) {
            circuits.join(pair.first, pair.second);
        }
        if (circuits.count() < LARGEST_CIRCUITS) {
            throw InputException.noAnswer(playground.connections + " connections leave fewer than three circuits");
        }
        TopK largest = new TopK(LARGEST_CIRCUITS);
        IntStream.range(0, playground.boxes.length)
                .filter(box -> circuits.root(box) == box)
                .forEach(root -> largest.offer(circuits.sizeOf(root)));
        return Arrays.stream(largest.values()).reduce(1, Math::multiplyExact);
    }

    private static Iterable<Pair> closestPairs(Point3[] boxes, int count) {
        PriorityQueue<Pair> farthestFirst = new PriorityQueue<>(Comparator.reverseOrder());
        long toBeat = Long.MAX_VALUE;
        for (int first = 0; first < boxes.length; first++) {
            for (int second = first + 1; second < boxes.length; second++) {
                long distance = squaredDistance(boxes[first], boxes[second]);
                if (distance < toBeat) {
                    farthestFirst.add(new Pair(distance, first, second));
                    if (farthestFirst.size() > count) {
                        farthestFirst.remove();
                        toBeat = farthestFirst.element().distance;
                    }
                }
            }
        }
        return farthestFirst;
    }

    @Override
    public Long part2(Playground playground) {
        Point3[] boxes = playground.boxes;
        if (boxes.length < 2) {
            throw InputException.noAnswer("one box needs no connection");
        }
        Tree tree = new Tree(boxes);
        Pair last = tree.addNearest();
        for (int size = 2; size < boxes.length; size++) {
            Pair link = tree.addNearest();
            last = link.compareTo(last) > 0 ? link : last;
        }
        return (long) boxes[last.first].x() * boxes[last.second].x();
    }

    /** A tree that grows from the first box. The arrays list the boxes still outside it. */
    private static final class Tree {
        private final Point3[] boxes;
        private final int[] outside;
        private final long[] gap;
        private final int[] nearestInside;
        private int remaining;
        private int newest;

        Tree(Point3[] boxes) {
            this.boxes = boxes;
            remaining = boxes.length - 1;
            outside = IntStream.range(1, boxes.length).toArray();
            nearestInside = new int[remaining];
            gap = new long[remaining];
            Arrays.fill(gap, Long.MAX_VALUE);
        }

        Pair addNearest() {
            Point3 added = boxes[newest];
            int nearest = 0;
            long least = Long.MAX_VALUE;
            for (int i = 0; i < remaining; i++) {
                long distance = squaredDistance(added, boxes[outside[i]]);
                if (distance < gap[i] || distance == gap[i] && newest < nearestInside[i]) {
                    gap[i] = distance;
                    nearestInside[i] = newest;
                }
                if (gap[i] < least || gap[i] == least && link(i).compareTo(link(nearest)) < 0) {
                    least = gap[i];
                    nearest = i;
                }
            }
            Pair link = link(nearest);
            newest = outside[nearest];
            remaining--;
            outside[nearest] = outside[remaining];
            gap[nearest] = gap[remaining];
            nearestInside[nearest] = nearestInside[remaining];
            return link;
        }

        private Pair link(int i) {
            return new Pair(gap[i], Math.min(outside[i], nearestInside[i]), Math.max(outside[i], nearestInside[i]));
        }
    }

    private static long squaredDistance(Point3 a, Point3 b) {
        long dx = a.x() - b.x();
        long dy = a.y() - b.y();
        long dz = a.z() - b.z();
        return dx * dx + dy * dy + dz * dz;
    }
}
