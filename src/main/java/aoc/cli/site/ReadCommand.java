package aoc.cli.site;

import aoc.cli.common.Action;
import aoc.cli.common.CaseOptions;
import aoc.cli.common.Context;
import aoc.cli.common.ExitCode;
import aoc.cli.common.OneDay;
import aoc.cli.common.SiteProgress;
import aoc.cli.report.FindingsReport;
import aoc.cli.report.PuzzleReport;
import aoc.site.PageFindings;
import aoc.site.Pages;
import aoc.site.SiteConnection;
import aoc.site.page.PuzzlePage;
import aoc.site.page.PuzzleText;
import aoc.store.Part;
import aoc.store.Puzzle;
import java.nio.file.Files;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code aoc read} shows a puzzle's text. */
@Command(
        name = "read",
        description = {"Show a puzzle.", "Part 1 needs no cookie."})
public final class ReadCommand implements Action {
    @Mixin
    OneDay day = new OneDay();

    @Option(names = "--part", paramLabel = "1|2", description = "One part only.")
    Integer part;

    @Option(names = "--markdown", description = "Print Markdown.")
    boolean markdown;

    @Option(names = "--refresh", description = "Download the page again.")
    boolean refresh;

    @Override
    public ExitCode run(Context context) {
        Puzzle puzzle = day.puzzle(context);
        Part only = part == null ? null : CaseOptions.partOf(part);
        SiteConnection connection = SiteProgress.connect(context);
        Pages pages = new Pages(connection);
        PuzzlePage page = only == Part.TWO ? pages.getWithPartTwo(puzzle, refresh) : pages.get(puzzle, refresh);
        if (only != null && !page.shows(only)) {
            context.error("part 2 of " + puzzle + " opens once part 1 is won"
                    + (page.isLoggedOut() ? ", and needs your cookie: run `aoc login`" : ""));
            return ExitCode.SITE;
        }
        if (markdown) {
            String text = only == null ? PuzzleText.markdown(page) : PuzzleText.markdown(page, only);
            new PuzzleReport(context).printText(text);
        } else if (only == null) {
            new PuzzleReport(context).print(page);
        } else {
            new PuzzleReport(context).print(page, only);
        }
        if (Files.exists(context.workspace().input(puzzle))) {
            new FindingsReport(context, context.err())
                    .printOrThrow(puzzle, new PageFindings(connection).record(puzzle, page));
        }
        return ExitCode.DONE;
    }
}
