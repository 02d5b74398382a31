package aoc.cli.site;

import aoc.cli.common.Action;
import aoc.cli.common.CaseOptions;
import aoc.cli.common.CaseSelector;
import aoc.cli.common.Context;
import aoc.cli.common.DefaultYear;
import aoc.cli.common.Downloads;
import aoc.cli.common.ExitCode;
import aoc.cli.common.OneDay;
import aoc.cli.common.Problems;
import aoc.cli.report.LiveRun;
import aoc.cli.report.RunReport;
import aoc.cli.report.Tally;
import aoc.cli.report.TestReport;
import aoc.run.Outcome;
import aoc.run.Runner;
import aoc.run.Stage;
import aoc.site.PuzzleRequests;
import aoc.site.SendRules;
import aoc.store.Answers;
import aoc.store.Case;
import aoc.store.Part;
import aoc.store.Puzzle;
import aoc.store.workspace.Progress;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code aoc submit} sends an answer to the site. */
@Command(
        name = "submit",
        description = {
            "Check a day on its samples, solve your input, and send the next open part.",
            "An answer that is sure to be wrong is not sent. Exit 0 means that the site accepted it."
        })
public final class SubmitCommand implements Action {
    @Mixin
    OneDay day = new OneDay();

    @Option(names = "--part", paramLabel = "1|2", description = "Default: the first that is not won.")
    Integer part;

    @Option(names = "--answer", paramLabel = "TEXT", description = "Send this, and run nothing.")
    String answer;

    @Option(names = "--skip-samples", description = "Do not run the samples first.")
    boolean skipSamples;

    @Option(names = "--wait", description = "Count a lockout down, then send.")
    boolean wait;

    @Option(
            names = "--force",
            description = "Send an answer that is only probably a mistake, such as a sample's or 6000.0.")
    boolean force;

    @Option(names = "--bundled", description = "Use the bundled solution, not your own.")
    boolean bundled;

    @Option(names = "--timeout", paramLabel = "SECONDS", description = "Give up on a stage after this long.")
    Double timeout;

    @Override
    public ExitCode run(Context context) {
        Puzzle puzzle = day.puzzle(context);
        Optional<Part> named = Optional.ofNullable(part).map(CaseOptions::partOf);
        if (!day.selection().namesYear()) {
            new DefaultYear(context).requireUnambiguous(puzzle);
        }
        PuzzleRequests requests =
                new PuzzleRequests(puzzle, context.environment().clock());
        Submission submission = new Submission(context, requests, puzzle, wait);
        CaseOptions options = new CaseOptions();
        options.bundled = bundled;
        options.timeout = timeout;
        CaseSelector plan = new CaseSelector(context, options);
        if (answer == null
                && context.files().input(puzzle).isEmpty()
                && plan.registry().has(puzzle)) {
            Downloads downloads = new Downloads(context, submission.site());
            if (downloads.fetch(puzzle, false) == Downloads.Result.FAILED) {
                return downloads.finish();
            }
            new PageFindings(context, context.out()).update(submission.site(), puzzle, true);
        }
        // Only now is it known which stars go with this input.
        Answers won = Progress.of(context.workspace().input(puzzle), context.environment())
                .won();
        Part open = named.orElse(SendRules.nextPart(won));
        options.part = open.number();
        Optional<String> closed = SendRules.whyClosed(puzzle, open, won);
        if (closed.isPresent()) {
            return submission.refuse(open, closed.get());
        } else if (SendRules.isFree(puzzle, open)) {
            return submission.send(open, SendRules.FREE_STAR, SendRules.forFreeStar(puzzle));
        } else if (answer != null) {
            return submission.send(open, answer, rules(context, plan, puzzle, Optional.empty()));
        } else if (plan.days(day.selection()).isEmpty()) {
            return plan.exit();
        }
        if (!skipSamples && !samplesPass(context, options.runner(plan.registry()), puzzle, plan.samples(puzzle))) {
            return submission.refuse(
                    open,
                    "a sample fails. Mend the day, correct an example with `aoc examples "
                            + context.argumentsFor(puzzle) + "`, or use --skip-samples");
        }
        Optional<Case> input = context.files().input(puzzle);
        Outcome outcome;
        try (LiveRun live = new LiveRun(context, new RunReport(context.out()))) {
            outcome = live.ended(options.runner(plan.registry()).listener(live).run(input.orElseThrow()));
        }
        ExitCode exit = new Problems(context).report(List.of(outcome));
        if (outcome.stage(open) instanceof Stage.Answered solved) {
            return submission.send(open, solved.answer(), rules(context, plan, puzzle, input));
        }
        return exit.and(submission.refuse(open, open + " gave no answer"));
    }

    private static boolean samplesPass(Context context, Runner runner, Puzzle puzzle, List<Case> samples) {
        List<Outcome> outcomes =
                samples.stream().map(runner.onlyKnownAnswers()::run).toList();
        if (Tally.of(outcomes).checked() > 0) {
            new TestReport(context.out()).printDay(puzzle, outcomes);
        } else {
            context.note("no sample checks this part");
        }
        return new Problems(context).report(outcomes) == ExitCode.DONE;
    }

    private SendRules rules(Context context, CaseSelector plan, Puzzle puzzle, Optional<Case> solved) {
        List<Case> samples = plan.registry().has(puzzle)
                ? plan.samples(puzzle)
                : context.files().samples(puzzle);
        return new SendRules(puzzle, samples, solved, part != null, force);
    }
}
