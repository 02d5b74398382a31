package aoc.why;

import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * Asks the referee about two candidates at once, and about none twice. Verdicts are read in the order of the
 * candidates, so the outcome does not depend on which thread is faster.
 */
final class Trials implements AutoCloseable {
    private static final int THREADS = 2;

    private final Referee referee;
    private final AtomicInteger tried;
    private final Map<Key, Future<Verdict>> verdicts = new HashMap<>();
    private final ExecutorService threads = Executors.newFixedThreadPool(THREADS, task -> {
        Thread thread = new Thread(task, "aoc-why-search");
        thread.setDaemon(true);
        return thread;
    });
    private long deadline = System.nanoTime();

    /** A digest stands for the text: thousands of large texts would fill the heap. */
    private record Key(UUID digest, Map<String, String> params) {}

    /** A finding, and its place among the candidates that were offered. */
    record Hit(int index, Finding finding) {}

    private record Pending(int index, Candidate candidate, Future<Verdict> verdict) {}

    Trials(Referee referee, AtomicInteger tried) {
        this.referee = referee;
        this.tried = tried;
    }

    static UUID digest(String text) {
        return UUID.nameUUIDFromBytes(text.getBytes(StandardCharsets.UTF_8));
    }

    /** Sets the {@link System#nanoTime} after which nothing more is asked or waited for. */
    void stopAt(long nanoTime) {
        deadline = nanoTime;
    }

    boolean hasTime() {
        return deadline - System.nanoTime() > 0 && !Thread.currentThread().isInterrupted();
    }

    /** The first wanted finding among the candidates numbered {@code from} up to {@code to}, of which some are absent. */
    Optional<Hit> first(
            int from, int to, Function<Integer, Optional<Candidate>> candidates, Predicate<Finding> wanted) {
        Deque<Pending> pending = new ArrayDeque<>();
        for (int next = from; hasTime() && (next < to || !pending.isEmpty()); ) {
            if (next < to && pending.size() < THREADS) {
                int index = next++;
                candidates.apply(index).ifPresent(c -> pending.add(new Pending(index, c, ask(c))));
            } else {
                Pending head = pending.remove();
                Finding finding = new Finding(head.candidate, await(head.verdict));
                if (wanted.test(finding)) {
                    return Optional.of(new Hit(head.index, finding));
                }
            }
        }
        return Optional.empty();
    }

    @Override
    public void close() {
        threads.shutdownNow();
    }

    private Future<Verdict> ask(Candidate candidate) {
        return verdicts.computeIfAbsent(
                new Key(digest(candidate.text()), candidate.params()),
                key -> threads.submit(() -> {
                    tried.incrementAndGet();
                    return referee.verdictOn(candidate);
                }));
    }

    private Verdict await(Future<Verdict> verdict) {
        try {
            return verdict.get(deadline - System.nanoTime(), TimeUnit.NANOSECONDS);
        } catch (TimeoutException e) {
            return new Verdict.Undecided("the time was up");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return new Verdict.Undecided("the search was stopped");
        } catch (ExecutionException e) {
            throw new IllegalStateException("could not try an input: " + e.getCause(), e.getCause());
        }
    }
}
