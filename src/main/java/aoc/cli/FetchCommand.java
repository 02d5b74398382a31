package aoc.cli;

import aoc.store.Puzzle;
import java.time.Instant;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "fetch",
        description = {
            "Download your inputs into inputs/. One that is stored is never asked for again.",
            "The session cookie is read from AOC_SESSION or .aoc-session."
        })
final class FetchCommand implements Action {
    @Mixin
    Selection selection = new Selection();

    @Option(names = "--force", description = "Download again. An old file that differs is kept beside the new.")
    boolean force;

    @Override
    public ExitCode run(Context context) {
        List<Puzzle> puzzles = wanted(context);
        Downloads downloads = new Downloads(context);
        for (int i = 0; i < puzzles.size(); i++) {
            Puzzle puzzle = puzzles.get(i);
            Downloads.Result result = downloads.fetch(puzzle, force);
            if (result != Downloads.Result.FAILED) {
                Terminal out = context.out();
                String count =
                        puzzles.size() > 1 ? out.paint(Style.DIM, "[" + (i + 1) + "/" + puzzles.size() + "] ") : "";
                String what = result == Downloads.Result.FETCHED ? out.paint(Style.GOOD, "fetched to") : "already in";
                out.line(count + puzzle + ": " + what + " "
                        + context.environment().show(context.workspace().input(puzzle)));
            }
        }
        return downloads.finish();
    }

    /** During an event, {@code --all} means the days so far. Before one, day 1 stands for it, and is refused. */
    private List<Puzzle> wanted(Context context) {
        List<Puzzle> puzzles = selection.puzzles(context);
        if (!selection.all) {
            return puzzles;
        }
        Instant now = context.environment().clock().instant();
        int open = (int)
                puzzles.stream().filter(puzzle -> !puzzle.unlock().isAfter(now)).count();
        if (open > 0 && open < puzzles.size()) {
            context.note(open + " of " + puzzles.size() + " days have unlocked so far");
        }
        return puzzles.subList(0, Math.max(1, open));
    }
}
