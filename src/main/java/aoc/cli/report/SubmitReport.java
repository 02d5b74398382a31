package aoc.cli.report;

import aoc.cli.common.Context;
import aoc.cli.common.ExitCode;
import aoc.cli.term.Style;
import aoc.cli.term.Terminal;
import aoc.site.PageResult;
import aoc.site.SendRules;
import aoc.site.SubmitResult;
import aoc.site.Unlock;
import aoc.site.page.PuzzlePage;
import aoc.site.page.Verdict;
import aoc.store.Part;
import aoc.store.Puzzle;
import java.time.Duration;
import java.util.Optional;

/** Says what came of an answer, and gives the exit code for it. */
public final class SubmitReport {
    private final Context context;
    private final Puzzle puzzle;
    private final boolean waits;
    private String lastStar = "";

    /** @param waits whether the command counts lockouts down, so that there is no need to suggest it */
    public SubmitReport(Context context, Puzzle puzzle, boolean waits) {
        this.context = context;
        this.puzzle = puzzle;
        this.waits = waits;
    }

    public ExitCode print(Part part, String answer, SubmitResult result) {
        if (result instanceof SubmitResult.Refused refused) {
            return notSent(part, refused.why());
        } else if (result instanceof SubmitResult.LockedOut lockout) {
            String left = Unlock.roughly(Duration.between(context.now(), lockout.until()));
            notSent(part, "the site takes no answer for another " + left + "; --wait counts that down");
            return ExitCode.SITE;
        } else if (result instanceof SubmitResult.AcceptedBefore accepted) {
            printFindings(accepted.page());
            context.out().line(Style.GOOD, answer + " was accepted when it was sent before, for " + nameOf(part) + ".");
            return ExitCode.DONE;
        } else if (result instanceof SubmitResult.NotAcceptedBefore notAccepted) {
            printFindings(notAccepted.page());
            return notSent(part, notAccepted.why());
        } else if (result instanceof SubmitResult.StillUnanswered unanswered) {
            printFindings(unanswered.page());
            notSent(
                    part,
                    answer + " was sent before with no verdict, and the page that would tell is out of reach;"
                            + " try again");
            return ExitCode.SITE;
        } else if (result instanceof SubmitResult.NotOpen notOpen) {
            printFindings(notOpen.page());
            context.error(nameOf(part) + " not judged: " + notOpen.why());
            return ExitCode.FAILED;
        }
        SubmitResult.Posted posted = (SubmitResult.Posted) result;
        if (posted.isRight()) {
            printStar(part, answer, posted.verdict());
            return ExitCode.DONE;
        }
        return explain(part, answer, posted.verdict(), posted.cookieSource());
    }

    public ExitCode notSent(Part part, String why) {
        context.error(nameOf(part) + " not sent: " + why);
        return ExitCode.FAILED;
    }

    void printFindings(PageResult page) {
        new FindingsReport(context, context.out()).print(puzzle, page);
    }

    /** What there is to do once part 1 is won. A terminal then gets the verdict again, as its last line. */
    void printNextStep(PageResult result) {
        Terminal out = context.out();
        Optional<PuzzlePage> page = result.ifTaken().filter(taken -> taken.shows(Part.TWO));
        if (puzzle.isLast()) {
            out.line(
                    "Once all other stars are won, `aoc submit " + context.argumentsFor(puzzle) + "` claims the last.");
        } else if (page.isPresent() && out.interactive()) {
            out.line("");
            new PuzzleReport(context).print(page.get(), Part.TWO);
        } else {
            out.line("Part 2 is open: aoc read " + context.argumentsFor(puzzle) + " --part 2");
        }
        if (out.interactive()) {
            out.line("");
            out.line(Style.GOOD, lastStar);
        }
    }

    private void printStar(Part part, String answer, Verdict verdict) {
        Terminal out = context.out();
        String star = out.symbol("★", "*") + " ";
        if (SendRules.isFree(puzzle, part)) {
            out.line(
                    Style.GOOD,
                    star + "The last star is yours, for " + nameOf(part) + ": " + puzzle.year() + " is complete.");
            return;
        }
        lastStar = star + answer + " is right for " + nameOf(part) + ".";
        out.line(Style.GOOD, lastStar);
        if (verdict instanceof Verdict.Right right) {
            out.line(Style.DIM, right.text());
        }
    }

    private ExitCode explain(Part part, String answer, Verdict verdict, String cookieSource) {
        String lockout = Unlock.roughly(verdict.lockout());
        if (verdict instanceof Verdict.Wrong wrong) {
            context.out()
                    .line(
                            Style.BAD,
                            answer + " is " + wrong.result() + " for " + nameOf(part)
                                    + ". The site takes the next answer in " + lockout + ".");
            if (wrong.someoneElses()) {
                String day = context.argumentsFor(puzzle);
                context.note("it is right for someone else: " + cookieSource + " and "
                        + context.show(context.workspace().input(puzzle)) + " may be of different accounts");
                context.note("if the cookie is the wrong one, change it and send again with --force; if the input is,"
                        + " `aoc fetch " + day + " --force` downloads yours");
            }
            return ExitCode.FAILED;
        } else if (verdict instanceof Verdict.TooSoon) {
            context.error(nameOf(part) + " not judged: too soon after the last answer, with " + lockout
                    + " left to wait" + (waits ? "" : "; --wait counts that down"));
        } else if (verdict instanceof Verdict.Refused refused) {
            context.error(nameOf(part) + " not judged: " + refused.why());
        } else if (verdict instanceof Verdict.Unknown unknown) {
            context.error("no verdict on " + answer + " for " + nameOf(part) + ": " + unknown.text());
            context.note("it is on record as neither right nor wrong; the same command looks at the page to find out");
        }
        return ExitCode.SITE;
    }

    private String nameOf(Part part) {
        return puzzle + ", " + part;
    }
}
