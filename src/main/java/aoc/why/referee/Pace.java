package aoc.why.referee;

import java.time.Duration;
import java.util.Map;
import java.util.NavigableMap;
import java.util.concurrent.ConcurrentSkipListMap;

/** How long one solution may take on a candidate: a few times what it took on the nearest failing input above it. */
final class Pace {
    static final Duration LEAST = Duration.ofMillis(30);
    private static final int FACTOR = 3;

    private final NavigableMap<Integer, Long> nanosByLength = new ConcurrentSkipListMap<>();
    private final long mostNanos;

    /** {@code realNanos} is what the real input took, or the most that is worth waiting if that did not finish. */
    Pace(long realNanos) {
        mostNanos = realNanos;
    }

    void failingInputTook(int length, long nanos) {
        nanosByLength.merge(length, nanos, Math::max);
    }

    Duration limitFor(int length) {
        Map.Entry<Integer, Long> known = nanosByLength.ceilingEntry(length);
        return LEAST.plusNanos(Math.min(known == null ? Long.MAX_VALUE : FACTOR * known.getValue(), 2 * mostNanos));
    }
}
