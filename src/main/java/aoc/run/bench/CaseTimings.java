package aoc.run.bench;

import aoc.run.Outcome;
import aoc.run.Stage;
import aoc.store.Answers;
import aoc.store.Case;
import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What a benchmark found for one case, in a form that can pass between processes. Internal.
 *
 * @param stages how parse, part 1 and part 2 ended on their first run, or what went wrong in a later one
 * @param times by 0 for parse and a part's number; a stage that is not right has no entry
 */
public record CaseTimings(List<Stage> stages, List<String> notes, Map<Integer, Measurement> times)
        implements Serializable {
    /** The key in {@code times} of a whole program, which has no other. */
    public static final int PROGRAM = 3;

    /** A case that failed before any stage could be timed. */
    public static CaseTimings failed(Stage.Fault fault, String message) {
        Stage failure = new Stage.Failed(fault, message, List.of());
        return new CaseTimings(List.of(failure, Stage.Absent.SKIPPED, Stage.Absent.SKIPPED), List.of(), Map.of());
    }

    /** The same case in several JVMs, of which only the last may have failed. */
    public static CaseTimings across(List<CaseTimings> jvms) {
        CaseTimings last = jvms.get(jvms.size() - 1);
        Map<Integer, Measurement> times = new HashMap<>();
        for (int stage : last.times.keySet()) {
            times.put(
                    stage,
                    Measurement.across(jvms.stream()
                            .flatMap(jvm -> jvm.time(stage).stream())
                            .toList()));
        }
        return new CaseTimings(last.stages, last.notes, times);
    }

    public Outcome outcome(Case source, Answers expected) {
        return new Outcome(source, expected, stages.get(0), stages.get(1), stages.get(2), notes);
    }

    public boolean failed() {
        return stages.stream().anyMatch(stage -> stage.status().isFailure());
    }

    public Optional<Measurement> time(int stage) {
        return Optional.ofNullable(times.get(stage));
    }

    /** The sum of the stages, unless one failed. */
    public Optional<Measurement> total() {
        return failed() ? Optional.empty() : times.values().stream().reduce(Measurement::plus);
    }
}
