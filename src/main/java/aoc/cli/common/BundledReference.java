package aoc.cli.common;

import aoc.api.Input;
import aoc.api.Solution;
import aoc.run.stage.AnswerText;
import aoc.run.stage.DayInstance;
import aoc.site.examples.Reference;
import aoc.store.Part;
import aoc.store.Puzzle;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** A bundled day as the judge of a page's examples. It runs in this JVM, as a worker would take longer to start. */
public record BundledReference(Class<?> day) implements Reference {
    /** Whether or not the workspace hides the bundled days. A user's day on the same class path is no judge. */
    public static Optional<Reference> of(Puzzle puzzle) {
        return Optional.of(puzzle)
                .filter(Solutions.JAR::has)
                .map(Solutions.JAR::load)
                .filter(day -> Objects.equals(
                        day.getProtectionDomain().getCodeSource(),
                        BundledReference.class.getProtectionDomain().getCodeSource()))
                .map(BundledReference::new);
    }

    @Override
    public Result solve(Part part, String text, Map<String, String> params, Duration limit) {
        Input input = Input.of(text, params);
        FutureTask<Optional<String>> task = new FutureTask<>(() -> answer(part, input));
        Thread thread = new Thread(task, "aoc-example-check");
        // Java cannot stop a thread, so one that runs out of time is left behind, and must not hold up the exit.
        thread.setDaemon(true);
        thread.start();
        Optional<String> answer = await(task, limit);
        return new Result(
                answer, List.copyOf(input.paramsAskedFor()), !input.notes().isEmpty());
    }

    private Optional<String> answer(Part part, Input input) throws Exception {
        DayInstance<?> instance = DayInstance.of(DayInstance.constructorOf(day, Solution.class));
        instance.parse(input);
        Object value = instance.solve(part);
        return value == Solution.UNIMPLEMENTED
                ? Optional.empty()
                : Optional.of(AnswerText.of(value).strip());
    }

    private static Optional<String> await(FutureTask<Optional<String>> task, Duration limit) {
        try {
            return task.get(limit.toNanos(), TimeUnit.NANOSECONDS);
        } catch (ExecutionException | TimeoutException undecided) {
            return Optional.empty();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return Optional.empty();
        } finally {
            task.cancel(true);
        }
    }
}
