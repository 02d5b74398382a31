package aoc.y2023;

import aoc.api.InputException;
import aoc.kit.collect.IntDeque;
import aoc.kit.collect.LongMap;
import aoc.kit.graph.Graph;
import java.util.Arrays;
import java.util.OptionalLong;
import java.util.stream.IntStream;

/**
 * The longest path that visits no node twice, in a narrow graph whose edges all lead both ways.
 *
 * <p>Each edge in turn is taken or left, and those taken form pieces of the path. Only the nodes with some edges
 * decided and some not matter to the rest. Each of them holds a slot, and a state gives each slot's mate:
 *
 * <pre>
 *   start ---- a     b ---- c ---- d     e        a: TIED   b: d   c: FULL   d: b   e: e
 * </pre>
 *
 * <p>For each state the greatest length is kept. The time is exponential in the slots, but linear in the edges.
 */
final class LongestPath {
    /** A state packs four bits for each slot: the slot at the other end of its piece, or one of two marks. */
    private static final int BITS = 4;

    private static final long MASK = (1 << BITS) - 1;
    private static final int SLOTS = 14;

    /** The node is inside a piece, and can take no more edges. */
    private static final int FULL = 14;

    /** The node ends a piece whose other end is the start or the goal. */
    private static final int TIED = 15;

    /** Each slot is its own mate. */
    private static final long UNTOUCHED = 0xDCBA9876543210L;

    private static final int MOST_STATES = 100_000;
    private static final int NONE = -1;

    private record Link(int slot, long length) {}

    private final IntDeque freeSlots = new IntDeque();
    private final int[] slots;
    private LongMap lengths = new LongMap();
    private long longest = NONE;

    private LongestPath(int nodes, int start, int goal) {
        IntStream.range(0, SLOTS).forEach(freeSlots::addLast);
        slots = new int[nodes];
        Arrays.fill(slots, NONE);
        lengths.put(withMate(withMate(UNTOUCHED, slotOf(start), TIED), slotOf(goal), TIED), 0);
    }

    /** The graph is swept in the order of its numbers, which should keep neighbours close. */
    static OptionalLong between(Graph<?> graph, int start, int goal) {
        if (start == goal) {
            return OptionalLong.of(0);
        }
        int[][] next = graph.adjacency();
        long[][] weights = graph.weights();
        LongestPath sweep = new LongestPath(graph.size(), start, goal);
        for (int node = 0; node < next.length; node++) {
            sweep.pass(node, next[node], weights[node]);
        }
        return sweep.longest == NONE ? OptionalLong.empty() : OptionalLong.of(sweep.longest);
    }

    private int slotOf(int node) {
        if (slots[node] == NONE) {
            if (freeSlots.isEmpty()) {
                throw tooWide();
            }
            slots[node] = freeSlots.removeFirst();
        }
        return slots[node];
    }

    /** Decides the edges from a node to later ones, which frees its slot. */
    private void pass(int node, int[] next, long[] weights) {
        if (lengths.size() > MOST_STATES) {
            throw tooWide();
        }
        int slot = slotOf(node);
        Link[] links = IntStream.range(0, next.length)
                .filter(i -> next[i] > node)
                .mapToObj(i -> new Link(slotOf(next[i]), weights[i]))
                .toArray(Link[]::new);
        LongMap before = lengths;
        lengths = new LongMap(2 * before.size());
        before.forEach((state, length) -> choose(slot, links, 0, state, length));
        freeSlots.addLast(slot);
    }

    /** Takes no more of the links, unless the node would stay an end, or any one from {@code first} on. */
    private void choose(int slot, Link[] links, int first, long state, long length) {
        if (!isEnd(state, slot)) {
            long freed = withMate(state, slot, slot);
            lengths.put(freed, Math.max(length, lengths.getOrDefault(freed, NONE)));
        }
        int end = mate(state, slot);
        for (int i = first; i < links.length && end != FULL; i++) {
            int other = links[i].slot;
            int otherEnd = mate(state, other);
            if (otherEnd == FULL || end == other) {
                continue;
            }
            long joined = withMate(withMate(state, slot, FULL), other, FULL);
            if (end != TIED || otherEnd != TIED) {
                joined = end == TIED ? joined : withMate(joined, end, otherEnd);
                joined = otherEnd == TIED ? joined : withMate(joined, otherEnd, end);
                choose(slot, links, i + 1, joined, length + links[i].length);
            } else if (!hasLooseEnd(joined)) {
                longest = Math.max(longest, length + links[i].length);
            }
        }
    }

    private static InputException tooWide() {
        return InputException.tooLarge("too many trails run side by side");
    }

    private static boolean hasLooseEnd(long state) {
        return IntStream.range(0, SLOTS).anyMatch(slot -> isEnd(state, slot));
    }

    private static boolean isEnd(long state, int slot) {
        return mate(state, slot) != FULL && mate(state, slot) != slot;
    }

    private static int mate(long state, int slot) {
        return (int) (state >> BITS * slot & MASK);
    }

    private static long withMate(long state, int slot, int mate) {
        return state & ~(MASK << BITS * slot) | (long) mate << BITS * slot;
    }
}
