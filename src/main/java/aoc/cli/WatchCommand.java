package aoc.cli;

import aoc.store.Puzzle;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "watch",
        description = {
            "On each save, run a day's samples, and your input once they pass.",
            "A save stops a run that is still going. Ctrl-C ends the watch."
        })
final class WatchCommand implements Action {
    private static final String ROUND = "--internal-round";

    @Spec
    CommandSpec spec;

    @Mixin
    OneDay day = new OneDay();

    @Mixin
    CaseOptions options = new CaseOptions();

    @Option(names = ROUND, hidden = true)
    boolean round;

    @Override
    public ExitCode run(Context context) {
        Puzzle puzzle = day.puzzle(context);
        if (round) {
            return new WatchRound(context, options, puzzle).runWhenTold();
        }
        if (options.readsStandardInput()) {
            throw new UsageException("watch reads its input many times, so --input must be a file");
        }
        Plan plan = new Plan(context, options);
        // A bad option is refused now, and not in every round.
        options.runner(plan.registry());
        if (plan.days(day.selection()).isEmpty()) {
            return plan.exit();
        }
        Downloads downloads = new Downloads(context, new Site(context));
        if (options.usesStoredInput() && !puzzle.unlock().isAfter(context.now()) && downloads.hasCookie()) {
            downloads.fetch(puzzle, false);
        }
        List<String> arguments =
                new ArrayList<>(spec.root().commandLine().getParseResult().originalArgs());
        arguments.add(arguments.indexOf(spec.name()) + 1, ROUND);
        new Watch(
                        context,
                        puzzle,
                        new WatchedFiles(context, options, puzzle),
                        plan.registry().isOwn(puzzle),
                        arguments)
                .run();
        return ExitCode.DONE;
    }
}
