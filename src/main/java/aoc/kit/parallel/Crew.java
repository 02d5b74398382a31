package aoc.kit.parallel;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;

/**
 * The threads of one call of {@link Parallel}, the caller among them. They take batches of tasks in rising order. A
 * failure cancels only the tasks above it, so the lowest failure is always found.
 */
final class Crew {
    /** Roomy, as a task that recurses deeply should not depend on which thread takes it. */
    private static final long STACK_BYTES = 256L << 20;

    private final Thread caller = Thread.currentThread();
    private final AtomicLong nextTask = new AtomicLong();
    private final int size;
    private final int batch;

    /** No task from this one on is started. */
    private volatile int end;

    private Throwable failure;

    Crew(int threads, int count, int batch) {
        if (count < 0) {
            throw new IllegalArgumentException("the count of tasks must be 0 or more, not " + count);
        }
        this.size = Math.max(1, Math.min(threads, count));
        this.batch = batch;
        this.end = count;
    }

    /** Runs the tasks, and returns each thread's scratch value once all threads have ended. */
    <S> List<S> run(Supplier<? extends S> newScratch, ObjIntConsumer<? super S> task) {
        List<S> scratches = Collections.synchronizedList(new ArrayList<>());
        Runnable work = () -> work(newScratch, task, scratches);
        List<Thread> others = new ArrayList<>();
        try {
            while (others.size() < size - 1) {
                Thread thread = new Thread(null, work, "aoc-parallel", STACK_BYTES);
                thread.setDaemon(true);
                others.add(thread);
                thread.start();
            }
        } catch (OutOfMemoryError noMoreThreads) {
            endAt(-1, noMoreThreads);
        }
        work.run();
        awaitAll(others);
        if (caller.isInterrupted()) {
            throw new CancellationException("interrupted");
        }
        if (failure != null) {
            throw Crew.<RuntimeException>rethrow(failure);
        }
        return new ArrayList<>(scratches);
    }

    /** Cancels the tasks from this one on and forgets their failures. The cause is null if nothing went wrong. */
    synchronized void endAt(int task, Throwable cause) {
        if (task < end || task == end && cause == null) {
            end = task;
            failure = cause;
        }
    }

    private <S> void work(Supplier<? extends S> newScratch, ObjIntConsumer<? super S> task, List<S> scratches) {
        int index = -1;
        try {
            S scratch = newScratch.get();
            scratches.add(scratch);
            for (long from = nextTask.getAndAdd(batch); from < end; from = nextTask.getAndAdd(batch)) {
                for (index = (int) from; index < from + batch && index < end; index++) {
                    if (caller.isInterrupted()) {
                        endAt(-1, new CancellationException("interrupted"));
                        return;
                    }
                    task.accept(scratch, index);
                }
            }
        } catch (Throwable thrown) {
            endAt(index, thrown);
        }
    }

    private void awaitAll(List<Thread> others) {
        boolean interrupted = false;
        for (Thread thread : others) {
            while (thread.isAlive()) {
                try {
                    thread.join();
                } catch (InterruptedException e) {
                    interrupted = true;
                    endAt(-1, null);
                    others.forEach(Thread::interrupt);
                }
            }
        }
        if (interrupted) {
            caller.interrupt();
        }
    }

    @SuppressWarnings("unchecked")
    private static <T extends Throwable> T rethrow(Throwable thrown) throws T {
        throw (T) thrown;
    }
}
