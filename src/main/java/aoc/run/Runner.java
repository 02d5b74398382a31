package aoc.run;

import aoc.api.Input;
import aoc.store.Answers;
import aoc.store.Case;
import aoc.store.FileException;
import aoc.store.NotAnInput;
import aoc.store.Part;
import java.lang.reflect.Constructor;
import java.time.Duration;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Runs days on cases. Whatever a day does or a file holds ends up in the {@link Outcome}, and is not thrown. */
public final class Runner {
    private final Registry registry;
    private final Set<Part> parts = EnumSet.allOf(Part.class);
    private final Map<String, String> params = new HashMap<>();
    private Optional<Duration> timeout = Optional.empty();
    private boolean onlyKnownAnswers;

    /** A runner of both parts, with no time limit. */
    public Runner(Registry registry) {
        this.registry = registry;
    }

    /** Skips the other part. */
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

    /** Stops waiting for a stage after this long. The day's thread is interrupted and left behind. */
    public Runner timeout(Duration perStage) {
        timeout = Optional.of(perStage);
        return this;
    }

    /** Runs one case. */
    public Outcome run(Case source) {
        Answers expected = Answers.NONE;
        Stage[] stages = {Stage.Absent.SKIPPED, source.puzzle().isLast() ? Stage.Absent.NONE : Stage.Absent.SKIPPED};
        Stage parse = Stage.Absent.SKIPPED;
        List<String> notes = List.of();
        try {
            Case.Contents contents = source.read();
            expected = contents.answers();
            Set<Part> wanted = partsToRun(source, expected);
            if (!wanted.isEmpty()) {
                Input input = inputOf(source, contents);
                Trial trial = new Trial(dayOf(source), input, source.name(), timeout);
                parse = trial.parse();
                for (Part part : parse.status() == Status.OK ? wanted : Set.<Part>of()) {
                    stages[part.ordinal()] = trial.solve(part, expected.of(part));
                }
                notes = input.notes();
            }
        } catch (FileException | BrokenDayException | LinkageError | OutOfMemoryError e) {
            parse = Failures.of(e, source.name());
        }
        return new Outcome(source, expected, parse, stages[0], stages[1], notes);
    }

    private Set<Part> partsToRun(Case source, Answers expected) {
        Set<Part> wanted = EnumSet.noneOf(Part.class);
        for (Part part : parts) {
            boolean exists = part == Part.ONE || !source.puzzle().isLast();
            if (exists && (!onlyKnownAnswers || expected.of(part).isPresent())) {
                wanted.add(part);
            }
        }
        return wanted;
    }

    Optional<Duration> timeout() {
        return timeout;
    }

    Constructor<?> dayOf(Case source) {
        return Attempt.constructorOf(registry.load(source.puzzle()));
    }

    Input inputOf(Case source, Case.Contents contents) {
        Map<String, String> merged = new HashMap<>(contents.params());
        merged.putAll(params);
        Input input = Input.of(contents.text(), merged);
        NotAnInput.refuse(source, input);
        return input;
    }
}
