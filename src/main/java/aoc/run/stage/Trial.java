package aoc.run.stage;

import aoc.store.Part;
import java.util.List;
import java.util.Optional;

/** One day on one input, stage by stage. */
public interface Trial {
    /** Is called on the day's thread, just outside the timing of each stage. */
    interface Probe {
        Probe NONE = new Probe() {};

        default void before() {}

        /** {@code stage} is 0 for parse or a part's number. */
        default void after(int stage) {}
    }

    StageResult parse();

    /** Runs a part on the last parsed value. If another part has already used that value, the input is parsed again. */
    StageResult solve(Part part, Optional<String> expected);

    /** What there is to tell the user about the stages so far, beside the notes that the input holds. */
    List<String> notes();
}
