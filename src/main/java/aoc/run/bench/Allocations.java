package aoc.run.bench;

import aoc.run.stage.Trial;
import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;

/** Counts the bytes that a stage allocates, on its own thread and on any that are still there when it ends. */
final class Allocations implements Trial.Probe {
    private final ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    private final long[] byStage = new long[3];
    private long othersBefore;
    private long ownBefore;

    @Override
    public void before() {
        othersBefore = others();
        ownBefore = threads.getCurrentThreadAllocatedBytes();
    }

    @Override
    public void after(int stage) {
        long own = threads.getCurrentThreadAllocatedBytes() - ownBefore;
        byStage[stage] = own + Math.max(0, others() - othersBefore);
    }

    /** In the last run that was counted. */
    long of(int stage) {
        return byStage[stage];
    }

    private long others() {
        long sum = 0;
        for (long bytes : threads.getThreadAllocatedBytes(threads.getAllThreadIds())) {
            sum += Math.max(0, bytes);
        }
        // Nothing has been allocated here since this thread's own count went into the sum.
        return sum - threads.getCurrentThreadAllocatedBytes();
    }
}
