package aoc.run;

import aoc.api.Input;
import aoc.run.WorkerProtocol.Load;
import aoc.run.WorkerProtocol.Reply;
import aoc.run.WorkerProtocol.Request;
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

    /** {@code input} is this side's copy, and is asked for each parameter that the day asks for. */
    WorkerTrial(Worker worker, Input input, Load load) {
        this.input = input;
        this.worker = worker;
        this.load = load;
        timeout = Optional.ofNullable(load.timeout());
    }

    @Override
    public Stage parse() {
        // Starting a JVM and loading the day take none of the day's time.
        if (!(loaded && worker.isRunning()) && ask(load, Optional.empty()) instanceof Stage.Failed failed) {
            return failed;
        }
        loaded = true;
        Stage stage = ask(new WorkerProtocol.Parse(), timeout);
        unspoiled = stage.status() == Status.OK;
        return stage;
    }

    @Override
    public Stage solve(Part part, Optional<String> expected) {
        if (!unspoiled && parse() instanceof Stage.Failed failed) {
            return failed;
        }
        unspoiled = false;
        return ask(new WorkerProtocol.Solve(part, expected.orElse(null)), timeout);
    }

    @Override
    public List<String> notes() {
        return List.copyOf(notes);
    }

    private Stage ask(Request request, Optional<Duration> limit) {
        Reply reply = worker.ask(request, limit);
        notes.addAll(reply.notes());
        reply.paramsAskedFor().forEach(input::hasParam);
        return reply.stage();
    }
}
