package aoc.cli.site;

import aoc.cli.common.Context;
import aoc.cli.common.OutcomeCells;
import aoc.cli.common.SiteConnection;
import aoc.cli.term.Style;
import aoc.cli.term.Terminal;
import aoc.site.SendRules;
import aoc.site.examples.Example;
import aoc.site.examples.Examples;
import aoc.site.http.SiteException;
import aoc.site.page.PuzzlePage;
import aoc.store.Answers;
import aoc.store.FileException;
import aoc.store.Part;
import aoc.store.Puzzle;
import aoc.store.io.TextFile;
import aoc.store.workspace.Ledger;
import aoc.store.workspace.Progress;
import aoc.store.workspace.SiteSamples;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Records what a page tells, the answers won and the worked examples, and says on {@code shown} what was new. */
public record PageFindings(Context context, Terminal shown) {
    private static final int PREVIEW_WIDTH = 40;

    /** Downloads the page unless the stored one is final and the input has not just been downloaded. */
    public Optional<PuzzlePage> update(SiteConnection site, Puzzle puzzle, boolean inputIsNew) {
        Pages pages = new Pages(context, site);
        return orNote(
                puzzle,
                inputIsNew,
                () -> pages.stored(puzzle)
                        .filter(stored -> !inputIsNew
                                && (stored.isComplete() || stored.won().part2().isPresent()))
                        .orElseGet(() -> pages.download(puzzle)));
    }

    Optional<PuzzlePage> refresh(SiteConnection site, Puzzle puzzle) {
        return orNote(puzzle, false, () -> new Pages(context, site).download(puzzle));
    }

    /** A failure is only a note, as the input or the verdict that came before matters more. */
    private Optional<PuzzlePage> orNote(Puzzle puzzle, boolean inputIsNew, Supplier<PuzzlePage> source) {
        try {
            PuzzlePage page = source.get();
            recordWon(puzzle, page, inputIsNew);
            recordExamples(puzzle, page);
            return Optional.of(page);
        } catch (SiteException | FileException e) {
            context.note("the page of " + puzzle + " was not taken: " + e.getMessage());
            return Optional.empty();
        }
    }

    public void record(Puzzle puzzle, PuzzlePage page) {
        recordWon(puzzle, page, false);
        recordExamples(puzzle, page);
    }

    private void recordExamples(Puzzle puzzle, PuzzlePage page) {
        Path file = context.workspace().input(puzzle);
        Optional<String> input =
                Optional.of(file).filter(Files::isRegularFile).map(path -> TextFile.read(path, context.show(path)));
        SiteSamples samples = new SiteSamples(context.workspace(), puzzle, context.environment());
        boolean searched = false;
        for (Part part : Part.values()) {
            if (page.shows(part) && !SendRules.isFree(puzzle, part) && !samples.isSearched(part, input)) {
                List<Example> found = Examples.find(page, input).stream()
                        .filter(example -> example.part() == part)
                        .toList();
                for (Example example : found) {
                    shown.line("  " + describe(samples.add(example.input(), part, example.answer()), part));
                }
                if (found.isEmpty()) {
                    shown.line("  " + part + "  no example found");
                }
                samples.markSearched(part, input, !found.isEmpty());
                searched = true;
            }
        }
        if (searched) {
            shown.line(
                    Style.DIM,
                    "  to pick another block or correct an answer: aoc examples " + context.argumentsFor(puzzle));
        }
    }

    private void recordWon(Puzzle puzzle, PuzzlePage page, boolean inputIsNew) {
        Path input = context.workspace().input(puzzle);
        Answers won =
                puzzle.isLast() && page.isComplete() ? page.won().with(Part.TWO, SendRules.FREE_STAR) : page.won();
        for (Part part : Part.values()) {
            Optional<String> answer = won.of(part);
            Progress progress = Progress.of(input, context.environment());
            // An answer that is on record for another input is that one's, unless the site has just served this one.
            boolean anothers = !inputIsNew
                    && progress.ofOtherInputs().stream()
                            .anyMatch(other -> other.won().of(part).equals(answer));
            if (answer.isPresent() && progress.won().of(part).isEmpty() && !anothers) {
                Ledger ledger = new Ledger(input, context.environment());
                boolean free = SendRules.isFree(puzzle, part);
                Optional<String> other = ledger.won(part, answer.get(), !free);
                if (!free) {
                    shown.line("  " + part + "  already won with " + answer.get() + ", now in "
                            + context.show(ledger.file()));
                }
                other.ifPresent(kept ->
                        context.note(context.show(ledger.file()) + " has " + OutcomeCells.oneLine(kept) + " for " + part
                                + ", and that is still what is checked; correct it, or fetch your input with --force"));
            }
        }
    }

    String describe(SiteSamples.Sample sample, Part part) {
        return part + "  example " + context.show(sample.file()) + " expects "
                + shown.paint(
                        Style.BOLD,
                        OutcomeCells.oneLine(sample.answers().of(part).orElse("nothing"))) + "  "
                + shown.paint(Style.DIM, preview(sample.text()));
    }

    /** The start of a block, and its length. */
    static String preview(String text) {
        List<String> lines = text.lines().toList();
        String first = lines.isEmpty() ? "" : lines.get(0).replace('\t', ' ');
        String start = first.length() > PREVIEW_WIDTH ? first.substring(0, PREVIEW_WIDTH) : first;
        return "(" + lines.size() + (lines.size() == 1 ? " line: " : " lines: ") + start
                + (lines.size() > 1 || start.length() < first.length() ? " ...)" : ")");
    }
}
