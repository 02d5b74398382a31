package aoc.kit.parallel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import aoc.kit.collect.IntList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ParallelTest {
    @Test
    void agreesWithLoops() {
        for (int count : new int[] {0, 1, 2, 3, 129, 1000}) {
            long[] values = new Random(count).longs(count, -1000, 1000).toArray();
            List<Long> list = Arrays.stream(values).boxed().toList();
            assertThat(Parallel.sum(count, i -> values[i]))
                    .isEqualTo(Arrays.stream(values).sum());
            assertThat(Parallel.max(count, i -> values[i]))
                    .isEqualTo(Arrays.stream(values).max());
            assertThat(Parallel.map(list, value -> value)).isEqualTo(list);
            assertThat(Parallel.mapBlocks(count, 7, list::subList).stream()
                            .flatMap(List::stream)
                            .toList())
                    .isEqualTo(list);
            assertThat(Parallel.firstHits(
                            5,
                            count,
                            7,
                            (from, to) -> list.subList(from, to).stream()
                                    .filter(value -> value > 900)
                                    .toList()))
                    .isEqualTo(
                            list.stream().filter(value -> value > 900).limit(5).toList());
        }
    }

    @Test
    void onlyTheWholeSumMustFit() {
        assertThat(Parallel.sum(1000, i -> i < 500 ? Long.MAX_VALUE : -Long.MAX_VALUE))
                .isZero();
        assertThatThrownBy(() -> Parallel.sum(2, i -> Long.MAX_VALUE)).isInstanceOf(ArithmeticException.class);
    }

    @Test
    void eachTaskRunsOnceAndTheThreadsEnd() {
        for (int threads : new int[] {1, 3, 8}) {
            Set<Thread> used = ConcurrentHashMap.newKeySet();
            List<IntList> shares = new Crew(threads, 500, 3)
                    .run(
                            () -> {
                                used.add(Thread.currentThread());
                                return new IntList();
                            },
                            IntList::add);
            assertThat(shares.stream().flatMapToInt(IntList::stream).sorted().toArray())
                    .isEqualTo(IntStream.range(0, 500).toArray());
            assertThat(used).hasSize(threads).filteredOn(Thread::isAlive).containsExactly(Thread.currentThread());
        }
    }

    @Test
    void theLowestFailureWinsEvenIfItComesLast() {
        Set<Thread> failed = ConcurrentHashMap.newKeySet();
        assertThatThrownBy(() -> new Crew(2, 100, 1).run(Object::new, (scratch, task) -> {
                    while (task == 0 && failed.isEmpty()) {
                        Thread.yield();
                    }
                    failed.add(Thread.currentThread());
                    throw new IllegalStateException("task " + task);
                }))
                .hasMessage("task 0");
    }

    @Test
    void aFailureCountsOnlyBeforeTheSearchHasEnough() {
        Parallel.Block<Integer> failsFromFive =
                (from, to) -> List.of(0, 1, 2, 3, 4).get(from);
        assertThat(Parallel.searchBlocks(Integer.MAX_VALUE, 1, failsFromFive, found -> found == 4))
                .isTrue();
        assertThat(Parallel.searchBlocks(5, 1, failsFromFive, found -> false)).isFalse();
        assertThatThrownBy(() -> Parallel.searchBlocks(9, 1, failsFromFive, found -> false))
                .isInstanceOf(IndexOutOfBoundsException.class);
    }

    @Test
    void stopsWhenTheCallerIsInterrupted() {
        Thread caller = Thread.currentThread();
        AtomicInteger started = new AtomicInteger();
        try {
            assertThatThrownBy(() -> Parallel.forEach(1_000_000, i -> {
                        started.incrementAndGet();
                        caller.interrupt();
                    }))
                    .isInstanceOf(CancellationException.class);
            assertThat(caller.isInterrupted()).isTrue();
        } finally {
            Thread.interrupted();
        }
        assertThat(started.get()).isLessThan(1_000_000);
    }
}
