package aoc.run.stage;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadInfo;
import java.lang.ref.Reference;
import java.lang.ref.SoftReference;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;

/** Runs a day's code with a deep stack, and stops waiting for it when time is up. */
public final class StageExecutor {
    /** Allocated in advance, since it is needed when the heap is too full to allocate anything. */
    private static final StageResult NO_MEMORY = FullHeap.failure();

    /** As many as a thrown trace has. All the frames of a deep stack would take gigabytes. */
    private static final int MOST_FRAMES = 1024;

    /**
     * Large enough to fill a region of the garbage collector's heap by itself, so that dropping it frees a whole
     * region.
     */
    private static final int SPARE_BYTES =
            (int) Math.max(1 << 20, Math.min(Runtime.getRuntime().maxMemory() / 2048, 32 << 20));

    /** Memory that a day cannot take, since it is held while one runs: room to report a heap that stays full. */
    private static volatile SoftReference<byte[]> spare = new SoftReference<>(null);

    private StageExecutor() {}

    /** {@code file} names the input in errors. */
    public static StageResult call(Callable<StageResult> work, String file, Optional<Duration> timeout) {
        return call(work, file, timeout, DeepThread.STACK_BYTES);
    }

    static StageResult call(Callable<StageResult> work, String file, Optional<Duration> timeout, long stackBytes) {
        if (timeout.isEmpty()
                && stackBytes == DeepThread.STACK_BYTES
                && Thread.currentThread() instanceof DeepThread<?>) {
            ClassLoader loader = Thread.currentThread().getContextClassLoader();
            StageResult stage = attempt(work, file);
            // The thread must not keep a day's classes, and with them all that its static fields hold.
            Thread.currentThread().setContextClassLoader(loader);
            // A day that left its thread interrupted must not fail the next wait or write.
            Thread.interrupted();
            return stage;
        }
        DeepThread<StageResult> thread = new DeepThread<>(() -> attempt(work, file), stackBytes);
        thread.start();
        try {
            TimeUnit.NANOSECONDS.timedJoin(
                    thread, timeout.isPresent() ? timeout.get().toNanos() : Long.MAX_VALUE);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return abandon(thread, "interrupted");
        }
        if (timeout.isEmpty() || !thread.isAlive() || thread.result().isPresent()) {
            return thread.result().orElse(NO_MEMORY);
        }
        return abandon(thread, noResultAfter(timeout.get()));
    }

    public static String noResultAfter(Duration timeout) {
        BigDecimal seconds = BigDecimal.valueOf(timeout.toNanos(), 9).stripTrailingZeros();
        return "no result after " + seconds.toPlainString() + " s";
    }

    private static StageResult attempt(Callable<StageResult> work, String file) {
        try {
            return withMemoryToSpare(work);
        } catch (Throwable thrown) {
            try {
                return Failures.of(thrown, file);
            } catch (OutOfMemoryError e) {
                return NO_MEMORY;
            }
        }
    }

    private static StageResult withMemoryToSpare(Callable<StageResult> work) throws Exception {
        byte[] held = spare.get();
        if (held == null) {
            held = new byte[SPARE_BYTES];
            spare = new SoftReference<>(held);
        }
        try {
            return work.call();
        } finally {
            Reference.reachabilityFence(held);
        }
    }

    private static StageResult abandon(Thread thread, String why) {
        try {
            ThreadInfo info = ManagementFactory.getThreadMXBean().getThreadInfo(idOf(thread), MOST_FRAMES);
            return new StageResult.Failed(
                    StageResult.Fault.TIME, why, info == null ? List.of() : Failures.frames(info.getStackTrace()));
        } catch (OutOfMemoryError e) {
            return NO_MEMORY;
        } finally {
            thread.interrupt();
        }
    }

    @SuppressWarnings("deprecation") // Its successor, threadId, came with Java 19.
    private static long idOf(Thread thread) {
        return thread.getId();
    }
}
