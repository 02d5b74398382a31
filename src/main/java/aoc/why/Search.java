package aoc.why;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;

/** Looks for a small input on which a day fails as it does on the real one. */
public final class Search {
    private final Referee referee;
    private final Candidate real;
    private final Verdict failure;
    private final Duration limit;
    private final Consumer<Finding> progress;
    private final AtomicInteger tried = new AtomicInteger();
    private volatile Optional<Finding> best = Optional.empty();

    /** {@code progress} hears of each smaller failing input, also of those that are not safe to show. */
    public Search(
            Referee referee,
            Candidate real,
            Verdict failure,
            List<Candidate> samples,
            Duration limit,
            Consumer<Finding> progress) {
        this.referee = referee;
        this.real = real;
        this.failure = failure;
        this.limit = limit;
        this.progress = progress;
    }

    /** Searches until nothing gets smaller or the time is up, and gives {@link #best}. */
    public Optional<Finding> run() {
        long deadline = System.nanoTime() + limit.toNanos();
        List<String> lines = real.text().lines().toList();
        for (int size = lines.size() / 2; size > 0; size /= 2) {
            for (int at = 0; at + size <= lines.size() && System.nanoTime() < deadline; at += size) {
                List<String> rest = new ArrayList<>(lines);
                rest.subList(at, at + size).clear();
                Candidate candidate = new Candidate(String.join("\n", rest) + "\n", real.params());
                Verdict verdict = referee.verdictOn(candidate);
                tried.incrementAndGet();
                if (!rest.isEmpty() && verdict.getClass() == failure.getClass()) {
                    lines = rest;
                    at -= size;
                    progress.accept(new Finding(candidate, verdict));
                    if (candidate.text().length() * 4 <= real.text().length()) {
                        best = Optional.of(new Finding(candidate, verdict));
                    }
                }
            }
        }
        return best;
    }

    /** The smallest finding so far that is safe to show. Any thread may ask. */
    public Optional<Finding> best() {
        return best;
    }

    /** How many inputs the referee has been asked about. Any thread may ask. */
    public int tried() {
        return tried.get();
    }
}
