package aoc.run;

import aoc.api.Input;
import aoc.run.WorkerProtocol.Load;
import aoc.run.WorkerProtocol.Reply;
import aoc.run.WorkerProtocol.Request;
import aoc.run.WorkerProtocol.Solve;
import aoc.store.FileException;
import aoc.store.Puzzle;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;

/** The other end of a {@link Worker}: runs the stages that it is asked to. Internal. */
public final class WorkerLoop {
    private final Registry registry;
    private final PrintStream replies;
    private Input input;
    private Trial trial;

    private WorkerLoop(Registry registry, PrintStream replies) {
        this.registry = registry;
        this.replies = replies;
    }

    /**
     * Returns when the requests end, as they do however the parent dies. A stage may be running then, so the caller must
     * halt the JVM.
     */
    public static void serve(Registry registry, InputStream requests, PrintStream replies) {
        WorkerLoop loop = new WorkerLoop(registry, replies);
        Executor inTurn = Executors.newSingleThreadExecutor();
        try {
            while (true) {
                Request request = WorkerProtocol.readRequest(requests);
                inTurn.execute(() -> loop.answer(request));
            }
        } catch (IOException ended) {
            // The parent has gone.
        }
    }

    private void answer(Request request) {
        try {
            Stage stage = request instanceof Load load ? load(load) : run(request);
            boolean last = stage.status() == Status.TIMEOUT || FullHeap.ended(stage);
            List<String> notes = new ArrayList<>(input.notes());
            notes.addAll(trial == null ? List.of() : trial.notes());
            WorkerProtocol.send(new Reply(stage, notes, input.paramsAskedFor(), last), replies);
        } catch (IOException | RuntimeException | Error e) {
            // The parent must not be left waiting for a reply.
            try {
                e.printStackTrace(replies);
            } finally {
                Runtime.getRuntime().halt(1);
            }
        }
    }

    private Stage load(Load load) {
        trial = null;
        input = Input.of(load.text(), load.params());
        try {
            trial = new LocalTrial(
                    registry,
                    new Puzzle(load.year(), load.day()),
                    input,
                    load.name(),
                    Optional.ofNullable(load.timeout()),
                    Trial.Probe.NONE);
            return Stage.Absent.SKIPPED;
        } catch (BrokenDayException e) {
            return new Stage.Failed(Stage.Fault.BUILD, e.getMessage(), List.of());
        } catch (FileException | LinkageError | OutOfMemoryError e) {
            return Failures.of(e, load.name());
        }
    }

    private Stage run(Request request) {
        return request instanceof Solve solve
                ? trial.solve(solve.part(), Optional.ofNullable(solve.expected()))
                : trial.parse();
    }
}
