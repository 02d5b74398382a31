package aoc.cli.common;

import aoc.cli.term.Style;
import aoc.run.Outcome;
import aoc.run.Stage;
import aoc.run.cases.VariantCase;
import aoc.store.Part;
import aoc.store.workspace.InputFiles;
import aoc.store.workspace.Progress;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Writes the details of failures, and the days' notes, to standard error. Each is said once. */
public final class Problems {
    public static final List<String> STAGE_NAMES = List.of("parse", "part 1", "part 2");

    private final Context context;
    private final Set<String> said = new HashSet<>();

    public Problems(Context context) {
        this.context = context;
    }

    /** Reports all, and gives the exit code that they call for. */
    public ExitCode report(List<Outcome> outcomes) {
        ExitCode exit = ExitCode.DONE;
        boolean anyVariant = false;
        for (Outcome outcome : outcomes) {
            anyVariant |= !VariantCase.variantOf(outcome.source()).isEmpty();
            for (String note : outcome.notes()) {
                if (said.add(outcome.source().name() + note)) {
                    context.note(outcome.source().name() + ": " + note);
                }
            }
            for (int i = 0; i < STAGE_NAMES.size(); i++) {
                if (outcome.stages().get(i) instanceof Stage.Failed failed) {
                    // A program fails as a whole, and that is said once.
                    boolean shared = outcome.wholeProgram() && outcome.part1().equals(outcome.part2());
                    report(outcome, shared ? "both parts" : STAGE_NAMES.get(i), failed);
                }
            }
            exit = exit.and(ExitCode.of(outcome));
        }
        return anyVariant ? exit.and(reportDisagreements(outcomes)) : exit;
    }

    private ExitCode reportDisagreements(List<Outcome> outcomes) {
        ExitCode exit = ExitCode.DONE;
        for (Comparison comparison : Comparison.of(outcomes)) {
            if (!comparison.agrees()) {
                context.error(comparison.disagreement());
                exit = ExitCode.FAILED;
            }
        }
        return exit;
    }

    /** Says so if an answer on the stored input is one that the site is sure to reject. */
    public void warnOfWrongGuesses(List<Outcome> outcomes) {
        for (Outcome outcome : outcomes) {
            InputFiles input = context.files().inputFiles(outcome.source().puzzle());
            if (!outcome.parse().status().isFailure() && outcome.source().name().equals(context.show(input.text()))) {
                Progress progress = Progress.ifGuessed(input, context.environment());
                for (Part part : Part.values()) {
                    if (!progress.guesses().isEmpty() && outcome.stage(part) instanceof Stage.Answered answered) {
                        progress.whyWrong(part, answered.answer().strip())
                                .ifPresent(why -> context.err()
                                        .line(context.err().paint(Style.BAD, "warning:") + " "
                                                + Labels.day(outcome.source()) + ", " + part + " is known to be wrong: "
                                                + why));
                    }
                }
            }
        }
    }

    private void report(Outcome outcome, String stage, Stage.Failed failed) {
        if (failed.fault() == Stage.Fault.INPUT || failed.fault() == Stage.Fault.BUILD) {
            if (said.add(failed.message())) {
                context.err().line(failed.message());
            }
        } else if (said.add(Labels.day(outcome.source()) + stage + failed.message() + failed.trace())) {
            context.error(Labels.day(outcome.source()) + ", " + stage + ", on "
                    + outcome.source().name() + ": " + failed.message());
            for (String frame : failed.trace()) {
                context.err().line("    " + frame);
            }
        }
    }
}
