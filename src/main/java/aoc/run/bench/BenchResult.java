package aoc.run.bench;

import aoc.run.Outcome;
import java.util.Map;
import java.util.Optional;

/**
 * All that {@code bench} has to report of one case.
 *
 * @param fingerprint of the input, its parameters and the variant, since times on different ones do not compare
 * @param before what {@code --compare} found for each stage, by 0 for parse and a part's number
 */
public record BenchResult(
        Outcome outcome,
        CaseTimings timings,
        String fingerprint,
        Map<Integer, Measurement> before,
        Optional<Profile> profile) {
    /** The earlier total of the stages that were measured now, if all of them were then. */
    public Optional<Measurement> totalBefore() {
        return timings.failed() || !before.keySet().containsAll(timings.times().keySet())
                ? Optional.empty()
                : timings.times().keySet().stream().map(before::get).reduce(Measurement::plus);
    }
}
