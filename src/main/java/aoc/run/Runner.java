package aoc.run;

import aoc.api.Input;
import aoc.run.stage.Failures;
import aoc.run.stage.Solver;
import aoc.run.stage.SolverSource;
import aoc.run.stage.Trial;
import aoc.run.stage.TrialSetup;
import aoc.run.stage.TrialSource;
import aoc.run.stage.UnusableDayException;
import aoc.store.Answers;
import aoc.store.Case;
import aoc.store.FileException;
import aoc.store.Part;
import aoc.store.Puzzle;
import aoc.store.io.NotAnInput;
import aoc.store.workspace.WhySamples;
import java.lang.reflect.Constructor;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** Runs days on cases. Whatever a day does or a file holds ends up in the {@link Outcome}, and is not thrown. */
public final class Runner {
    private final ClassSolver classes;
    private final Set<Part> parts = EnumSet.allOf(Part.class);
    private final Map<String, String> params = new HashMap<>();
    private Optional<Duration> timeout = Optional.empty();
    private final List<Consumer<Outcome>> callbacks = new ArrayList<>();
    private final List<StageListener> listeners = new ArrayList<>();
    private Optional<CaseLoader> loader = Optional.empty();
    private Optional<Display> display = Optional.empty();
    private boolean onlyKnownAnswers;

    /** A runner of both parts, with no time limit. */
    public Runner(Registry registry) {
        this(registry, Optional.empty());
    }

    /** With no {@code trials}, the stages run in this JVM. */
    Runner(Registry registry, Optional<TrialSource> trials) {
        classes = new ClassSolver(registry, trials);
    }

    /** Skips the other part. If a user's day has static state, part 1 still runs before part 2, unreported. */
    public Runner only(Part part) {
        parts.clear();
        parts.add(part);
        return this;
    }

    /** Skips each part for which the case has no answer, as a test does. */
    public Runner onlyKnownAnswers() {
        onlyKnownAnswers = true;
        return this;
    }

    /** Sets a parameter, whatever the cases say. */
    public Runner param(String name, String value) {
        params.put(name, value);
        return this;
    }

    /**
     * Stops waiting for a stage after this long. Java cannot stop a thread, so the day's is interrupted and left behind,
     * and runs on until it notices or the JVM ends.
     */
    public Runner timeout(Duration perStage) {
        timeout = Optional.of(perStage);
        return this;
    }

    /** Where {@link #run(List)} gets its cases. By default they are the inputs stored below the current folder. */
    public Runner loader(CaseLoader cases) {
        loader = Optional.of(cases);
        return this;
    }

    /** What {@link #run(List)} shows its outcomes on. By default it prints nothing. */
    public Runner display(Display shown) {
        display = Optional.of(shown);
        return this;
    }

    /** Adds a callback, which gets each outcome on the caller's thread as soon as its case has run. */
    public Runner afterEach(Consumer<Outcome> callback) {
        callbacks.add(callback);
        return this;
    }

    /** Adds a listener, which is told as each stage starts and ends. */
    public Runner listener(StageListener listener) {
        listeners.add(listener);
        return this;
    }

    /** Runs every case that the loader has for these days. What the loader, display or a callback throws is thrown. */
    public List<Outcome> run(List<Puzzle> days) {
        CaseLoader cases = loader.orElseGet(() -> CaseLoader.inputsIn(Path.of("")));
        List<Outcome> outcomes = new ArrayList<>();
        for (Puzzle puzzle : days) {
            for (Case source : cases.casesOf(puzzle)) {
                display.ifPresent(shown -> shown.starting(source));
                outcomes.add(run(source));
            }
        }
        display.ifPresent(shown -> shown.show(List.copyOf(outcomes)));
        return outcomes;
    }

    /** Runs one case. */
    public Outcome run(Case source) {
        Outcome outcome = outcomeOf(source, Trial.Probe.NONE);
        for (Consumer<Outcome> callback : callbacks) {
            callback.accept(outcome);
        }
        return outcome;
    }

