package aoc.why.referee;

import aoc.api.Input;
import aoc.run.stage.Solver;
import aoc.run.stage.StageResult;
import aoc.run.stage.Trial;
import aoc.run.stage.TrialSetup;
import aoc.store.Part;
import aoc.store.Puzzle;
import aoc.why.Candidate;
import aoc.why.referee.Attempt.End;
import java.time.Duration;
import java.util.Optional;

/** A main or a command, which is started for each input. */
public record ProgramPlayer(Solver program, Puzzle puzzle) implements Player {
    private static final Duration START = Duration.ofMillis(200);

    @Override
    public Attempt onReal(Candidate input, Part part, Duration limit) {
        Input read = Input.of(input.text(), input.params());
        TrialSetup setup = new TrialSetup(puzzle, "the input", input.text(), input.params(), read, Optional.of(limit));
        long start = System.nanoTime();
        Trial trial = program.begin(setup, Trial.Probe.NONE);
        StageResult result = trial.solve(part, Optional.empty());
        for (String note : trial.notes()) {
            // Such a program gives one answer whatever the candidate, and so is wrong on any.
            if (result instanceof StageResult.Answered && note.contains("did not read")) {
                return Attempt.of(End.UNUSABLE, note);
            }
        }
        return attemptOf(result).taking(System.nanoTime() - start);
    }

    @Override
    public Attempt onCandidate(Candidate input, Part part, Duration limit) {
        return onReal(input, part, limit.plus(START));
    }

    private static Attempt attemptOf(StageResult result) {
        if (result instanceof StageResult.Answered answered) {
            return Attempt.of(End.ANSWERED, answered.answer());
        }
        if (!(result instanceof StageResult.Failed failed)) {
            return Attempt.of(End.UNIMPLEMENTED, "it is not written");
        }
        if (failed.fault() == StageResult.Fault.TIME) {
            return Attempt.LATE;
        }
        int code = failed.message().indexOf("exit code");
        if (code >= 0) {
            return Crashes.ofProgram(failed.message().substring(code), failed.trace());
        }
        // Any other message may quote what the program printed, and so an answer.
        boolean quotesNothing =
                failed.message().startsWith("cannot ") || failed.message().startsWith("the program read");
        return Attempt.of(
                End.UNUSABLE, quotesNothing ? failed.message() : "it prints no clear answer; `aoc run` says more");
    }
}
