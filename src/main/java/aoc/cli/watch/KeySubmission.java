package aoc.cli.watch;

import aoc.cli.common.CaseOptions;
import aoc.cli.common.Context;
import aoc.cli.common.DefaultYear;
import aoc.cli.common.ExitCode;
import aoc.cli.common.RequestedCases;
import aoc.cli.common.SiteProgress;
import aoc.cli.report.LiveSubmission;
import aoc.cli.report.SubmitReport;
import aoc.cli.term.Keys;
import aoc.cli.term.Style;
import aoc.site.AnswerLooks;
import aoc.site.Objection;
import aoc.site.SendRules;
import aoc.site.SiteConnection;
import aoc.site.Submission;
import aoc.site.Unlock;
import aoc.store.Part;
import aoc.store.Puzzle;
import aoc.store.workspace.CaseFiles;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

/** Submitting from a watch: the guards, the second key and the wait for a lockout, any of which a save calls off. */
record KeySubmission(Context context, WatchedDay day, Keys keys, Saves saves) {
    private static final Duration POLL = Duration.ofMillis(100);

    /** This computer's clock may be a little ahead of the site's. */
    private static final Duration MARGIN = Duration.ofSeconds(1);

    private static final String OUTDATED = "a file was saved since this answer was found";

    /** Asks whether to send the round's answer, and does. Gives the answer if the site accepted it. */
    Optional<String> offer(Part part, boolean partIsNamed, RoundResult result) {
        Puzzle puzzle = day.puzzle();
        if (!day.yearIsNamed()) {
            new DefaultYear(context).requireUnambiguous(puzzle);
        }
        SiteConnection connection = SiteProgress.connect(context);
        Submission submission = new Submission(connection, puzzle);
        boolean free = SendRules.isFree(puzzle, part);
        Optional<String> found =
                free ? Optional.of(SendRules.FREE_STAR) : result.answers().of(part);
        Optional<String> obstacle = SendRules.whyClosed(
                        puzzle, part, submission.progress().won())
                .or(this::whyNotTheRealInput)
                .or(() -> found.isPresent() ? Optional.empty() : Optional.of(whyNoAnswer(part, result)));
        if (obstacle.isPresent()) {
            return notSent(part, obstacle.get());
        }
        String answer = AnswerLooks.visible(found.orElseThrow());
        SendRules rules = free ? SendRules.forFreeStar(puzzle) : rules(partIsNamed);
        if (rules.check(part, answer, submission.progress(), context.now()).orElse(null)
                instanceof Objection.Hopeless hopeless) {
            return notSent(part, hopeless.why());
        }
        connection.requireCookie();
        Optional<String> calledOff = confirm(part, free ? "the claim" : answer, result.sampleFails() && !free)
                .or(() -> submission.lockoutFor(part, answer, rules).flatMap(end -> awaitLockout(answer, end)))
                .or(() -> saves.pending() ? Optional.of(OUTDATED) : Optional.empty());
        if (calledOff.isPresent()) {
            return notSent(part, calledOff.get());
        }
        try {
            ExitCode exit = LiveSubmission.forWatch(context, submission)
                    .solvedWith(day.options())
                    .send(part, answer, rules);
            return exit == ExitCode.DONE ? Optional.of(answer) : Optional.empty();
        } finally {
            saves.overlook(CaseFiles.notesOf(context.workspace().input(puzzle)));
        }
    }

    private Optional<String> whyNotTheRealInput() {
        CaseOptions options = day.options();
        if (options.allVariants()) {
            return Optional.of("only one solution's answer can go, so watch with --variant NAME, not all");
        } else if (!options.usesStoredInput() || !options.params.isEmpty()) {
            return Optional.of("with --input, --sample, --cases or --param, the answer is not that of your input");
        }
        return Optional.empty();
    }

    private static String whyNoAnswer(Part part, RoundResult result) {
        return result.sampleFails() && result.answers().isEmpty()
                ? "a sample fails. Mend the day, or press i to run your input anyway"
                : part + " gave no answer for your input";
    }

    private SendRules rules(boolean partIsNamed) {
        Puzzle puzzle = day.puzzle();
        return new SendRules(
                puzzle,
                new RequestedCases(context, day.options()).samples(puzzle),
                context.files().input(puzzle),
                partIsNamed,
                false);
    }

    /** Why the answer is not to go, unless the user presses the key that sends it. */
    private Optional<String> confirm(Part part, String answer, boolean sampleFails) {
        // A key that was pressed before the answer was shown does not confirm it.
        int key;
        do {
            key = keys.read(Duration.ofMillis(1));
        } while (key >= 0);
        char yes = sampleFails ? '!' : 'y';
        context.out()
                .line(
                        sampleFails ? Style.WARNING : Style.BOLD,
                        (sampleFails ? "A sample fails. " : "") + "Send " + answer + " for " + day.puzzle() + ", "
                                + part + "? " + yes + " sends, any other key does not");
        while (key == Keys.NONE) {
            if (saves.pending()) {
                return Optional.of(OUTDATED);
            }
            key = keys.read(POLL);
        }
        return Character.toLowerCase(key) == yes ? Optional.empty() : Optional.of("you did not press " + yes);
    }

    /** Why the answer is not to go, unless the lockout ends with no key and no save. */
    private Optional<String> awaitLockout(String answer, Instant lockedUntil) {
        Instant end = lockedUntil.plus(MARGIN);
        try {
            for (Instant now = context.now(); now.isBefore(end); now = context.now()) {
                String left = Unlock.roughly(Duration.between(now, end));
                context.out().progress("sending " + answer + " in " + left + "; a key or a save calls that off");
                if (keys.read(POLL) != Keys.NONE) {
                    return Optional.of("you called it off");
                } else if (saves.pending()) {
                    return Optional.of(OUTDATED);
                }
            }
            return Optional.empty();
        } finally {
            context.out().clearProgress();
        }
    }

    private Optional<String> notSent(Part part, String why) {
        new SubmitReport(context, day.puzzle(), true).notSent(part, why);
        if (why.contains("--force")) {
            context.note("that is an option of `aoc submit " + context.argumentsFor(day.puzzle()) + "`");
        }
        return Optional.empty();
    }
}
