package aoc.run.worker;

import aoc.run.Registry;
import aoc.run.Runner;
import aoc.run.RunnerInternals;
import aoc.run.stage.StageExecutor;
import aoc.run.stage.StageResult;
import aoc.run.worker.WorkerProtocol.Reply;
import aoc.run.worker.WorkerProtocol.Request;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/**
 * Runs days in another JVM, since Java can stop a process but not a thread. The JVM starts when it is first needed, and
 * serves case after case until a stage runs out of time, fills the heap or ends it; the next stage then gets a new one.
 * It is for one thread at a time. Internal.
 *
 * <pre>{@code
 * worker.runner(registry).only(part).timeout(limit).run(Case.of(puzzle, name, text, Answers.NONE))
 * }</pre>
 */
public final class Worker implements AutoCloseable {
    /**
     * The worker's JVM reports its own time-outs. If that report is this much overdue, the JVM is too busy ever to send
     * it, and is killed.
     */
    private static final Duration GRACE = Duration.ofSeconds(2);

    private static final long LAST_WORDS_MILLIS = 1000;

    private final ProcessBuilder launch;
    private final OutputStream printed;
    private Jvm jvm;

    /**
     * @param launch starts a JVM that calls {@link WorkerLoop#serve} with its standard input and error
     * @param printed gets what the days print
     */
    public Worker(ProcessBuilder launch, OutputStream printed) {
        this.launch = launch.redirectErrorStream(true);
        this.printed = printed;
    }

    /** A runner whose stages run here. The registry must have the same days as the one that the other JVM serves. */
    public Runner runner(Registry registry) {
        return RunnerInternals.runner(registry, setup -> new WorkerTrial(this, setup));
    }

    /** A runner whose stages run in this JVM, and in a worker only if they need a deep stack. */
    public static Runner forDeepRecursionOnly(Registry registry, Supplier<Worker> worker) {
        return RunnerInternals.runner(registry, new ShallowFirstTrial.Source(registry, worker));
    }

    /** Ends the JVM, and whatever a day has started from it. A later stage starts another. */
    @Override
    public void close() {
        if (jvm != null) {
            kill(jvm.process);
            jvm.awaitLastWords();
            jvm = null;
        }
    }

    /** Ends a process and its descendants, and waits until it is gone. What it has written can still be read. */
    public static void kill(Process process) {
        List<ProcessHandle> started = process.isAlive() ? process.descendants().toList() : List.of();
        process.toHandle().destroyForcibly();
        started.forEach(ProcessHandle::destroyForcibly);
        process.onExit().join();
    }

    boolean isRunning() {
        return jvm != null && jvm.process.isAlive();
    }

    /** Whatever goes wrong comes back as a failed stage. */
    Reply ask(Request request, Optional<Duration> timeout) {
        Reply reply;
        try {
            if (!isRunning() && request instanceof WorkerProtocol.Load) {
                close();
                jvm = new Jvm(launch.start(), printed);
            }
            reply = jvm.ask(request, timeout);
        } catch (IOException e) {
            reply = Reply.last(StageResult.Fault.SOLUTION, "cannot start a JVM for it: " + e.getMessage());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            reply = Reply.last(StageResult.Fault.TIME, "interrupted");
        }
        if (reply.last()) {
            close();
        }
        return reply;
    }

    /** One process, and the thread that reads it. */
    private static final class Jvm {
        private final Process process;
        private final BlockingQueue<Reply> replies = new LinkedBlockingQueue<>();
        private final Thread reader;

        Jvm(Process process, OutputStream printed) {
            this.process = process;
            reader = new Thread(
                    () -> WorkerProtocol.readReplies(process.getInputStream(), printed, replies::add),
                    "aoc-worker-reader");
            reader.setDaemon(true);
            reader.start();
            process.onExit().thenRun(() -> {
                awaitLastWords();
                replies.add(
                        Reply.last(StageResult.Fault.SOLUTION, "its JVM ended, with exit code " + process.exitValue()));
            });
        }

        Reply ask(Request request, Optional<Duration> timeout) throws InterruptedException {
            try {
                WorkerProtocol.send(request, process.getOutputStream());
            } catch (IOException ended) {
                // Its end is the reply.
                kill(process);
            }
            if (timeout.isEmpty()) {
                return replies.take();
            }
            // A part may need a parse on new classes first, which has a limit of its own.
            Reply reply = replies.poll(timeout.get().multipliedBy(2).plus(GRACE).toMillis(), TimeUnit.MILLISECONDS);
            return reply != null
                    ? reply
                    : Reply.last(StageResult.Fault.TIME, StageExecutor.noResultAfter(timeout.get()));
        }

        /** The wait is short, since a process that a day started may hold the pipe open. */
        void awaitLastWords() {
            try {
                reader.join(LAST_WORDS_MILLIS);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        }
    }
}
