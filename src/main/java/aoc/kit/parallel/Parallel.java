package aoc.kit.parallel;

import aoc.kit.math.Whole;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import java.util.function.ObjIntConsumer;
import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * Runs the tasks numbered from 0 up to a count on all cores. Starting threads has a cost, so this is for work of a few
 * milliseconds or more.
 *
 * <p>The threads end with the call, and the caller sees all that they wrote. If tasks throw, the caller gets what the
 * lowest-numbered one threw, as from a loop. If the caller is interrupted, no more tasks start and the call throws a
 * {@link java.util.concurrent.CancellationException}, leaving the interrupt set. Results do not depend on the number
 * of cores, except that there is one scratch value for each thread.
 */
public final class Parallel {
    /** Enough that uneven tasks even out, and few enough that threads seldom meet at the counter. */
    private static final int BATCHES_PER_THREAD = 64;

    private Parallel() {}

    /** A task that gives a number, with the use of its thread's scratch value. */
    @FunctionalInterface
    public interface ScratchTask<S> {
        long applyAsLong(S scratch, int index);
    }

    /** The work on the numbers from {@code from} up to, but not including, {@code to}. */
    @FunctionalInterface
    public interface Block<T> {
        T apply(int from, int to);
    }

    /** The most threads that a call uses: the number of available processors. */
    public static int threads() {
        return Runtime.getRuntime().availableProcessors();
    }

    public static void forEach(int count, IntConsumer task) {
        forEach(count, () -> task, IntConsumer::accept);
    }

    /**
     * Gives each thread a scratch value of its own, such as a buffer or a tally, and returns them all for merging. There
     * is at least one; which tasks each has served is not fixed.
     */
    public static <S> List<S> forEach(int count, Supplier<S> newScratch, ObjIntConsumer<S> task) {
        int threads = threads();
        return new Crew(threads, count, Math.max(1, count / threads / BATCHES_PER_THREAD)).run(newScratch, task);
    }

    /** The sum of the tasks' results; throws an ArithmeticException if it does not fit in a long. */
    public static long sum(int count, IntToLongFunction task) {
        return sum(count, () -> task, IntToLongFunction::applyAsLong);
    }

    /** The same, where each thread has a scratch value of its own. */
    public static <S> long sum(int count, Supplier<S> newScratch, ScratchTask<S> task) {
        List<Tally<S>> tallies = forEach(
                count,
                () -> new Tally<>(newScratch.get()),
                (tally, index) -> tally.add(task.applyAsLong(tally.scratch, index)));
        Whole sum = Whole.ZERO;
        for (Tally<S> tally : tallies) {
            sum = sum.plus(tally.carried).plus(Whole.of(tally.sum));
        }
        return sum.toLong();
    }

    /** The greatest of the tasks' results; empty if there are no tasks. */
    public static OptionalLong max(int count, IntToLongFunction task) {
        List<long[]> greatest = forEach(
                count,
                () -> new long[] {Long.MIN_VALUE},
                (best, index) -> best[0] = Math.max(best[0], task.applyAsLong(index)));
        return count == 0
                ? OptionalLong.empty()
                : greatest.stream().mapToLong(best -> best[0]).max();
    }

    /** The tasks' results, in order. */
    public static <T> List<T> map(int count, IntFunction<? extends T> task) {
        List<T> results = new ArrayList<>(Collections.nCopies(Math.max(0, count), null));
        forEach(count, index -> results.set(index, task.apply(index)));
        return results;
    }

    /** The result for each item, in order. */
    public static <T, R> List<R> map(List<? extends T> items, Function<? super T, ? extends R> task) {
        List<T> indexed = new ArrayList<>(items);
        return map(indexed.size(), index -> task.apply(indexed.get(index)));
    }

    /** Cuts the numbers below {@code count} into blocks of a size, and gives the blocks' results in order. */
    public static <T> List<T> mapBlocks(int count, int blockSize, Block<? extends T> task) {
        return map(blockCount(count, blockSize), block -> applyToBlock(task, block, count, blockSize));
    }

    /**
     * The first hits among the numbers below {@code count}: as many as wanted, or all if there are fewer. The search
     * lists the hits of one block, in order.
     */
    public static <T> List<T> firstHits(int wanted, int count, int blockSize, Block<? extends List<T>> search) {
        if (wanted < 1) {
            throw new IllegalArgumentException("the hits wanted must be 1 or more, not " + wanted);
        }
        List<T> hits = new ArrayList<>();
        searchBlocks(count, blockSize, search, found -> {
            hits.addAll(found.subList(0, Math.min(found.size(), wanted - hits.size())));
            return hits.size() == wanted;
        });
        return hits;
    }

    /**
     * Searches blocks of the numbers below {@code count}, and hands their results to {@code isEnough} one at a time and
     * in order, until it says yes. Later blocks may have been searched by then; what they gave or threw is dropped.
     *
     * @return whether it said yes
     */
    public static <T> boolean searchBlocks(
            int count, int blockSize, Block<? extends T> search, Predicate<? super T> isEnough) {
        Crew crew = new Crew(threads(), blockCount(count, blockSize), 1);
        InOrder<T> results = new InOrder<>(crew, isEnough);
        crew.run(() -> results, (shared, block) -> shared.offer(block, applyToBlock(search, block, count, blockSize)));
        return results.enough;
    }

    private static int blockCount(int count, int blockSize) {
        if (count < 0 || blockSize < 1) {
            throw new IllegalArgumentException("cannot cut " + count + " numbers into blocks of " + blockSize);
        }
        return count == 0 ? 0 : (count - 1) / blockSize + 1;
    }

    private static <T> T applyToBlock(Block<T> task, int block, int count, int blockSize) {
        int from = block * blockSize;
        return task.apply(from, from + Math.min(blockSize, count - from));
    }

    /** One thread's sum. It may pass a long on the way, or overflow would depend on how the tasks were shared. */
    private static final class Tally<S> {
        private final S scratch;
        private Whole carried = Whole.ZERO;
        private long sum;

        Tally(S scratch) {
            this.scratch = scratch;
        }

        void add(long value) {
            if (value > 0 ? sum > Long.MAX_VALUE - value : sum < Long.MIN_VALUE - value) {
                carried = carried.plus(Whole.of(sum));
                sum = 0;
            }
            sum += value;
        }
    }

    /** Holds back each block's result until those before it have been handed over. */
    private static final class InOrder<T> {
        private final Map<Integer, T> waiting = new HashMap<>();
        private final Crew crew;
        private final Predicate<? super T> isEnough;
        private int next;
        private boolean enough;

        InOrder(Crew crew, Predicate<? super T> isEnough) {
            this.crew = crew;
            this.isEnough = isEnough;
        }

        synchronized void offer(int block, T result) {
            waiting.put(block, result);
            try {
                for (; !enough && waiting.containsKey(next); next++) {
                    enough = isEnough.test(waiting.remove(next));
                }
            } catch (Throwable thrown) {
                crew.endAt(next, thrown);
            }
            if (enough) {
                crew.endAt(next, null);
            }
        }
    }
}
