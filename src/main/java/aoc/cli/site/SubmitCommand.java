package aoc.cli.site;

import aoc.cli.common.Action;
import aoc.cli.common.CaseOptions;
import aoc.cli.common.Context;
import aoc.cli.common.DefaultYear;
import aoc.cli.common.DownloadReport;
import aoc.cli.common.ExitCode;
import aoc.cli.common.OneDay;
import aoc.cli.common.Problems;
import aoc.cli.common.RequestedCases;
import aoc.cli.common.SiteProgress;
import aoc.cli.common.UsageException;
import aoc.cli.report.FindingsReport;
import aoc.cli.report.LiveRun;
import aoc.cli.report.LiveSubmission;
import aoc.cli.report.RunReport;
import aoc.cli.report.SubmitReport;
import aoc.cli.report.Tally;
import aoc.cli.report.TestReport;
import aoc.run.Outcome;
import aoc.run.Stage;
import aoc.site.Download;
import aoc.site.InputDownloads;
import aoc.site.PageFindings;
import aoc.site.SendRules;
import aoc.site.SiteConnection;
import aoc.site.Submission;
import aoc.store.Answers;
import aoc.store.Case;
import aoc.store.Part;
import aoc.store.Puzzle;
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

    @Option(names = "--variant", paramLabel = "NAME", description = "Use the solution DayDDNAME.")
    String variant;

    @Option(names = "--command", paramLabel = "TEXT", description = "Run this program in place of the day.")
    String command;

    @Option(names = "--timeout", paramLabel = "SECONDS", description = "Give up on a stage after this long.")
    Double timeout;

    @Override
    public ExitCode run(Context context) {
        Puzzle puzzle = day.puzzle(context, command);
        Optional<Part> named = Optional.ofNullable(part).map(CaseOptions::partOf);
        if (!day.selection().namesYear()) {
            new DefaultYear(context).requireUnambiguous(puzzle);
        }
        SiteConnection connection = SiteProgress.connect(context);
        Submission submission = new Submission(connection, puzzle);
        LiveSubmission sender = new LiveSubmission(context, submission, wait);
        SubmitReport report = new SubmitReport(context, puzzle, wait);
        CaseOptions options = caseOptions();
        RequestedCases requested = new RequestedCases(context, options);
        if (answer == null
                && context.files().input(puzzle).isEmpty()
                && !requested.variants().namesOf(puzzle).isEmpty()) {
            Download download = new InputDownloads(connection).fetch(puzzle, false);
            DownloadReport downloadReport = new DownloadReport(context);
            downloadReport.print(puzzle, download);
            if (!download.succeeded()) {
                return downloadReport.finish();
            }
            new FindingsReport(context, context.out()).print(puzzle, new PageFindings(connection).update(puzzle, true));
        }
        // The input and its page had to be fetched first: only now is it known which parts are already won.
        Answers won = submission.progress().won();
        Part open = named.orElse(SendRules.nextPart(won));
        options.part = open.number();
        Optional<String> closed = SendRules.whyClosed(puzzle, open, won);
        if (closed.isPresent()) {
            return report.notSent(open, closed.get());
        } else if (SendRules.isFree(puzzle, open)) {
            return sender.send(open, SendRules.FREE_STAR, SendRules.forFreeStar(puzzle));
        } else if (answer != null) {
            return sender.send(open, answer, rules(context, requested, puzzle, Optional.empty()));
        } else if (requested.days(day.selection()).isEmpty()) {
            return requested.exit();
        }
        if (!skipSamples && !samplesPass(context, requested, puzzle)) {
            return report.notSent(
                    open,
                    "a sample fails. Mend the day, correct an example with `aoc examples "
                            + context.argumentsFor(puzzle) + "`, or use --skip-samples");
        }
        Optional<Case> input = context.files().input(puzzle);
        Outcome outcome;
        try (LiveRun live = new LiveRun(context, new RunReport(context.out()))) {
            Case source = requested
                    .variants()
                    .forEachVariant(List.of(input.orElseThrow()))
                    .get(0);
            outcome = live.ended(
                    requested.variants().runnerFor(source).listener(live).run(source));
        }
        ExitCode exit = new Problems(context).report(List.of(outcome));
        if (outcome.stage(open) instanceof Stage.Answered solved) {
            return sender.solvedWith(options).send(open, solved.answer(), rules(context, requested, puzzle, input));
        }
        return exit.and(report.notSent(open, open + " gave no answer"));
    }

    private CaseOptions caseOptions() {
        CaseOptions options = new CaseOptions();
        options.bundled = bundled;
        options.command = command;
        options.timeout = timeout;
        options.variant = variant;
        if (options.allVariants()) {
            throw new UsageException("submit sends one solution's answer, so --variant takes a name here, not all");
        } else if (variant != null && answer != null) {
            throw new UsageException("give only one of --answer and --variant");
        }
        return options;
    }

    private static boolean samplesPass(Context context, RequestedCases requested, Puzzle puzzle) {
        List<Outcome> outcomes = requested.variants().forEachVariant(requested.samples(puzzle)).stream()
                .map(sample -> requested.variants().testerFor(sample).run(sample))
                .toList();
        if (Tally.of(outcomes).checked() > 0) {
            new TestReport(context.out()).printDay(puzzle, outcomes);
        } else {
            context.note("no sample checks this part");
        }
        return new Problems(context).report(outcomes) == ExitCode.DONE;
    }

    private SendRules rules(Context context, RequestedCases requested, Puzzle puzzle, Optional<Case> solved) {
        List<Case> samples = !requested.variants().namesOf(puzzle).isEmpty()
                ? requested.samples(puzzle)
                : context.files().samples(puzzle);
        return new SendRules(puzzle, samples, solved, part != null, force);
    }
}
