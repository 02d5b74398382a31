package aoc.run;

import java.io.Serializable;
import java.util.Arrays;

/**
 * The warmed-up time of one stage. Internal.
 *
 * @param median in nanoseconds
 * @param spread half the distance between the quartiles, in nanoseconds
 */
public record Measurement(long median, long spread, int samples) implements Serializable {
    static Measurement of(long[] nanos) {
        long[] sorted = nanos.clone();
        Arrays.sort(sorted);
        int last = sorted.length - 1;
        long median = (sorted[last / 2] + sorted[last - last / 2]) / 2;
        return new Measurement(median, (sorted[last - last / 4] - sorted[last / 4]) / 2, sorted.length);
    }
}
