package aoc.kit.search;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/**
 * Yields each node that can be reached, nearest first, and looks no further than it is asked to, so the graph may be
 * endless. Walls and limits each make a new flood out of this one, in any order. A flood can be run many times.
 *
 * <pre>{@code
 * Flood.from(start, Point::neighbours).walls((from, to) -> rocks.contains(to)).within(64).stream().count()
 * }</pre>
 *
 * @param <N> a node
 */
public final class Flood<N> implements Iterable<Reached<N>> {
    private final List<N> starts;
    private final Function<N, ? extends Iterable<N>> neighbours;
    private final UnaryOperator<Stream<Reached<N>>> limits;

    private Flood(
            List<N> starts, Function<N, ? extends Iterable<N>> neighbours, UnaryOperator<Stream<Reached<N>>> limits) {
        this.starts = starts;
        this.neighbours = neighbours;
        this.limits = limits;
    }

    /** A flood from one node, which comes first, at distance 0. */
    public static <N> Flood<N> from(N start, Function<N, ? extends Iterable<N>> neighbours) {
        return fromAll(List.of(start), neighbours);
    }

    /** A flood from several nodes at once. */
    public static <N> Flood<N> fromAll(Collection<? extends N> starts, Function<N, ? extends Iterable<N>> neighbours) {
        return new Flood<>(List.copyOf(starts), neighbours, UnaryOperator.identity());
    }

    /** Without the steps, from and to, that are blocked. A node behind a wall may still be reached another way. */
    public Flood<N> walls(BiPredicate<? super N, ? super N> blocked) {
        Function<N, List<N>> open = from -> {
            List<N> allowed = new ArrayList<>();
            for (N to : neighbours.apply(from)) {
                if (!blocked.test(from, to)) {
                    allowed.add(to);
                }
            }
            return allowed;
        };
        return new Flood<>(starts, open, limits);
    }

    /** Only the nodes up to this distance. */
    public Flood<N> within(int distance) {
        return new Flood<>(starts, neighbours, all -> limits.apply(all).takeWhile(next -> next.distance() <= distance));
    }

    /** Only so many of the nearest nodes. */
    public Flood<N> limit(long count) {
        return new Flood<>(starts, neighbours, all -> limits.apply(all).limit(count));
    }

    public Stream<Reached<N>> stream() {
        return limits.apply(StreamSupport.stream(new Front(), false));
    }

    /** The nodes without their distances. */
    public Stream<N> nodes() {
        return stream().map(Reached::node);
    }

    @Override
    public Iterator<Reached<N>> iterator() {
        return stream().iterator();
    }

    /** A node is yielded as soon as it is seen, and asked for its neighbours only when they are needed. */
    private final class Front extends Spliterators.AbstractSpliterator<Reached<N>> {
        private final Set<N> seen = new HashSet<>();
        private final Queue<Reached<N>> unexpanded = new ArrayDeque<>();
        private Iterator<N> candidates = starts.iterator();
        private int distance;

        Front() {
            super(Long.MAX_VALUE, Spliterator.ORDERED | Spliterator.NONNULL);
        }

        @Override
        public boolean tryAdvance(Consumer<? super Reached<N>> action) {
            while (true) {
                while (candidates.hasNext()) {
                    N node = candidates.next();
                    if (seen.add(node)) {
                        Reached<N> reached = new Reached<>(node, distance);
                        unexpanded.add(reached);
                        action.accept(reached);
                        return true;
                    }
                }
                Reached<N> next = unexpanded.poll();
                if (next == null) {
                    return false;
                }
                candidates = neighbours.apply(next.node()).iterator();
                distance = next.distance() + 1;
            }
        }
    }
}
