package aoc.cli.site;

import aoc.cli.common.Action;
import aoc.cli.common.CaseOptions;
import aoc.cli.common.Context;
import aoc.cli.common.ExitCode;
import aoc.cli.common.OneDay;
import aoc.cli.common.SiteConnection;
import aoc.cli.term.Screen;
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
    /** Longer lines are hard to read, however wide the terminal. */
    private static final int WIDEST = 100;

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
        SiteConnection site = new SiteConnection(context);
        Pages pages = new Pages(context, site);
        boolean lacksPart = only == Part.TWO
                && site.hasCookie()
                && pages.stored(puzzle).filter(page -> page.shows(only)).isEmpty();
        PuzzlePage page = pages.get(puzzle, refresh || lacksPart);
        if (only != null && !page.shows(only)) {
            context.error("part 2 of " + puzzle + " opens once part 1 is won"
                    + (page.isLoggedOut() ? ", and needs your cookie: run `aoc login`" : ""));
            return ExitCode.SITE;
        }
        if (markdown) {
            print(context, only == null ? PuzzleText.markdown(page) : PuzzleText.markdown(page, only));
        } else {
            show(context, page, only);
        }
        if (Files.exists(context.workspace().input(puzzle))) {
            new PageFindings(context, context.err()).record(puzzle, page);
        }
        return ExitCode.DONE;
    }

    /** {@code only} is null for all that is open. */
    public static void show(Context context, PuzzlePage page, Part only) {
        int columns = Math.min(Screen.of(context.environment(), context.out()).columns(), WIDEST);
        boolean colour = context.out().colour();
        print(
                context,
                only == null
                        ? PuzzleText.forTerminal(page, columns, colour)
                        : PuzzleText.forTerminal(page, columns, colour, only));
    }

    private static void print(Context context, String text) {
        context.out().trustedLine(text.stripTrailing());
    }
}
