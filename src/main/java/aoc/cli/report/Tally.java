package aoc.cli.report;

import aoc.cli.common.Comparison;
import aoc.run.Outcome;
import aoc.run.Stage;
import aoc.run.Status;
import aoc.run.cases.VariantCase;
import aoc.store.Part;
import aoc.store.workspace.WhySamples;
import java.util.List;

/** How many checks passed and failed. A case that could not be parsed is one failure. Where a part has no known
 * answer, comparing the variants' answers is one check. */
public record Tally(int passed, int failed, int unimplemented) {
    public static Tally of(List<Outcome> outcomes) {
        int passed = 0;
        int failed = 0;
        int unimplemented = 0;
        boolean anyVariant = false;
        for (Outcome outcome : outcomes) {
            anyVariant |= !VariantCase.variantOf(outcome.source()).isEmpty();
            for (Stage stage : outcome.stages()) {
                failed += stage.status().isFailure() ? 1 : 0;
                unimplemented += stage == Stage.Absent.UNIMPLEMENTED ? 1 : 0;
            }
            for (Part part : Part.values()) {
                passed += passes(outcome, part) ? 1 : 0;
            }
        }
        if (anyVariant) {
            for (Comparison comparison : Comparison.of(outcomes)) {
                passed += !comparison.isKnown() && comparison.agrees() ? 1 : 0;
                failed += !comparison.isKnown() && !comparison.agrees() ? 1 : 0;
            }
        }
        return new Tally(passed, failed, unimplemented);
    }

    /** A sample that a part once crashed on may have no known answer, and is then passed by any. */
    static boolean passes(Outcome outcome, Part part) {
        return outcome.passed(part)
                || outcome.stage(part).status() == Status.OK && WhySamples.onlyMustRun(outcome.source(), part);
    }

    public int checked() {
        return passed + failed;
    }
}
