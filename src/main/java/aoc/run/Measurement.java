package aoc.run;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToLongFunction;

/**
 * The figures of one stage, or of several added up. Times are in nanoseconds. Internal.
 *
 * @param spread half the distance between the quartiles
 * @param low with {@code high}, the range in which the median wandered while it was measured
 * @param cold the first run in a new JVM
 * @param bytes allocated by one run
 * @param jvms how many JVMs it was measured in
 */
public record Measurement(long median, long spread, long low, long high, int samples, long cold, long bytes, int jvms)
        implements Serializable {
    /** With fewer JVMs than this, little is known of how the JIT's choices vary between them. */
    private static final int ENOUGH_JVMS = 3;

    private static final double MARGIN = 0.03;
    private static final double MARGIN_OF_FEW_JVMS = 0.15;
    private static final long TIMER_NANOS = 50;

    /** How one measurement stands to an earlier one. */
    public enum Change {
        FASTER,
        SLOWER,
        NOISE
    }

    /** {@code slices} holds the median of each stretch of samples. */
    static Measurement of(long[] nanos, long[] slices, long cold, long bytes) {
        long median = quantile(nanos, 0.5);
        return new Measurement(
                median,
                (quantile(nanos, 0.75) - quantile(nanos, 0.25)) / 2,
                Math.min(median, quantile(slices, 0.1)),
                Math.max(median, quantile(slices, 0.9)),
                nanos.length,
                cold,
                bytes,
                1);
    }

    /** The same stage, measured in several JVMs. */
    static Measurement across(List<Measurement> jvms) {
        long[] medians = each(jvms, Measurement::median);
        long between = (quantile(medians, 0.75) - quantile(medians, 0.25)) / 2;
        return new Measurement(
                quantile(medians, 0.5),
                Math.max(between, quantile(each(jvms, Measurement::spread), 0.5)),
                Math.min(quantile(medians, 0), quantile(each(jvms, Measurement::low), 0.5)),
                Math.max(quantile(medians, 1), quantile(each(jvms, Measurement::high), 0.5)),
                (int) Arrays.stream(each(jvms, Measurement::samples)).sum(),
                quantile(each(jvms, Measurement::cold), 0.5),
                quantile(each(jvms, Measurement::bytes), 0.5),
                jvms.size());
    }

    /** This stage followed by another. */
    public Measurement plus(Measurement other) {
        return new Measurement(
                median + other.median,
                spread + other.spread,
                low + other.low,
                high + other.high,
                Math.min(samples, other.samples),
                cold + other.cold,
                bytes + other.bytes,
                Math.min(jvms, other.jvms));
    }

    /** It is a change only if the two ranges are apart, with a margin for what neither could see. */
    public Change since(Measurement before) {
        double margin = 1 + (Math.min(jvms, before.jvms) < ENOUGH_JVMS ? MARGIN_OF_FEW_JVMS : MARGIN);
        if (high * margin + TIMER_NANOS < before.low) {
            return Change.FASTER;
        }
        return before.high * margin + TIMER_NANOS < low ? Change.SLOWER : Change.NOISE;
    }

    static long quantile(long[] values, double share) {
        long[] sorted = values.clone();
        Arrays.sort(sorted);
        double place = share * (sorted.length - 1);
        int below = (int) place;
        return sorted[below] + Math.round((sorted[(int) Math.ceil(place)] - sorted[below]) * (place - below));
    }

    private static long[] each(List<Measurement> all, ToLongFunction<Measurement> figure) {
        return all.stream().mapToLong(figure).toArray();
    }
}
