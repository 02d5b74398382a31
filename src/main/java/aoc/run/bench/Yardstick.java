package aoc.run.bench;

import java.util.stream.LongStream;

/**
 * A fixed piece of work that is timed between the samples, to tell how fast the machine itself was then. A core that
 * is shared or hot can be half as fast for seconds on end, which no statistic of the samples alone would show.
 */
final class Yardstick {
    private static final int STEPS = 10_000;
    private static final int RUNS = 9;

    private final int[] table = new int[1024];
    private LongStream.Builder nanos = LongStream.builder();
    private volatile long sink;

    void sample() {
        for (int run = 0; run < RUNS; run++) {
            long start = System.nanoTime();
            sink = work(start);
            nanos.add(System.nanoTime() - start);
        }
    }

    /**
     * Independent chains of arithmetic keep all of a core's units busy, so other work on the same core slows this as
     * much as it slows a day.
     */
    private long work(long seed) {
        long a = seed;
        long b = seed + 1;
        long c = seed + 2;
        long d = seed + 3;
        for (int i = 0; i < STEPS; i++) {
            a += table[i & 1023] ^ i;
            b ^= table[i + 300 & 1023] + i;
            c += table[i + 600 & 1023] | i >> 1;
            d ^= table[i + 900 & 1023] - (i << 2);
        }
        return a + b + c + d;
    }

    void restart() {
        nanos = LongStream.builder();
    }

    /** The median since the last restart, or 0 if there was no sample. */
    long median() {
        long[] all = nanos.build().toArray();
        return all.length == 0 ? 0 : Measurement.quantile(all, 0.5);
    }
}