    Outcome outcomeOf(Case source, Trial.Probe probe) {
        Answers expected = Answers.NONE;
        Stage[] stages = {Stage.Absent.SKIPPED, source.puzzle().isLast() ? Stage.Absent.NONE : Stage.Absent.SKIPPED};
        Stage parse = Stage.Absent.SKIPPED;
        List<String> notes = new ArrayList<>();
        try {
            Case.Contents contents = source.read();
            expected = contents.answers();
            notes.addAll(contents.notes());
            Solver solver = solverOf(source.puzzle());
            // A broken day is reported even if there is nothing to run.
            solver.check(source.puzzle());
            Set<Part> wanted = partsToRun(source, contents);
            if (!wanted.isEmpty()) {
                Input input = inputOf(source, contents);
                Trial trial = solver.begin(setupOf(source, contents, input), probe);
                started(source, 0);
                parse = RunnerInternals.stageOf(trial.parse());
                ended(source, 0, parse, expected);
                for (Part part : parse.status().isFailure() ? Set.<Part>of() : wanted) {
                    started(source, part.number());
                    if (!wanted.contains(Part.ONE) && solver.part2NeedsPart1(source.puzzle())) {
                        // Part 1 may leave a value in a static field for part 2, and part 2 alone must give the same
                        // answer as it does when both parts run.
                        trial.solve(Part.ONE, Optional.empty());
                    }
                    stages[part.ordinal()] = RunnerInternals.stageOf(trial.solve(part, expected.of(part)));
                    ended(source, part.number(), stages[part.ordinal()], expected);
                }
                notes.addAll(
                        InputNotes.of(input, contents.params().keySet(), params.keySet(), parse, stages[0], stages[1]));
                notes.addAll(trial.notes());
            }
        } catch (BrokenDayException | UnusableDayException e) {
            parse = new Stage.Failed(Stage.Fault.BUILD, e.getMessage(), List.of());
        } catch (FileException | LinkageError | OutOfMemoryError e) {
            parse = RunnerInternals.stageOf(Failures.of(e, source.name()));
        }
        return new Outcome(source, expected, parse, stages[0], stages[1], List.copyOf(notes));
    }

    private Solver solverOf(Puzzle puzzle) {
        return classes.registry() instanceof SolverSource others
                ? others.solverOf(puzzle).orElse(classes)
                : classes;
    }

    private TrialSetup setupOf(Case source, Case.Contents contents, Input input) {
        return new TrialSetup(source.puzzle(), source.name(), contents.text(), paramsOf(contents), input, timeout);
    }

    private void started(Case source, int index) {
        for (StageListener listener : listeners) {
            listener.started(source, index);
        }
    }

    private void ended(Case source, int index, Stage stage, Answers expected) {
        for (StageListener listener : listeners) {
            listener.ended(source, index, stage, expected);
        }
    }

    private Set<Part> partsToRun(Case source, Case.Contents contents) {
        Set<Part> wanted = EnumSet.noneOf(Part.class);
        for (Part part : parts) {
            boolean exists = part == Part.ONE || !source.puzzle().isLast();
            boolean checked = contents.answers().of(part).isPresent()
                    || part.key().equals(contents.params().get(WhySamples.MUST_RUN));
            if (exists && (!onlyKnownAnswers || checked)) {
                wanted.add(part);
            }
        }
        return wanted;
    }

    Optional<Duration> timeout() {
        return timeout;
    }

    /** The day as its last case left it. */
    Constructor<?> dayOf(Case source) {
        return classes.constructorOf(source.puzzle());
    }

    Input inputOf(Case source, Case.Contents contents) {
        Input input = Input.of(contents.text(), paramsOf(contents));
        NotAnInput.refuse(source, input);
        return input;
    }

    private Map<String, String> paramsOf(Case.Contents contents) {
        Map<String, String> merged = new HashMap<>(contents.params());
        merged.putAll(params);
        return merged;
    }
}
