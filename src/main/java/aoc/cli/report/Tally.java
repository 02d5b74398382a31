package aoc.cli.report;

import aoc.run.Outcome;
import aoc.run.Stage;
import aoc.store.Part;
import java.util.List;

/** How many checks passed and failed. A case that could not be parsed is one failure. */
public record Tally(int passed, int failed, int unimplemented) {
    public static Tally of(List<Outcome> outcomes) {
        int passed = 0;
        int failed = 0;
        int unimplemented = 0;
        for (Outcome outcome : outcomes) {
            for (Stage stage : outcome.stages()) {
                failed += stage.status().isFailure() ? 1 : 0;
                unimplemented += stage == Stage.Absent.UNIMPLEMENTED ? 1 : 0;
            }
            for (Part part : Part.values()) {
                passed += outcome.passed(part) ? 1 : 0;
            }
        }
        return new Tally(passed, failed, unimplemented);
    }

    public int checked() {
        return passed + failed;
    }
}
