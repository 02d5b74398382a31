package aoc.why.referee;

import aoc.store.Part;
import aoc.why.Candidate;
import aoc.why.referee.Wire.Reply;
import aoc.why.referee.Wire.Request;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.Timer;
import java.util.TimerTask;
import java.util.function.Supplier;

/**
 * The JVMs of one search: one for each thread that asks and, once one has been lost, a spare. The one last used is
 * asked first, since it is the warmest.
 */
public final class WarmJvms implements AutoCloseable {
    /** Compiled code must keep the traces of what it throws, and its loops must be stoppable. */
    private static final List<String> OPTIONS = List.of(
            "-XX:+IgnoreUnrecognizedVMOptions",
            "-XX:-OmitStackTraceInFastThrow",
            "-XX:+UseCountedLoopSafepoints",
            "-XX:LoopStripMiningIter=1000",
            "-XX:-UsePerfData");

    private static final String MODEST_HEAP = "-Xmx256m";
    private static final long DEEP_STACK_BYTES = 400L << 20;
    private static final long LEAST_STACK_BYTES = 4L << 20;
    private static final long STACK_BYTES_PER_CHARACTER = 2048;
    private static final long PATROL_MILLIS = 100;

    private final Supplier<Start> launch;
    private final List<WarmJvm> all = new ArrayList<>();
    private final Deque<WarmJvm> idle = new ArrayDeque<>();
    private final Timer patrol = new Timer("aoc-why-patrol", true);
    private boolean closed;
    private boolean wholeHeap;
    private final Set<WarmJvm> outgrown = new HashSet<>();

    /** A JVM that calls {@link CandidateLoop#serve}, and what to do once it has ended. */
    public record Start(ProcessBuilder builder, Runnable release) {}

    public WarmJvms(Supplier<Start> launch) {
        this.launch = launch;
        TimerTask killOverdue = new TimerTask() {
            @Override
            public void run() {
                running().stream().filter(WarmJvm::isOverdue).forEach(WarmJvm::kill);
            }
        };
        patrol.schedule(killOverdue, PATROL_MILLIS, PATROL_MILLIS);
    }

    /** Starts a JVM before it is needed. */
    public synchronized void prepare() {
        start().ifPresent(idle::addLast);
    }

    /** The solution that the JVMs know by this name. */
    public Player player(String solution) {
        return new Player() {
            @Override
            public Attempt onReal(Candidate input, Part part, Duration limit) {
                Request request = new Request(solution, part, input, limit.toNanos(), DEEP_STACK_BYTES);
                Attempt attempt = ask(take(), request);
                if (!mayLackHeap(attempt)) {
                    return attempt;
                }
                useWholeHeap();
                return ask(take(), request);
            }

            @Override
            public Attempt onCandidate(Candidate input, Part part, Duration limit) {
                long stack = LEAST_STACK_BYTES
                        + STACK_BYTES_PER_CHARACTER * input.text().length();
                return ask(
                        take(), new Request(solution, part, input, limit.toNanos(), Math.min(stack, DEEP_STACK_BYTES)));
            }
        };
    }

    private Attempt ask(Optional<WarmJvm> jvm, Request request) {
        if (jvm.isEmpty()) {
            return Attempt.LATE;
        }
        Reply reply = jvm.get().ask(request);
        if (reply.last() || !giveBack(jvm.get())) {
            jvm.get().kill();
            replace(jvm.get());
        }
        return reply.attempt();
    }

    private synchronized Optional<WarmJvm> take() {
        return idle.isEmpty() ? start() : Optional.of(idle.removeFirst());
    }

    private synchronized boolean giveBack(WarmJvm jvm) {
        return !closed && !outgrown.contains(jvm) && idle.offerFirst(jvm);
    }

    /** A heap can be so full that the JVM ends before it can say so. */
    private static boolean mayLackHeap(Attempt attempt) {
        return attempt.end() == Attempt.End.OUT_OF_HEAP || attempt.equals(WarmJvm.ENDED);
    }

    /** What needs much memory for the real input may need it for any. */
    private synchronized void useWholeHeap() {
        if (!wholeHeap) {
            wholeHeap = true;
            outgrown.addAll(all);
            idle.forEach(WarmJvm::kill);
            idle.clear();
        }
    }

    private synchronized void replace(WarmJvm lost) {
        all.remove(lost);
        // One takes its place, and one is the spare.
        for (int waiting = idle.size(); waiting < 2; waiting++) {
            prepare();
        }
    }

    private synchronized Optional<WarmJvm> start() {
        if (closed) {
            return Optional.empty();
        }
        List<String> options = new ArrayList<>(OPTIONS);
        Start start = launch.get();
        List<String> usual = start.builder().command();
        // The user's own choice of a collector or a heap could clash with these.
        if (usual.stream().noneMatch(option -> option.matches("-XX:\\+Use\\w+GC"))) {
            options.add("-XX:+UseSerialGC");
        }
        if (!wholeHeap && usual.stream().noneMatch(option -> option.matches("-Xm[sx].*|-XX:Max(Heap|RAM).*"))) {
            options.add(MODEST_HEAP);
        }
        usual.addAll(1, options);
        WarmJvm jvm = new WarmJvm(start.builder(), start.release());
        all.add(jvm);
        return Optional.of(jvm);
    }

    private synchronized List<WarmJvm> running() {
        return List.copyOf(all);
    }

    /** Ends them all. What is being asked, or is asked later, runs out of time at once. */
    @Override
    public void close() {
        synchronized (this) {
            closed = true;
            idle.clear();
        }
        patrol.cancel();
        running().forEach(WarmJvm::kill);
    }
}
