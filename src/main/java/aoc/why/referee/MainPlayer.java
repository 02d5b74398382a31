package aoc.why.referee;

import aoc.store.Part;
import aoc.why.Candidate;
import aoc.why.referee.Attempt.End;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * A main, which is called in a warm JVM once that has been seen to give what a JVM of its own gives. It does not if it
 * calls {@code System.exit}, say, or answers from another thread.
 */
public final class MainPlayer implements Player {
    private static final int AGREEMENTS_NEEDED = 2;

    private final Player cold;
    private final Player warm;
    private final AtomicInteger agreements = new AtomicInteger();
    private volatile boolean differs;

    public MainPlayer(Player cold, Player warm) {
        this.cold = cold;
        this.warm = warm;
    }

    @Override
    public Attempt onReal(Candidate input, Part part, Duration limit) {
        return cold.onReal(input, part, limit);
    }

    @Override
    public Attempt onCandidate(Candidate input, Part part, Duration limit) {
        if (!differs && agreements.get() >= AGREEMENTS_NEEDED) {
            return warm.onCandidate(input, part, limit);
        }
        Attempt attempt = cold.onCandidate(input, part, limit);
        if (!differs && (attempt.end() == End.ANSWERED || attempt.end() == End.THREW)) {
            if (isSame(attempt, warm.onCandidate(input, part, limit))) {
                agreements.incrementAndGet();
            } else {
                differs = true;
            }
        }
        return attempt;
    }

    private static boolean isSame(Attempt one, Attempt other) {
        return one.end() == other.end()
                && one.exception().equals(other.exception())
                && one.place().equals(other.place())
                && (one.end() == End.THREW || one.text().equals(other.text()));
    }
}
