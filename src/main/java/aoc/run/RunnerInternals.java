package aoc.run;

import aoc.api.Input;
import aoc.run.stage.LocalTrial;
import aoc.run.stage.StageResult;
import aoc.run.stage.Trial;
import aoc.run.stage.TrialSetup;
import aoc.run.stage.TrialSource;
import aoc.store.Case;
import java.lang.reflect.Constructor;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * What the packages under {@code aoc.run} need of this one beyond its API. It is gathered here so that the released
 * classes show none of it. Internal: any release may change it.
 */
public final class RunnerInternals {
    private RunnerInternals() {}

    /** A runner whose stages run wherever {@code trials} puts them. */
    public static Runner runner(Registry registry, TrialSource trials) {
        return new Runner(registry, Optional.of(trials));
    }

    /**
     * A trial in this JVM of one of a registry's days.
     *
     * @throws BrokenDayException if the day does not compile or load
     * @throws UnusableDayException if its class is not a solution
     */
    public static LocalTrial localTrial(Registry registry, TrialSetup setup, Trial.Probe probe) {
        // A lambda here would slow the start of every run.
        Supplier<Class<?>> loadAnew = new Supplier<>() {
            @Override
            public Class<?> get() {
                return registry.loadAnew(setup.puzzle());
            }
        };
        return new LocalTrial(loadAnew, setup, probe);
    }

    /** Runs a case with a probe around each stage that runs in this JVM, and calls no callback. */
    public static Outcome outcomeOf(Runner runner, Case source, Trial.Probe probe) {
        return runner.outcomeOf(source, probe);
    }

    /** The day as its last case left it. */
    public static Constructor<?> dayOf(Runner runner, Case source) {
        return runner.dayOf(source);
    }

    /** The input that the runner would give a day, with the runner's parameters. */
    public static Input inputOf(Runner runner, Case source) {
        return runner.inputOf(source, source.read());
    }

    /** The runner's limit for each stage. */
    public static Optional<Duration> timeoutOf(Runner runner) {
        return runner.timeout();
    }

    /** Whether a loader has a class, even one that turns out to be broken. */
    public static boolean hasClass(ClassLoader loader, String className) {
        return new LoadedDays(loader).has(className);
    }

    /** @throws BrokenDayException if the class is missing or does not load */
    public static Class<?> loadClass(ClassLoader loader, String className) {
        return new LoadedDays(loader).load(className);
    }

    /** A result as the API shows it. */
    public static Stage stageOf(StageResult result) {
        if (result instanceof StageResult.Parsed parsed) {
            return new Stage.Parsed(parsed.nanos());
        } else if (result instanceof StageResult.Answered answered) {
            return new Stage.Answered(answered.answer(), answered.wrong(), answered.nanos());
        } else if (result instanceof StageResult.Failed failed) {
            return new Stage.Failed(faultOf(failed.fault()), failed.message(), failed.trace());
        }
        return result == StageResult.Absent.UNIMPLEMENTED ? Stage.Absent.UNIMPLEMENTED : Stage.Absent.NONE;
    }

    private static Stage.Fault faultOf(StageResult.Fault fault) {
        return switch (fault) {
            case INPUT -> Stage.Fault.INPUT;
            case BUILD -> Stage.Fault.BUILD;
            case SOLUTION -> Stage.Fault.SOLUTION;
            case TIME -> Stage.Fault.TIME;
        };
    }
}
