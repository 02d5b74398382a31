package aoc.run;

import java.util.Map;
import java.util.Optional;

/**
 * A benchmarked case. Internal.
 *
 * @param outcome its first run, or what went wrong in a later one
 * @param stages by 0 for parse and a part's number; a stage that is not right has no entry
 */
public record Measured(Outcome outcome, Map<Integer, Measurement> stages) {
    public Optional<Measurement> stage(int index) {
        return Optional.ofNullable(stages.get(index));
    }

    /** The sum of the medians. */
    public long total() {
        return stages.values().stream().mapToLong(Measurement::median).sum();
    }
}
