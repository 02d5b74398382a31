package aoc.why.referee;

import aoc.run.worker.Worker;
import aoc.why.referee.Wire.Reply;
import aoc.why.referee.Wire.Request;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashSet;
import java.util.Set;

/** One JVM that serves a {@link CandidateLoop}. One thread at a time may ask it, and any thread may kill it. */
final class WarmJvm {
    static final Attempt ENDED = Attempt.of(Attempt.End.UNUSABLE, "it ended its JVM, as System.exit does");

    /** A solution's first run here also loads its classes, and those of the JDK that it uses. */
    private static final long FIRST_RUN_NANOS = 500_000_000;
    /** A JVM whose own report of a time-out is this much overdue is too busy ever to send it. */
    private static final long GRACE_NANOS = 1_000_000_000;

    private final Process process;
    private final Runnable release;
    private final DataOutputStream requests;
    private final DataInputStream replies;
    private final Set<String> loaded = new HashSet<>();
    private volatile long dueAt;
    private volatile boolean busy;
    private volatile boolean killed;

    WarmJvm(ProcessBuilder launch, Runnable release) {
        this.release = release;
        try {
            process = launch.redirectError(ProcessBuilder.Redirect.DISCARD).start();
        } catch (IOException e) {
            throw new UncheckedIOException("cannot start another JVM", e);
        }
        requests = new DataOutputStream(process.getOutputStream());
        replies = new DataInputStream(process.getInputStream());
    }

    Reply ask(Request request) {
        String solution = request.solution();
        boolean first = loaded.add(solution);
        long limit = request.limitNanos() + (first ? FIRST_RUN_NANOS : 0);
        dueAt = System.nanoTime() + limit * CandidateLoop.WALL_FACTOR + GRACE_NANOS;
        busy = true;
        try {
            Wire.send(new Request(solution, request.part(), request.input(), limit, request.stackBytes()), requests);
            return Wire.readReply(replies);
        } catch (IOException ended) {
            return new Reply(killed ? Attempt.LATE : ENDED, true);
        } finally {
            busy = false;
        }
    }

    boolean isOverdue() {
        return busy && System.nanoTime() - dueAt > 0;
    }

    synchronized void kill() {
        killed = true;
        Worker.kill(process);
        release.run();
    }
}
