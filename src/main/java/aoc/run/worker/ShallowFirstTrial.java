package aoc.run.worker;

import aoc.run.Registry;
import aoc.run.RunnerInternals;
import aoc.run.stage.LocalTrial;
import aoc.run.stage.Recursion;
import aoc.run.stage.StageResult;
import aoc.run.stage.StaticState;
import aoc.run.stage.Trial;
import aoc.run.stage.TrialSetup;
import aoc.run.stage.TrialSource;
import aoc.store.Part;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * A trial for a JVM in which a deep stack must not overflow: unless it was started with {@code
 * -XX:StackReservedPages=0}, it then takes several times the stack's size in memory. The stages run here on a small
 * stack. If that is not enough, the rest of the case runs in a {@link Worker}, which has both the option and the deep
 * stack.
 */
final class ShallowFirstTrial implements Trial {
    static final long STACK_BYTES = 8L << 20;

    private final Supplier<Trial> deep;
    private final boolean hasStaticState;
    private Trial trial;
    private boolean shallow = true;

    /** Begins such a trial for each of the user's days. A bundled day never recurses without end, so it needs none. */
    record Source(Registry registry, Supplier<Worker> worker) implements TrialSource {
        @Override
        public Trial begin(TrialSetup setup) {
            LocalTrial here = RunnerInternals.localTrial(registry, setup, Probe.NONE);
            Class<?> day = registry.load(setup.puzzle());
            if (day.getClassLoader() == Source.class.getClassLoader()) {
                return here;
            }
            return new ShallowFirstTrial(
                    here.onStackOf(STACK_BYTES),
                    () -> new WorkerTrial(worker.get(), setup),
                    !StaticState.fieldsOf(day).isEmpty());
        }
    }

    private ShallowFirstTrial(Trial shallow, Supplier<Trial> deep, boolean hasStaticState) {
        this.trial = shallow;
        this.deep = deep;
        this.hasStaticState = hasStaticState;
    }

    @Override
    public StageResult parse() {
        StageResult stage = trial.parse();
        return deepenAfter(stage) ? trial.parse() : stage;
    }

    @Override
    public StageResult solve(Part part, Optional<String> expected) {
        StageResult stage = trial.solve(part, expected);
        if (!deepenAfter(stage)) {
            return stage;
        }
        if (part == Part.TWO && hasStaticState) {
            // What part 1 left for part 2 is in this JVM, and the worker needs it too.
            trial.solve(Part.ONE, Optional.empty());
        }
        return trial.solve(part, expected);
    }

    @Override
    public List<String> notes() {
        return trial.notes();
    }

    private boolean deepenAfter(StageResult stage) {
        if (!shallow || !Recursion.ended(stage)) {
            return false;
        }
        shallow = false;
        trial = deep.get();
        return true;
    }
}
