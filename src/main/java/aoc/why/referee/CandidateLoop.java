package aoc.why.referee;

import aoc.why.referee.Attempt.End;
import aoc.why.referee.Wire.Reply;
import aoc.why.referee.Wire.Request;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadInfo;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;

/** The other end of a {@link WarmJvm}: runs one solution on one input at a time, and stops it when time is up. */
public final class CandidateLoop {
    /** A run is limited in processor time, so that a busy machine changes no verdict. This ends one that only waits. */
    static final int WALL_FACTOR = 5;

    private static final long LOOK_NANOS = 20_000_000;
    private static final long STOP_MILLIS = 200;
    private static final int TOP_FRAMES = 256;
    private static final Attempt FULL_HEAP = Attempt.of(End.OUT_OF_HEAP, "it filled the heap");

    private final Function<String, Entrant> entrantNamed;
    private final Map<String, Entrant> entrants = new HashMap<>();
    private final DataInputStream requests;
    private final int ownThreads = Thread.activeCount();
    private final long parent =
            ProcessHandle.current().parent().map(ProcessHandle::pid).orElse(0L);

    private CandidateLoop(Function<String, Entrant> entrantNamed, InputStream requests) {
        this.entrantNamed = entrantNamed;
        this.requests = new DataInputStream(requests);
    }

    /** Returns when the parent has gone or this JVM is spoilt. A day may be running then, so the caller must halt. */
    public static void serve(Function<String, Entrant> entrantNamed, InputStream requests, OutputStream replies) {
        CandidateLoop loop = new CandidateLoop(entrantNamed, requests);
        DataOutputStream pipe = new DataOutputStream(new BufferedOutputStream(replies));
        try {
            Reply reply;
            do {
                reply = loop.answer(Wire.readRequest(loop.requests));
                Wire.send(reply, pipe);
            } while (!reply.last());
        } catch (IOException | InterruptedException ended) {
            // The parent has gone.
        }
    }

    private Reply answer(Request request) throws InterruptedException {
        Run run = new Run(entrants.computeIfAbsent(request.solution(), entrantNamed), request);
        long start = System.nanoTime();
        run.start();
        do {
            TimeUnit.NANOSECONDS.timedJoin(run, Math.min(LOOK_NANOS, request.limitNanos()));
        } while (run.isAlive() && hasTimeLeft(run, System.nanoTime() - start) && hasParent());
        if (run.isAlive() && run.attempt == null) {
            return new Reply(Attempt.LATE, !stop(run));
        }
        // With the heap still full, the run could not even say so.
        Attempt attempt = run.attempt == null ? FULL_HEAP : run.attempt;
        if (attempt.end() == End.OUT_OF_HEAP) {
            // What its static fields hold goes with its classes.
            entrants.remove(request.solution());
        }
        // A full heap may have kept one of the JDK's classes from being set up, and that lasts.
        boolean spoilt = attempt.exception().equals(NoClassDefFoundError.class.getName());
        return new Reply(attempt.taking(System.nanoTime() - start), spoilt);
    }

    private boolean hasParent() {
        return ProcessHandle.current().parent().map(ProcessHandle::pid).orElse(0L) == parent
                && ProcessHandle.of(parent).isPresent();
    }

    private static boolean hasTimeLeft(Run run, long elapsed) {
        long limit = run.request.limitNanos();
        return elapsed < limit
                || elapsed / WALL_FACTOR < limit
                        && ManagementFactory.getThreadMXBean().getThreadCpuTime(idOf(run)) < limit;
    }

    /** Whether the run has ended and left this JVM fit for more. From Java 20 on, only the JVM's end stops it. */
    private boolean stop(Run run) throws InterruptedException {
        if (Thread.activeCount() > ownThreads + 1 || isLinking(run)) {
            return false;
        }
        try {
            Thread.class.getMethod("stop").invoke(run);
        } catch (ReflectiveOperationException unsupported) {
            return false;
        }
        run.join(STOP_MILLIS);
        return !run.isAlive();
    }

    /** A class or a call site that is stopped while it is set up stays broken. */
    private static boolean isLinking(Run run) {
        ThreadInfo info = ManagementFactory.getThreadMXBean().getThreadInfo(idOf(run), TOP_FRAMES);
        for (StackTraceElement frame : info == null ? new StackTraceElement[0] : info.getStackTrace()) {
            if (frame.getMethodName().equals("<clinit>")
                    || frame.getMethodName().startsWith("load")
                    || frame.getClassName().equals("java.lang.invoke.MethodHandleNatives")) {
                return true;
            }
        }
        return false;
    }

    @SuppressWarnings("deprecation") // Its successor, threadId, came with Java 19.
    private static long idOf(Thread thread) {
        return thread.getId();
    }

    private static final class Run extends Thread {
        private Entrant entrant;
        private final Request request;
        private volatile Attempt attempt;

        Run(Entrant entrant, Request request) {
            super(null, null, "aoc-day", request.stackBytes());
            this.entrant = entrant;
            this.request = request;
        }

        @Override
        public void run() {
            try {
                attempt = entrant.solve(request.input(), request.part());
            } catch (Throwable thrown) {
                entrant = null;
                attempt = Crashes.of(thrown);
            }
        }
    }
}
