package aoc.site;

import aoc.site.examples.CheckedExamples;
import aoc.site.examples.Example;
import aoc.site.examples.ExampleCheck;
import aoc.site.examples.Examples;
import aoc.site.examples.Reference;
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
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Records what a page tells, the answers won and the worked examples, and returns what of it was new. */
public record PageFindings(SiteConnection connection) {
    private static final Duration CHECK_PER_PART = Duration.ofSeconds(1);

    /** For this long after a day unlocks, nothing is spent on checking its examples. */
    private static final Duration RACE = Duration.ofHours(1);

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
                CheckedExamples found = search(puzzle, page, input, part);
                save(found, part, samples, findings);
                samples.markSearched(part, input, !found.examples().isEmpty());
            }
        }
    }

    private CheckedExamples search(Puzzle puzzle, PuzzlePage page, Optional<String> input, Part part) {
        boolean racing = connection.now().isBefore(puzzle.unlock().plus(RACE));
        Optional<Reference> reference = racing ? Optional.empty() : connection.reference(puzzle);
        if (reference.isPresent()) {
            return ExampleCheck.of(page, input, part, reference.get(), CHECK_PER_PART);
        }
        return CheckedExamples.unchecked(Examples.find(page, input).stream()
                .filter(example -> example.part() == part)
                .toList());
    }

    private static void save(CheckedExamples found, Part part, SiteSamples samples, List<Finding> findings) {
        if (found.dropped() > 0) {
            findings.add(new Finding.ExamplesDropped(part, found.dropped()));
        }
        for (Example example : found.examples()) {
            SiteSamples.Sample sample = samples.add(example.input(), part, example.answer());
            findings.add(new Finding.ExampleSaved(part, sample));
            found.needs().stream()
                    .filter(need -> need.example().equals(example))
                    .forEach(need -> findings.add(new Finding.NeedsParam(part, sample, need.params(), need.value())));
        }
        if (found.examples().isEmpty()) {
            findings.add(new Finding.NoExample(part));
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
