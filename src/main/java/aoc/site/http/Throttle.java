package aoc.site.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import aoc.store.FileException;
import aoc.store.io.AtomicFile;
import aoc.store.io.Environment;
import aoc.store.io.LockFile;
import aoc.store.io.TextFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.function.Supplier;

/** Sends a user's requests one at a time, with a gap from the end of one to the start of the next, across processes. */
final class Throttle {
    /** Waits. Tests record the durations instead. */
    interface Sleeper {
        void sleep(Duration duration) throws InterruptedException;
    }

    private final Path lock;
    private final Path lastRequest;
    private final Clock clock;
    private final Sleeper sleeper;

    Throttle(Environment environment, Sleeper sleeper) {
        this.lock = environment.cacheFolder().resolve("request.lock");
        this.lastRequest = environment.cacheFolder().resolve("last-request");
        this.clock = environment.clock();
        this.sleeper = sleeper;
    }

    /** Makes a request once {@code gap} has passed since the last. */
    <T> T after(Duration gap, Supplier<T> request) {
        return LockFile.holding(lock, () -> {}, () -> {
            waitOut(gap);
            // Also noted beforehand, in case the process is killed in mid-request.
            noteTime();
            try {
                return request.get();
            } finally {
                noteEnd();
            }
        });
    }

    private void noteEnd() {
        try {
            noteTime();
        } catch (FileException ignored) {
            // The reply matters more. The start is on record, and the next request reports a lasting fault.
        }
    }

    private void waitOut(Duration gap) {
        if (!Files.exists(lastRequest)) {
            return;
        }
        // If the recorded time is damaged, or lies in the future because the clock was set back, the request waits for
        // one gap and no longer.
        String noted = TextFile.read(lastRequest, lastRequest.toString());
        long passed = noted.matches("\\d{1,18}") ? Math.max(0, clock.millis() - Long.parseLong(noted)) : 0;
        if (passed < gap.toMillis()) {
            try {
                sleeper.sleep(gap.minusMillis(passed));
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new SiteException("interrupted while waiting to send a request; try again");
            }
        }
    }

    private void noteTime() {
        AtomicFile.replace(lastRequest, Long.toString(clock.millis()).getBytes(UTF_8));
    }
}
