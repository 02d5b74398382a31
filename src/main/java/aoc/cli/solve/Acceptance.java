package aoc.cli.solve;

import aoc.cli.common.Context;
import aoc.cli.common.ExitCode;
import aoc.cli.common.OutcomeCells;
import aoc.cli.common.UsageException;
import aoc.run.Outcome;
import aoc.run.Stage;
import aoc.store.Answers;
import aoc.store.Case;
import aoc.store.Part;
import aoc.store.io.FileNames;
import aoc.store.workspace.InputFiles;
import aoc.store.workspace.InputStore;
import aoc.store.workspace.Ledger;
import aoc.store.workspace.Progress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** {@code run --accept}: makes the present answers the ones that later runs are checked against. */
final class Acceptance {
    private final Context context;
    private boolean refused;

    Acceptance(Context context) {
        this.context = context;
    }

    /** A failure if an answer went against the site's word. */
    ExitCode exit() {
        return refused ? ExitCode.FAILED : ExitCode.DONE;
    }

    /** @throws UsageException unless the case is a file that the user meant */
    void check(Case source, boolean standsIn) {
        if (standsIn) {
            throw new UsageException(
                    "--accept needs your input for " + source.puzzle() + "; add --sample to accept a sample's answers");
        } else if (!Files.isRegularFile(fileOf(source)) || source.name().endsWith(".json")) {
            throw new UsageException("--accept keeps answers beside an input's file, and cannot for " + source.name());
        }
    }

    /** Records the answers, and gives the outcome as it now stands. */
    Outcome accept(Outcome outcome) {
        if (outcome.answer(Part.ONE).isEmpty() && outcome.answer(Part.TWO).isEmpty()) {
            context.note(outcome.source().puzzle() + " gave no answer to accept");
            return outcome;
        }
        Case source = outcome.source();
        Case.Contents contents = source.read();
        InputFiles own = context.files().inputFiles(source.puzzle());
        InputFiles files = own.text().equals(fileOf(source).normalize()) ? own : InputFiles.of(fileOf(source));
        if (files.equals(own)) {
            new InputStore(context.workspace(), context.environment()).ignoreInGitIfNew();
        }
        Ledger ledger = new Ledger(files, context.environment());
        Progress progress = Progress.of(files, context.environment());
        Answers expected = outcome.expected();
        Stage[] stages = {outcome.part1(), outcome.part2()};
        for (Part part : Part.values()) {
            if (outcome.stage(part) instanceof Stage.Answered now
                    && !now.answer().isBlank()) {
                Optional<String> objection = progress.won()
                        .of(part)
                        .filter(won -> !won.equals(now.answer().strip()))
                        .map(won -> "the site accepted " + won)
                        .or(() -> progress.whyWrong(part, now.answer().strip()));
                if (objection.isPresent()) {
                    context.error("not accepted for " + part + ": " + objection.get());
                    refused = true;
                    continue;
                }
                ledger.accept(part, now.answer());
                String was = now.wrong() ? ", in place of " + expected.of(part).orElseThrow() : "";
                context.note("accepted " + OutcomeCells.oneLine(now.answer()) + " for " + part + " in "
                        + context.show(ledger.file()) + was);
                expected = expected.with(part, now.answer());
                stages[part.ordinal()] = new Stage.Answered(now.answer(), false, now.nanos());
            }
        }
        List<String> notes = outcome.notes().stream()
                .filter(note -> !contents.notes().contains(note))
                .toList();
        return new Outcome(source, expected, outcome.parse(), stages[0], stages[1], notes);
    }

    private Path fileOf(Case source) {
        return FileNames.resolve(context.environment().directory(), source.name());
    }
}
