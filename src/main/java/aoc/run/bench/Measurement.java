package aoc.run.bench;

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
 * @param yardstick the time of the {@link Yardstick} meanwhile, or 0 if that is not known
 */
public record Measurement(
        long median, long spread, long low, long high, int samples, long cold, long bytes, int jvms, long yardstick)
        implements Serializable {
    /**
     * The margin of a comparison, indexed by the number of JVMs minus one. Fewer JVMs need a wider margin, since they
     * show less of how the JIT's choices vary.
     */
    private static final double[] MARGINS = {0.3, 0.15, 0.05};

    /** A JVM whose yardstick took this much longer than another's was slowed by the machine. */
    private static final double DISTURBED = 1.1;

    private static final long TIMER_NANOS = 50;

    /** How one measurement stands to an earlier one. */
    public enum Change {
        FASTER,
        SLOWER,
        NOISE
    }

    /** {@code slices} holds the median of each stretch of samples. */
    static Measurement of(long[] nanos, long[] slices, long cold, long bytes, long yardstick) {
        long median = quantile(nanos, 0.5);
        return new Measurement(
                median,
                (quantile(nanos, 0.75) - quantile(nanos, 0.25)) / 2,
                Math.min(median, quantile(slices, 0.1)),
                Math.max(median, quantile(slices, 0.9)),
                nanos.length,
                cold,
                bytes,
                1,
                yardstick);
    }

    /** Combines measurements of one stage from several JVMs, leaving out those that ran while the machine was slow. */
    static Measurement across(List<Measurement> all) {
        long best = all.stream()
                .mapToLong(Measurement::yardstick)
                .filter(nanos -> nanos > 0)
                .min()
                .orElse(0);
        List<Measurement> jvms =
                all.stream().filter(jvm -> jvm.yardstick <= DISTURBED * best).toList();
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
                jvms.size(),
                quantile(each(jvms, Measurement::yardstick), 0.5));
    }

    /** The same figures, from samples that each had a process of their own. */
    Measurement inProcesses(int count) {
        return new Measurement(median, spread, low, high, samples, cold, bytes, count, yardstick);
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
                Math.min(jvms, other.jvms),
                median > other.median ? yardstick : other.yardstick);
    }

    /** It is a change only if the two ranges are apart, by more than the machine or the JIT could explain. */
    public Change since(Measurement before) {
        return beats(before) ? Change.FASTER : before.beats(this) ? Change.SLOWER : Change.NOISE;
    }

    private boolean beats(Measurement other) {
        int fewest = Math.max(1, Math.min(jvms, other.jvms));
        double margin = 1 + MARGINS[Math.min(fewest, MARGINS.length) - 1];
        double machine = yardstick == 0 ? 1 : Math.max(1, (double) other.yardstick / yardstick);
        return high * margin * machine + TIMER_NANOS < other.low;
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
