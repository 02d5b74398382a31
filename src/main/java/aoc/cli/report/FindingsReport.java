package aoc.cli.report;

import aoc.cli.common.Context;
import aoc.cli.common.OutcomeCells;
import aoc.cli.term.Style;
import aoc.cli.term.Terminal;
import aoc.site.Finding;
import aoc.site.PageResult;
import aoc.store.Part;
import aoc.store.Puzzle;
import aoc.store.workspace.SiteSamples;
import java.util.List;

/** Says on {@code shown} what was new on a puzzle's page. */
public record FindingsReport(Context context, Terminal shown) {
    private static final int PREVIEW_WIDTH = 40;

    /** A failure is only a note, as the input or the verdict that came before matters more. */
    public void print(Puzzle puzzle, PageResult result) {
        printFindings(puzzle, result);
        if (result instanceof PageResult.Failed failed) {
            context.note("the page of " + puzzle + " was not taken: "
                    + failed.cause().getMessage());
        }
    }

    /** For a command that is about the page itself, and so fails with it. */
    public void printOrThrow(Puzzle puzzle, PageResult result) {
        printFindings(puzzle, result);
        if (result instanceof PageResult.Failed failed) {
            throw failed.cause();
        }
    }

    private void printFindings(Puzzle puzzle, PageResult result) {
        boolean searched = false;
        for (Finding finding : result.findings()) {
            Part part = finding.part();
            if (finding instanceof Finding.AlreadyWon won) {
                shown.line("  " + part + "  already won with " + won.answer() + ", now in " + context.show(won.file()));
            } else if (finding instanceof Finding.OtherAnswerKept other) {
                context.note(context.show(other.file()) + " has " + OutcomeCells.oneLine(other.kept()) + " for " + part
                        + ", and that is still what is checked; correct it, or fetch your input with --force");
            } else if (finding instanceof Finding.ExampleSaved example) {
                shown.line("  " + describe(example.sample(), part));
                searched = true;
            } else if (finding instanceof Finding.NeedsParam need) {
                context.note(advice(need));
            } else if (finding instanceof Finding.ExamplesDropped dropped) {
                shown.line("  " + part + "  left out " + dropped.count()
                        + (dropped.count() == 1 ? " false example" : " false examples")
                        + ": the bundled solution gives another answer");
            } else {
                shown.line("  " + part + "  no example found");
                searched = true;
            }
        }
        if (searched && result instanceof PageResult.Taken) {
            shown.line(
                    Style.DIM,
                    "  to pick another block or correct an answer: aoc examples " + context.argumentsFor(puzzle));
        }
    }

    private String advice(Finding.NeedsParam need) {
        String names = String.join(" or ", need.params());
        return need.part() + " of " + context.show(need.sample().file())
                + need.value().map(value -> " holds for " + names + "=" + value).orElse(" may need its own " + names)
                + "; read that with input.param, and set it under \"params\" in "
                + need.sample().name() + ".json";
    }

    public String describe(SiteSamples.Sample sample, Part part) {
        return part + "  example " + context.show(sample.file()) + " expects "
                + shown.paint(
                        Style.BOLD,
                        OutcomeCells.oneLine(sample.answers().of(part).orElse("nothing"))) + "  "
                + shown.paint(Style.DIM, preview(sample.text()));
    }

    /** The start of a block, and its length. */
    public static String preview(String text) {
        List<String> lines = text.lines().toList();
        String first = lines.isEmpty() ? "" : lines.get(0).replace('\t', ' ');
        String start = first.length() > PREVIEW_WIDTH ? first.substring(0, PREVIEW_WIDTH) : first;
        return "(" + lines.size() + (lines.size() == 1 ? " line: " : " lines: ") + start
                + (lines.size() > 1 || start.length() < first.length() ? " ...)" : ")");
    }
}
