package aoc.run;

import aoc.api.Input;
import aoc.api.Solution;
import aoc.store.Part;
import java.lang.reflect.Constructor;
import java.time.Duration;
import java.util.Optional;

/** One day on one input, stage by stage. */
final class Trial {
    private final Constructor<?> day;
    private final Input input;
    private final String file;
    private final Optional<Duration> timeout;
    private final Probe probe;
    private Attempt<?> unspoiled;

    /** Is called on the day's thread, just outside the timing of each stage. */
    interface Probe {
        Probe NONE = new Probe() {};

        default void before() {}

        /** {@code stage} is 0 for parse or a part's number. */
        default void after(int stage) {}
    }

    Trial(Constructor<?> day, Input input, String file, Optional<Duration> timeout, Probe probe) {
        this.day = day;
        this.input = input;
        this.file = file;
        this.timeout = timeout;
        this.probe = probe;
    }

    Stage parse() {
        return Stages.call(
                () -> {
                    Attempt<?> attempt = Attempt.of(day);
                    probe.before();
                    long start = System.nanoTime();
                    attempt.parse(input);
                    long nanos = System.nanoTime() - start;
                    probe.after(0);
                    unspoiled = attempt;
                    return new Stage.Parsed(nanos);
                },
                file,
                timeout);
    }

    /** Runs a part on the last parsed value, or on a new one if a part has had that. */
    Stage solve(Part part, Optional<String> expected) {
        if (unspoiled == null && parse() instanceof Stage.Failed failed) {
            return failed;
        }
        Attempt<?> attempt = unspoiled;
        unspoiled = null;
        return Stages.call(
                () -> {
                    probe.before();
                    long start = System.nanoTime();
                    Object value = attempt.solve(part);
                    long nanos = System.nanoTime() - start;
                    probe.after(part.number());
                    if (value == Solution.UNIMPLEMENTED) {
                        return Stage.Absent.UNIMPLEMENTED;
                    }
                    String answer = AnswerText.of(value);
                    return new Stage.Answered(
                            answer, expected.isPresent() && !AnswerText.same(answer, expected.get()), nanos);
                },
                file,
                timeout);
    }
}
