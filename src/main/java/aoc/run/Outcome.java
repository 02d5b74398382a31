package aoc.run;

import aoc.store.Answers;
import aoc.store.Case;
import aoc.store.Part;
import java.util.List;
import java.util.Optional;

/**
 * What came of running one case.
 *
 * @param source the case
 * @param expected its known answers
 * @param notes what the day had to say about the input
 */
public record Outcome(Case source, Answers expected, Stage parse, Stage part1, Stage part2, List<String> notes) {
    /** What came of one part. */
    public Stage stage(Part part) {
        return part == Part.ONE ? part1 : part2;
    }

    /** Parse, part 1 and part 2. */
    public List<Stage> stages() {
        return List.of(parse, part1, part2);
    }

    /** The part's answer, right or wrong. */
    public Optional<String> answer(Part part) {
        return stage(part) instanceof Stage.Answered answered ? Optional.of(answered.answer()) : Optional.empty();
    }

    /** Whether the part's answer is known, and was given. */
    public boolean passed(Part part) {
        return stage(part).status() == Status.OK && expected.of(part).isPresent();
    }

    /** Whether any stage was wrong, threw or ran out of time. */
    public boolean failed() {
        return parse.status().isFailure()
                || part1.status().isFailure()
                || part2.status().isFailure();
    }

    /** Whether a whole program was timed. It has no parse stage, and each part's time is that of its one run. */
    public boolean wholeProgram() {
        return parse == Stage.Absent.NONE;
    }

    /** The time of the stages that finished, or of the {@link #wholeProgram}. */
    public long nanos() {
        if (wholeProgram()) {
            return Math.max(part1.time().orElse(0), part2.time().orElse(0));
        }
        return parse.time().orElse(0) + part1.time().orElse(0) + part2.time().orElse(0);
    }
}
