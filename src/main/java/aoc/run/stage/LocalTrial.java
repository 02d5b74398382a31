package aoc.run.stage;

import aoc.api.Input;
import aoc.api.Solution;
import aoc.store.Part;
import java.lang.reflect.Constructor;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Supplier;

/** A trial in this JVM. If one part fills the heap, the other starts afresh on newly loaded classes. */
public final class LocalTrial implements Trial {
    private final Supplier<Class<?>> loadAnew;
    private final Input input;
    private final String file;
    private final Optional<Duration> timeout;
    private final Probe probe;
    private long stackBytes = DeepThread.STACK_BYTES;
    private Constructor<?> day;
    private SecondParse secondParse;
    private DayInstance<?> unspoiled;
    private boolean ranPart2;

    /** {@code loadAnew} gives the day's class with fresh static fields. It is called at once, and what it throws is thrown. */
    public LocalTrial(Supplier<Class<?>> loadAnew, TrialSetup setup, Probe probe) {
        this.loadAnew = loadAnew;
        input = setup.input();
        file = setup.file();
        timeout = setup.timeout();
        this.probe = probe;
        load();
    }

    /** Runs the stages on a stack of this size in place of the deep one. */
    public LocalTrial onStackOf(long bytes) {
        stackBytes = bytes;
        return this;
    }

    private void load() {
        day = DayInstance.constructorOf(loadAnew.get(), Solution.class);
        secondParse = new SecondParse(day.getDeclaringClass(), probe);
    }

    @Override
    public StageResult parse() {
        if (day == null) {
            load();
        }
        return call(new Callable<>() {
            @Override
            public StageResult call() throws Exception {
                DayInstance<?> instance = DayInstance.of(day);
                secondParse.before();
                long start = System.nanoTime();
                instance.parse(input);
                long nanos = System.nanoTime() - start;
                secondParse.after(0);
                unspoiled = instance;
                return new StageResult.Parsed(nanos);
            }
        });
    }

    @Override
    public StageResult solve(Part part, Optional<String> expected) {
        if (unspoiled == null && parse() instanceof StageResult.Failed failed) {
            return failed;
        }
        if (secondParse.isCuredByLoadingAnew()) {
            load();
            unspoiled = null;
            return solve(part, expected);
        }
        DayInstance<?> instance = unspoiled;
        unspoiled = null;
        StageResult stage = call(new Callable<>() {
            @Override
            public StageResult call() throws Exception {
                secondParse.before();
                long start = System.nanoTime();
                Object value = instance.solve(part);
                long nanos = System.nanoTime() - start;
                secondParse.after(part.number());
                if (value == Solution.UNIMPLEMENTED) {
                    return StageResult.Absent.UNIMPLEMENTED;
                }
                String answer = AnswerText.of(value);
                return new StageResult.Answered(
                        answer, expected.isPresent() && !AnswerText.same(answer, expected.get()), nanos);
            }
        });
        ranPart2 = part == Part.TWO && stage != StageResult.Absent.UNIMPLEMENTED;
        return stage;
    }

    @Override
    public List<String> notes() {
        return ranPart2 && secondParse != null ? secondParse.notes() : List.of();
    }

    private StageResult call(Callable<StageResult> work) {
        StageResult stage = StageExecutor.call(work, file, timeout, stackBytes);
        if (FullHeap.ended(stage)) {
            // What static fields hold is freed only with their classes.
            day = null;
            secondParse = null;
        }
        return stage;
    }
}
