package aoc.run.worker;

import aoc.api.Input;
import aoc.run.stage.StageResult;
import aoc.run.stage.Trial;
import aoc.run.stage.TrialSetup;
import aoc.run.worker.WorkerProtocol.Load;
import aoc.run.worker.WorkerProtocol.Reply;
import aoc.run.worker.WorkerProtocol.Request;
import aoc.store.Part;
import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** A trial in a {@link Worker}. If one part costs the worker its JVM, the other starts afresh in the next. */
final class WorkerTrial implements Trial {
    private final Worker worker;
    private final Input input;
    private final Load load;
    private final Optional<Duration> timeout;
    private final Set<String> notes = new LinkedHashSet<>();
    private boolean loaded;
    private boolean unspoiled;

    /** The setup's input is this side's copy, and is asked for each parameter that the day asks for. */
    WorkerTrial(Worker worker, TrialSetup setup) {
        this.worker = worker;
        input = setup.input();
        timeout = setup.timeout();
        load = new Load(
                setup.puzzle().year(),
                setup.puzzle().day(),
                setup.file(),
                setup.text(),
                setup.params(),
                timeout.orElse(null));
    }

    @Override
    public StageResult parse() {
        // Starting a JVM and loading the day take none of the day's time.
        if (!(loaded && worker.isRunning()) && ask(load, Optional.empty()) instanceof StageResult.Failed failed) {
            return failed;
        }
        loaded = true;
        StageResult stage = ask(new WorkerProtocol.Parse(), timeout);
        unspoiled = stage instanceof StageResult.Parsed;
        return stage;
    }

    @Override
    public StageResult solve(Part part, Optional<String> expected) {
        if (!unspoiled && parse() instanceof StageResult.Failed failed) {
            return failed;
        }
        unspoiled = false;
        return ask(new WorkerProtocol.Solve(part, expected.orElse(null)), timeout);
    }

    @Override
    public List<String> notes() {
        return List.copyOf(notes);
    }

    private StageResult ask(Request request, Optional<Duration> limit) {
        Reply reply = worker.ask(request, limit);
        notes.addAll(reply.notes());
        reply.paramsAskedFor().forEach(input::hasParam);
        return reply.stage();
    }
}
