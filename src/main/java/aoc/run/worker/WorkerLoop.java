package aoc.run.worker;

import aoc.api.Input;
import aoc.run.BrokenDayException;
import aoc.run.Registry;
import aoc.run.RunnerInternals;
import aoc.run.stage.Failures;
import aoc.run.stage.FullHeap;
import aoc.run.stage.StageResult;
import aoc.run.stage.Trial;
import aoc.run.stage.TrialSetup;
import aoc.run.stage.UnusableDayException;
import aoc.run.worker.WorkerProtocol.Load;
import aoc.run.worker.WorkerProtocol.Reply;
import aoc.run.worker.WorkerProtocol.Request;
import aoc.run.worker.WorkerProtocol.Solve;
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
            StageResult stage = request instanceof Load load ? load(load) : run(request);
            boolean last = stage instanceof StageResult.Failed failed && failed.fault() == StageResult.Fault.TIME
                    || FullHeap.ended(stage);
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

    private StageResult load(Load load) {
        trial = null;
        input = Input.of(load.text(), load.params());
        try {
            Puzzle puzzle = new Puzzle(load.year(), load.day());
            TrialSetup setup = new TrialSetup(
                    puzzle, load.name(), load.text(), load.params(), input, Optional.ofNullable(load.timeout()));
            trial = RunnerInternals.localTrial(registry, setup, Trial.Probe.NONE);
            return StageResult.Absent.DONE;
        } catch (BrokenDayException | UnusableDayException e) {
            return new StageResult.Failed(StageResult.Fault.BUILD, e.getMessage(), List.of());
        } catch (FileException | LinkageError | OutOfMemoryError e) {
            return Failures.of(e, load.name());
        }
    }

    private StageResult run(Request request) {
        return request instanceof Solve solve
                ? trial.solve(solve.part(), Optional.ofNullable(solve.expected()))
                : trial.parse();
    }
}
