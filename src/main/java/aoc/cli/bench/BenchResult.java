package aoc.cli.bench;

import aoc.run.Outcome;
import aoc.run.bench.CaseTimings;
import aoc.run.bench.Measurement;
import aoc.run.bench.Profile;
import java.util.Map;
import java.util.Optional;

/**
 * All that {@code bench} has to report of one case.
 *
 * @param fingerprint of the input and its parameters, since times on different ones do not compare
 * @param before what {@code --compare} found for each stage, by 0 for parse and a part's number
 */
record BenchResult(
        Outcome outcome,
        CaseTimings measured,
        String fingerprint,
        Map<Integer, Measurement> before,
        Optional<Profile> profile) {
    /** The earlier total of the stages that were measured now, if all of them were then. */
    Optional<Measurement> totalBefore() {
        return measured.failed()
                        || !before.keySet().containsAll(measured.times().keySet())
                ? Optional.empty()
                : measured.times().keySet().stream().map(before::get).reduce(Measurement::plus);
    }
}
