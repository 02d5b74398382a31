package aoc.cli.common;

import aoc.site.Unlock;
import aoc.store.Puzzle;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.locks.LockSupport;

/** Waits by the clock alone. The clock is read each second, so a laptop that slept meanwhile is not late. */
public record Countdown(Context context) {
    /** This computer's clock may be a little ahead of the site's, and the site asks not to be called early. */
    private static final Duration MARGIN = Duration.ofSeconds(1);

    private static final long TICK_NANOS = 1_000_000_000;

    public void untilUnlock(Puzzle puzzle) {
        until(puzzle.unlock(), puzzle + " unlocks");
    }

    /** {@code what} happens at that time. If it has passed, there is no wait. */
    public void until(Instant time, String what) {
        if (!context.now().isBefore(time)) {
            return;
        }
        if (!context.err().interactive()) {
            context.note(what + " in " + Unlock.roughly(Duration.between(context.now(), time)) + "; waiting");
        }
        Instant end = time.plus(MARGIN);
        for (Instant now = context.now(); now.isBefore(end); now = context.now()) {
            Duration left = Duration.between(now, end);
            context.err().progress(what + " in " + Unlock.roughly(left));
            LockSupport.parkNanos(left.toNanosPart() > 0 ? left.toNanosPart() : TICK_NANOS);
        }
        context.err().clearProgress();
    }
}
