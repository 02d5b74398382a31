package aoc.kit.search;

import aoc.kit.collect.IntDeque;
import aoc.kit.collect.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;

/**
 * As {@link Search#from}, for states that are numbered from 0 up to a size. It makes no object for a state, and a step
 * that costs less than about a thousand takes constant time.
 *
 * <pre>{@code
 * OptionalInt presses = IntSearch.from(100, 1)
 *         .dijkstra((n, step) -> {
 *             step.to((n + 1) % 100, 1);
 *             step.to(n * 2 % 100, 3);
 *         })
 *         .costTo(n -> n == 42);
 * }</pre>
 *
 * <p>A search is immutable. Each question searches anew, takes five bytes a state (more for routes and paths), and
 * stops once it has its answer. A state out of range throws {@link IndexOutOfBoundsException}, and a total cost that
 * does not fit an int throws {@link ArithmeticException}.
 */
public final class IntSearch {
    /** What {@link #costs} holds for a state that is out of reach. */
    public static final int UNREACHED = -1;

    private static final int NO_STATE = -1;

    private final int size;
    private final Function<Arrivals, Walk> walks;

    /** Names the states that are one step from a state. */
    @FunctionalInterface
    public interface Neighbours {
        void of(int state, IntConsumer next);
    }

    /** Names the steps that can be taken from a state. */
    @FunctionalInterface
    public interface Edges {
        void of(int state, Step step);
    }

    /** Hears of a step to a state, at a cost of 0 or more. */
    @FunctionalInterface
    public interface Step {
        void to(int state, int cost);
    }

    /** Where a search begins. It has yet to be told the steps. */
    public static final class Starts {
        private final int size;
        private final int[] states;

        private Starts(int size, int[] states) {
            this.size = size;
            this.states = states;
            for (int state : states) {
                Objects.checkIndex(state, size);
            }
        }

        /** For a graph in which every step costs 1. */
        public IntSearch breadthFirst(Neighbours neighbours) {
            return new IntSearch(size, arrivals -> new NearestFirst(this, neighbours, arrivals));
        }

        /** For a graph whose steps have costs. */
        public IntSearch dijkstra(Edges edges) {
            return new IntSearch(size, arrivals -> new CheapestFirst(this, edges, null, arrivals));
        }

        /** As {@link #dijkstra}, guided by an estimate of the cost left, which must never be negative or too high. */
        public IntSearch aStar(Edges edges, IntUnaryOperator estimate) {
            return new IntSearch(size, arrivals -> new CheapestFirst(this, edges, estimate, arrivals));
        }
    }

    private IntSearch(int size, Function<Arrivals, Walk> walks) {
        this.size = size;
        this.walks = walks;
    }

    /** Begins a search of the states from 0 to {@code size - 1}. */
    public static Starts from(int size, int start) {
        return fromAll(size, start);
    }

    /** As {@link #from}, with each cost counted from the nearest start. With no starts, nothing is reached. */
    public static Starts fromAll(int size, int... starts) {
        return new Starts(size, starts.clone());
    }

    /** The least cost of any goal, if one can be reached. */
    public OptionalInt costTo(IntPredicate isGoal) {
        Walk walk = walks.apply(null);
        int goal = walk.nextGoal(isGoal, Integer.MAX_VALUE);
        return goal == NO_STATE ? OptionalInt.empty() : OptionalInt.of(walk.costs[goal]);
    }

    /** A cheapest route to any goal, if one can be reached. */
    public Optional<Route<Integer>> routeTo(IntPredicate isGoal) {
        Arrivals arrivals = new Arrivals(size);
        Walk walk = walks.apply(arrivals);
        int goal = walk.nextGoal(isGoal, Integer.MAX_VALUE);
        if (goal == NO_STATE) {
            return Optional.empty();
        }
        List<Integer> route = new ArrayList<>();
        for (int state = goal; state != NO_STATE; state = arrivals.first(state)) {
            route.add(state);
        }
        Collections.reverse(route);
        return Optional.of(new Route<>(List.copyOf(route), walk.costs[goal]));
    }

