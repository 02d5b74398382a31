package aoc.site;

import aoc.site.examples.Example;
import aoc.site.examples.Examples;
import aoc.site.http.SiteException;
import aoc.site.page.PuzzlePage;
import aoc.store.Answers;
import aoc.store.FileException;
import aoc.store.Part;
import aoc.store.Puzzle;
import aoc.store.io.TextFile;
import aoc.store.workspace.InputFiles;
import aoc.store.workspace.Ledger;
import aoc.store.workspace.Progress;
import aoc.store.workspace.SiteSamples;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Records what a page tells, the answers won and the worked examples, and returns what of it was new. */
public record PageFindings(SiteConnection connection) {
    /** Downloads the page unless the stored one is final and the input has not just been downloaded. */
    public PageResult update(Puzzle puzzle, boolean inputIsNew) {
        Pages pages = new Pages(connection);
        return take(puzzle, inputIsNew, () -> inputIsNew ? pages.download(puzzle) : pages.current(puzzle));
    }

    /** Downloads the page, whatever is stored. */
    public PageResult refresh(Puzzle puzzle) {
        return take(puzzle, false, () -> new Pages(connection).download(puzzle));
    }

    /** For a page that is at hand. It makes no request. */
    public PageResult record(Puzzle puzzle, PuzzlePage page) {
        return take(puzzle, false, () -> page);
    }

    private PageResult take(Puzzle puzzle, boolean inputIsNew, Supplier<PuzzlePage> source) {
        List<Finding> findings = new ArrayList<>();
        try {
            PuzzlePage page = source.get();
            recordWon(puzzle, page, inputIsNew, findings);
            recordExamples(puzzle, page, findings);
            return new PageResult.Taken(page, List.copyOf(findings));
        } catch (SiteException | FileException e) {
            return new PageResult.Failed(e, List.copyOf(findings));
        }
    }

    private void recordExamples(Puzzle puzzle, PuzzlePage page, List<Finding> findings) {
        Path file = InputFiles.of(
                        connection.workspace(), puzzle, connection.environment().directory())
                .text();
        Optional<String> input = Optional.of(file)
                .filter(Files::isRegularFile)
                .map(path -> TextFile.read(path, connection.environment().show(path)));
        SiteSamples samples = new SiteSamples(connection.workspace(), puzzle, connection.environment());
        for (Part part : Part.values()) {
            if (page.shows(part) && !SendRules.isFree(puzzle, part) && !samples.isSearched(part, input)) {
                List<Example> found = Examples.find(page, input).stream()
                        .filter(example -> example.part() == part)
                        .toList();
                for (Example example : found) {
                    findings.add(new Finding.ExampleSaved(part, samples.add(example.input(), part, example.answer())));
                }
                if (found.isEmpty()) {
                    findings.add(new Finding.NoExample(part));
                }
                samples.markSearched(part, input, !found.isEmpty());
            }
        }
    }

    private void recordWon(Puzzle puzzle, PuzzlePage page, boolean inputIsNew, List<Finding> findings) {
        InputFiles input = InputFiles.of(
                connection.workspace(), puzzle, connection.environment().directory());
        Answers won =
                puzzle.isLast() && page.isComplete() ? page.won().with(Part.TWO, SendRules.FREE_STAR) : page.won();
        for (Part part : Part.values()) {
            Optional<String> answer = won.of(part);
            Progress progress = Progress.of(input, connection.environment());
            // If the answer is on record for an earlier input, it belongs to that input, unless the site has only just
            // served the present one.
            boolean ofAnotherInput = !inputIsNew
                    && progress.ofOtherInputs().stream()
                            .anyMatch(other -> other.won().of(part).equals(answer));
            if (answer.isPresent() && progress.won().of(part).isEmpty() && !ofAnotherInput) {
                Ledger ledger = new Ledger(input, connection.environment());
                boolean free = SendRules.isFree(puzzle, part);
                Optional<String> other = ledger.won(part, answer.get(), !free);
                if (!free) {
                    findings.add(new Finding.AlreadyWon(part, answer.get(), ledger.file()));
                }
                other.ifPresent(kept -> findings.add(new Finding.OtherAnswerKept(part, kept, ledger.file())));
            }
        }
    }
}
