package aoc.cli;

import aoc.run.SourceTree;
import aoc.store.Puzzle;
import aoc.store.Scaffold;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "new",
        description = {
            "Start a day: write its class and an empty sample, and fetch its input if there is a cookie.",
            "The class comes from the workspace's Day.java.template. Nothing is overwritten."
        })
final class NewCommand implements Action {
    @Mixin
    OneDay day = new OneDay();

    @Override
    public ExitCode run(Context context) {
        Puzzle puzzle = day.puzzle(context);
        scaffold(context, puzzle);
        Downloads downloads = new Downloads(context);
        if (puzzle.unlock().isAfter(context.now())) {
            context.note(puzzle + " has not unlocked, so its input is not fetched");
        } else if (downloads.hasCookie() && downloads.fetch(puzzle, false) == Downloads.Result.FETCHED) {
            context.out()
                    .line(context.out().paint(Style.GOOD, "fetched") + "  "
                            + context.show(context.workspace().input(puzzle)));
        }
        context.out().line("Next: aoc watch " + context.argumentsFor(puzzle));
        return ExitCode.DONE;
    }

    static void scaffold(Context context, Puzzle puzzle) {
        Path source = new SourceTree(context.workspace().root()).fileOf(puzzle.className());
        InitCommand.print(context, new Scaffold(context.workspace(), context.environment()).day(puzzle, source));
    }
}