    /** All cheapest paths to the nearest goals, if one can be reached. */
    public Optional<ShortestPaths<Integer>> pathsTo(IntPredicate isGoal) {
        Arrivals arrivals = new Arrivals(size);
        Walk walk = walks.apply(arrivals);
        List<Integer> goals = new ArrayList<>();
        int least = Integer.MAX_VALUE;
        for (int goal = walk.nextGoal(isGoal, least); goal != NO_STATE; goal = walk.nextGoal(isGoal, least)) {
            least = walk.costs[goal];
            goals.add(goal);
        }
        return goals.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        new ShortestPaths<>(least, goals, state -> arrivals.first(state) == NO_STATE, arrivals::all));
    }

    /** The least cost of each state, or {@link #UNREACHED}. */
    public int[] costs() {
        Walk walk = walks.apply(null);
        walk.nextGoal(state -> false, Integer.MAX_VALUE);
        return walk.costs;
    }

    /** One run of the search. */
    private abstract static class Walk {
        final int[] costs;

        /** Null unless a route or the paths are wanted. */
        final Arrivals arrivals;

        /** The state whose steps are being taken. */
        int here = NO_STATE;

        int costHere;

        Walk(int size, Arrivals arrivals) {
            this.costs = new int[size];
            this.arrivals = arrivals;
            Arrays.fill(costs, UNREACHED);
        }

        /** Goes on to the next goal that costs no more than this. No step is taken from a goal. */
        abstract int nextGoal(IntPredicate isGoal, int maxCost);

        /** Notes a way from here to a state, and tells whether it is the cheapest so far. */
        final boolean improves(int state, int total) {
            int known = costs[state];
            if (known == UNREACHED || total < known) {
                costs[state] = total;
                if (arrivals != null) {
                    arrivals.replace(state, here);
                }
                return true;
            }
            if (arrivals != null && total == known && here != NO_STATE) {
                arrivals.add(state, here);
            }
            return false;
        }
    }

    private static final class NearestFirst extends Walk implements IntConsumer {
        private final Neighbours neighbours;
        private final IntDeque queue = new IntDeque();

        NearestFirst(Starts starts, Neighbours neighbours, Arrivals arrivals) {
            super(starts.size, arrivals);
            this.neighbours = neighbours;
            for (int start : starts.states) {
                if (improves(start, 0)) {
                    queue.addLast(start);
                }
            }
        }

        @Override
        int nextGoal(IntPredicate isGoal, int maxCost) {
            while (!queue.isEmpty()) {
                here = queue.removeFirst();
                costHere = costs[here];
                if (costHere > maxCost) {
                    break;
                }
                if (isGoal.test(here)) {
                    return here;
                }
                neighbours.of(here, this);
            }
            return NO_STATE;
        }

        @Override
        public void accept(int state) {
            if (improves(state, costHere + 1)) {
                queue.addLast(state);
            }
        }
    }

    private static final class CheapestFirst extends Walk implements Step {
        private final Edges edges;

        /** Null without an estimate, which saves a call for each step. */
        private final IntUnaryOperator estimate;

        /** A state may be queued again at a lower cost. This tells its live entry from the stale ones. */
        private final boolean[] waiting;

        private final BucketQueue queue = new BucketQueue();

        CheapestFirst(Starts starts, Edges edges, IntUnaryOperator estimate, Arrivals arrivals) {
            super(starts.size, arrivals);
            this.edges = edges;
            this.estimate = estimate;
            this.waiting = new boolean[starts.size];
            for (int start : starts.states) {
                to(start, 0);
            }
        }

        @Override
        int nextGoal(IntPredicate isGoal, int maxCost) {
            while (!queue.isEmpty()) {
                int state = queue.remove();
                if (queue.key() > maxCost) {
                    break;
                }
                if (waiting[state]) {
                    waiting[state] = false;
                    if (isGoal.test(state)) {
                        return state;
                    }
                    here = state;
                    costHere = costs[state];
                    edges.of(state, this);
                }
            }
            return NO_STATE;
        }

        @Override
        public void to(int state, int cost) {
            if (cost < 0) {
                throw new IllegalArgumentException("the step to " + state + " has the negative cost " + cost);
            }
            int total = Math.addExact(costHere, cost);
            if (improves(state, total)) {
                waiting[state] = true;
                queue.add(state, estimate == null ? total : Math.addExact(total, estimate.applyAsInt(state)));
            }
        }
    }

    /** For each state, the states from which it is reached at its least cost. */
    private static final class Arrivals {
        private final int[] first;

        /** The later ones are a linked list: an entry is a state and then the end of the entry before it, or 0. */
        private final IntList ties = new IntList();

        private final int[] lastTieEnd;

        Arrivals(int size) {
            first = new int[size];
            lastTieEnd = new int[size];
        }

        void replace(int state, int from) {
            first[state] = from;
            lastTieEnd[state] = 0;
        }

        void add(int state, int from) {
            ties.add(from);
            ties.add(lastTieEnd[state]);
            lastTieEnd[state] = ties.size();
        }

        int first(int state) {
            return first[state];
        }

        List<Integer> all(int state) {
            List<Integer> all = new ArrayList<>(2);
            if (first[state] != NO_STATE) {
                all.add(first[state]);
            }
            for (int end = lastTieEnd[state]; end != 0; end = ties.get(end - 1)) {
                all.add(ties.get(end - 2));
            }
            return all;
        }
    }
}
