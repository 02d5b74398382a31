package aoc.cli;

import aoc.api.Input;
import aoc.run.Outcome;
import aoc.run.Runner;
import aoc.run.Stage;
import aoc.site.PuzzleRequests;
import aoc.store.Answers;
import aoc.store.Case;
import aoc.store.Part;
import aoc.store.Progress;
import aoc.store.Puzzle;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "submit",
        description = {
            "Check a day on its samples, solve your input, and send the next open part.",
            "An answer that is sure to be wrong is not sent. Exit 0 means that the site accepted it."
        })
final class SubmitCommand implements Action {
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

    @Option(names = "--force", description = "Send an answer that is only probably a mistake, such as a sample's.")
    boolean force;

    @Option(names = "--bundled", description = "Use the bundled solution, not your own.")
    boolean bundled;

    @Option(names = "--timeout", paramLabel = "SECONDS", description = "Give up on a stage after this long.")
    Double timeout;

    @Override
    public ExitCode run(Context context) {
        Puzzle puzzle = day.puzzle(context);
        Answers won = Progress.of(context.workspace().input(puzzle), context.environment())
                .won();
        Part open = part != null ? CaseOptions.partOf(part) : won.part1().isPresent() ? Part.TWO : Part.ONE;
        PuzzleRequests requests =
                new PuzzleRequests(puzzle, context.environment().clock());
        Submission submission = new Submission(context, requests, puzzle, wait, force);
        if (won.of(open).isPresent()) {
            return submission.refuseWon(open, won);
        } else if (open == Part.TWO && puzzle.isLast()) {
            return submission.send(open, Submission.FREE_STAR);
        }
        CaseOptions options = new CaseOptions();
        options.bundled = bundled;
        options.timeout = timeout;
        options.part = open.number();
        Plan plan = new Plan(context, options);
        if (answer != null) {
            return sendUnlessAMistake(context, submission, plan, puzzle, open, answer, won);
        } else if (plan.days(day.selection()).isEmpty()) {
            return plan.exit();
        }
        if (!skipSamples && !samplesPass(context, options.runner(plan.registry()), puzzle, plan.samples(puzzle))) {
            return submission.refuse("a sample fails. Mend the day, correct an example with `aoc examples "
                    + context.argumentsFor(puzzle) + "`, or use --skip-samples");
        }
        if (context.files().input(puzzle).isEmpty()) {
            Downloads downloads = new Downloads(context, submission.site());
            if (downloads.fetch(puzzle, false) == Downloads.Result.FAILED) {
                return downloads.finish();
            }
        }
        Outcome outcome = options.runner(plan.registry())
                .run(context.files().input(puzzle).orElseThrow());
        new RunReport(context.out()).print(List.of(outcome));
        ExitCode exit = new Problems(context).report(List.of(outcome));
        if (outcome.stage(open) instanceof Stage.Answered solved) {
            return sendUnlessAMistake(context, submission, plan, puzzle, open, solved.answer(), won);
        }
        return exit.and(submission.refuse(open + " gave no answer"));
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

    private ExitCode sendUnlessAMistake(
            Context context, Submission submission, Plan plan, Puzzle puzzle, Part open, String raw, Answers won) {
        String text = raw.strip();
        if (text.isEmpty()) {
            return submission.refuse("the answer is blank");
        } else if (text.lines().count() > 1) {
            return submission.refuse(
                    "the answer has several lines. If it is a picture, send its letters with --answer");
        } else if (text.chars().anyMatch(Character::isISOControl)) {
            return submission.refuse("the answer holds a control character");
        } else if (part == null && won.part1().equals(Optional.of(text))) {
            return submission.refuse("part 1 is already won with " + text + ". If that is part 2's too, add --part 2");
        }
        List<Case> samples = plan.registry().has(puzzle)
                ? plan.samples(puzzle)
                : context.files().samples(puzzle);
        Optional<String> input =
                context.files().input(puzzle).filter(any -> answer == null).map(SubmitCommand::textOf);
        for (Case sample : force ? List.<Case>of() : samples) {
            Answers answers = sample.read().answers();
            boolean same = Stream.of(answers.part1(), answers.part2())
                    .flatMap(Optional::stream)
                    .anyMatch(expected -> expected.strip().equals(text));
            if (same || input.equals(Optional.of(textOf(sample)))) {
                return submission.refuse(
                        text + " is the answer of the sample " + sample.name() + ". If it is yours too, add --force");
            }
        }
        return submission.send(open, text);
    }

    private static String textOf(Case source) {
        return Input.of(source.read().text()).text();
    }
}
