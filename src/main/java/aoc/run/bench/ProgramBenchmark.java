package aoc.run.bench;

import aoc.run.Outcome;
import aoc.run.Runner;
import aoc.run.Stage;
import aoc.store.Case;
import aoc.store.Part;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Times a main or a command by starting it again and again. Every run's answers are checked. Internal. */
public final class ProgramBenchmark {
    private ProgramBenchmark() {}

    /** The first run, which may build the program or read it from disk, counts only if there is time for no other. */
    public static CaseTimings measure(Runner runner, Case source, Duration budget) {
        long start = System.nanoTime();
        Outcome first = runner.run(source);
        Outcome last = first;
        List<Long> later = new ArrayList<>();
        while (isTimed(last) && System.nanoTime() - start + last.nanos() < budget.toNanos()) {
            last = runner.run(source);
            later.add(last.nanos());
            for (Part part : Part.values()) {
                if (!last.failed() && !last.answer(part).equals(first.answer(part))) {
                    String message = "its answer changed when it ran again, from "
                            + first.answer(part).orElse("none") + " to "
                            + last.answer(part).orElse("none");
                    List<Stage> stages = new ArrayList<>(first.stages());
                    stages.set(part.number(), new Stage.Failed(Stage.Fault.SOLUTION, message, List.of()));
                    return new CaseTimings(stages, first.notes(), Map.of());
                }
            }
        }
        if (!isTimed(last)) {
            return new CaseTimings(last.stages(), last.notes(), Map.of());
        }
        long[] nanos = later.isEmpty()
                ? new long[] {first.nanos()}
                : later.stream().mapToLong(Long::longValue).toArray();
        Measurement time = Measurement.of(nanos, nanos, first.nanos(), 0, 0).inProcesses(nanos.length);
        return new CaseTimings(first.stages(), first.notes(), Map.of(CaseTimings.PROGRAM, time));
    }

    private static boolean isTimed(Outcome outcome) {
        return !outcome.failed() && outcome.nanos() > 0;
    }
}
