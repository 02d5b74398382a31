package aoc.cli.report;

import aoc.cli.common.CaseOptions;
import aoc.cli.common.Context;
import aoc.cli.common.Countdown;
import aoc.cli.common.ExitCode;
import aoc.cli.common.WhyHint;
import aoc.site.AnswerLooks;
import aoc.site.PageResult;
import aoc.site.SendRules;
import aoc.site.Submission;
import aoc.site.SubmitResult;
import aoc.site.page.Verdict;
import aoc.store.Part;
import java.util.Optional;

/**
 * Takes an answer through a {@link Submission}, and shows each step as soon as it is over. The verdict is thus on the
 * screen while the page of part 2 is still being fetched.
 */
public final class LiveSubmission {
    private final Context context;
    private final Submission submission;
    private final boolean waits;
    private final SubmitReport report;
    private Optional<WhyHint> hint = Optional.empty();

    /** @param waits whether to count a lockout down and then send */
    public LiveSubmission(Context context, Submission submission, boolean waits) {
        this(context, submission, waits, waits);
    }

    /** One for a caller that counts lockouts down itself, so that this neither waits nor suggests waiting. */
    public static LiveSubmission forWatch(Context context, Submission submission) {
        return new LiveSubmission(context, submission, false, true);
    }

    private LiveSubmission(Context context, Submission submission, boolean waits, boolean countedDown) {
        this.context = context;
        this.submission = submission;
        this.waits = waits;
        report = new SubmitReport(context, submission.puzzle(), countedDown);
    }

    /** Tells which solution gave the answer, so that a wrong one can be followed by a way to find out why. */
    public LiveSubmission solvedWith(CaseOptions options) {
        hint = Optional.of(new WhyHint(context, options));
        return this;
    }

    public ExitCode send(Part part, String answer, SendRules rules) {
        SubmitResult result = sendAfterLockout(part, answer, rules);
        if (waits && submission.metNewLockout(result)) {
            show(part, answer, result);
            result = sendAfterLockout(part, answer, rules);
        }
        return show(part, answer, result);
    }

    private SubmitResult sendAfterLockout(Part part, String answer, SendRules rules) {
        if (waits) {
            submission
                    .lockoutFor(part, answer, rules)
                    .ifPresent(end -> new Countdown(context).until(end, "the lockout ends"));
        }
        return submission.send(part, answer, rules);
    }

    private ExitCode show(Part part, String answer, SubmitResult result) {
        ExitCode exit = report.print(part, AnswerLooks.visible(answer), result);
        if (result instanceof SubmitResult.Posted posted
                && posted.verdict() instanceof Verdict.Wrong wrong
                && !wrong.someoneElses()) {
            hint.ifPresent(why -> why.suggest(submission.puzzle(), part));
        }
        if (part == Part.ONE && result instanceof SubmitResult.Posted posted && posted.isRight()) {
            PageResult page = submission.refreshPage();
            report.printFindings(page);
            page.ifTaken()
                    .flatMap(submission::claimLastStar)
                    .ifPresentOrElse(
                            claim -> report.print(Part.TWO, SendRules.FREE_STAR, claim),
                            () -> report.printNextStep(page));
        }
        return exit;
    }
}
