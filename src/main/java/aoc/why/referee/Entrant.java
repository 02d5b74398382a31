package aoc.why.referee;

import aoc.api.Input;
import aoc.api.Solution;
import aoc.run.Registry;
import aoc.run.external.AnswerReading;
import aoc.run.external.LoadedMain;
import aoc.run.stage.AnswerText;
import aoc.run.stage.FreshDay;
import aoc.store.Part;
import aoc.store.Puzzle;
import aoc.why.Candidate;

/** A solution as the JVM that runs it sees it. */
@FunctionalInterface
public interface Entrant {
    /** It throws what the solution throws. */
    Attempt solve(Candidate input, Part part) throws Exception;

    /** A plain main. */
    static Entrant of(LoadedMain main) {
        return (input, part) -> main.run(input.text(), part) instanceof AnswerReading.Found found
                ? Attempt.of(Attempt.End.ANSWERED, found.answer())
                : Attempt.of(Attempt.End.UNUSABLE, "it printed no answer");
    }

    /** A day that implements {@link Solution}. */
    static Entrant of(Registry registry, Puzzle puzzle) {
        FreshDay day = new FreshDay(() -> registry.loadAnew(puzzle));
        return (input, part) -> {
            Input given = Input.of(input.text(), input.params());
            Object value = day.solve(given, part);
            return value == Solution.UNIMPLEMENTED
                    ? Attempt.of(Attempt.End.UNIMPLEMENTED, "it is not written")
                    : new Attempt(Attempt.End.ANSWERED, AnswerText.of(value), "", "", 0, given.notes());
        };
    }
}
