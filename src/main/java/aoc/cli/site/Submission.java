package aoc.cli.site;

import aoc.cli.common.Context;
import aoc.cli.common.Countdown;
import aoc.cli.common.ExitCode;
import aoc.cli.common.SiteConnection;
import aoc.cli.term.Style;
import aoc.cli.term.Terminal;
import aoc.site.AnswerLooks;
import aoc.site.Objection;
import aoc.site.PuzzleRequests;
import aoc.site.SendRules;
import aoc.site.Unlock;
import aoc.site.http.Cookie;
import aoc.site.http.SiteClient;
import aoc.site.page.PuzzlePage;
import aoc.site.page.Verdict;
import aoc.store.Answers;
import aoc.store.FileException;
import aoc.store.Part;
import aoc.store.Puzzle;
import aoc.store.io.LockFile;
import aoc.store.workspace.Guess;
import aoc.store.workspace.InputStore;
import aoc.store.workspace.Ledger;
import aoc.store.workspace.Progress;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;

/** Sends one answer, unless {@link SendRules} objects, and records and shows what came of it. */
final class Submission {
    private final Context context;
    private final PuzzleRequests requests;
    private final Puzzle puzzle;
    private final boolean wait;
    private final SiteConnection site;
    private final Path input;
    private boolean tooSoon;

    Submission(Context context, PuzzleRequests requests, Puzzle puzzle, boolean wait) {
        this.context = context;
        this.requests = requests;
        this.puzzle = puzzle;
        this.wait = wait;
        site = new SiteConnection(context);
        input = context.workspace().input(puzzle);
    }

    SiteConnection site() {
        return site;
    }

    ExitCode send(Part part, String raw, SendRules rules) {
        String answer = AnswerLooks.visible(raw);
        ExitCode exit = sendOnce(part, answer, rules);
        // A reply of "too soon" tells of a lockout that was not on record. The answer was not judged.
        return wait && tooSoon && context.now().isBefore(progress().lockedUntil())
                ? sendOnce(part, answer, rules)
                : exit;
    }

    private ExitCode sendOnce(Part part, String answer, SendRules rules) {
        Objection first = rules.check(part, answer, progress(), context.now()).orElse(null);
        if (first instanceof Objection.Hopeless hopeless) {
            return refuse(part, hopeless.why());
        } else if (wait && first instanceof Objection.LockedOut lockout) {
            new Countdown(context).until(lockout.until(), "the lockout ends");
        }
        // The record is read again under the lock, so that of two commands at once the second sees what the first did.
        return LockFile.holding(
                new InputStore(context.workspace(), context.environment()).lockOf(puzzle),
                () -> context.note("waiting for another aoc that is submitting " + puzzle),
                () -> rules.check(part, answer, progress(), context.now())
                        .map(objection -> holdBack(part, answer, objection))
                        .orElseGet(() -> post(part, answer)));
    }

    private ExitCode holdBack(Part part, String answer, Objection objection) {
        if (objection instanceof Objection.Hopeless hopeless) {
            return refuse(part, hopeless.why());
        } else if (objection instanceof Objection.LockedOut lockout) {
            String left = Unlock.roughly(Duration.between(context.now(), lockout.until()));
            refuse(part, "the site takes no answer for another " + left + "; --wait counts that down");
            return ExitCode.SITE;
        }
        return settleByThePage(part, answer);
    }

    private ExitCode settleByThePage(Part part, String answer) {
        Optional<Answers> won =
                lookAtThePage().filter(page -> !page.isLoggedOut()).map(PuzzlePage::won);
        String before = answer + " was sent before with no verdict, and the page ";
        if (won.isEmpty()) {
            refuse(part, before + "that would tell is out of reach; try again");
            return ExitCode.SITE;
        } else if (won.get().of(part).equals(Optional.of(answer))) {
            context.out().line(Style.GOOD, answer + " was accepted when it was sent before, for " + nameOf(part) + ".");
            return ExitCode.DONE;
        }
        return refuse(
                part,
                SendRules.whyClosed(puzzle, part, won.get())
                        .orElse(before + "shows no star for it. It is probably wrong; --force sends it again"));
    }

    private ExitCode post(Part part, String answer) {
        Cookie cookie = site.requireCookie();
        SiteClient client = site.client();
        Ledger ledger = new Ledger(input, context.environment());
        AtomicBoolean left = new AtomicBoolean();
        context.err().progress("sending " + answer + " for " + nameOf(part));
        Verdict verdict = requests.answer(client, cookie, part, answer, () -> {
            ledger.sending(part, answer);
            left.set(true);
        });
        context.err().clearProgress();
        if (verdict instanceof Verdict.Finished && !isFree(part)) {
            verdict = new Verdict.Unknown("the site says that the whole event is finished");
        }
        if (left.get()) {
            record(ledger, part, answer, verdict);
        }
        tooSoon = verdict instanceof Verdict.TooSoon;
        return verdict.result() == Guess.Result.RIGHT
                ? celebrate(part, answer, verdict)
                : explain(part, answer, verdict, cookie);
    }

    /** A failure is only a note: the site will not say its verdict twice, so it must still be shown. */
    private void record(Ledger ledger, Part part, String answer, Verdict verdict) {
        boolean someoneElses = verdict instanceof Verdict.Wrong wrong && wrong.someoneElses();
        try {
            ledger.judged(new Guess(part, answer, verdict.result(), someoneElses), verdict.lockout(), !isFree(part));
        } catch (FileException e) {
            context.note("the verdict could not be written down: " + e.getMessage());
        }
    }

    private ExitCode celebrate(Part part, String answer, Verdict verdict) {
        Terminal out = context.out();
        String star = out.symbol("★", "*") + " ";
        if (isFree(part)) {
            out.line(
                    Style.GOOD,
                    star + "The last star is yours, for " + nameOf(part) + ": " + puzzle.year() + " is complete.");
            return ExitCode.DONE;
        }
        out.line(Style.GOOD, star + answer + " is right for " + nameOf(part) + ".");
        if (verdict instanceof Verdict.Right right) {
            out.line(Style.DIM, right.text());
        }
        if (part == Part.ONE) {
            Optional<PuzzlePage> page = lookAtThePage().filter(open -> open.shows(Part.TWO));
            if (puzzle.isLast()
                    && page.filter(open -> open.offersFreeStar() && !open.isComplete())
                            .isPresent()) {
                post(Part.TWO, SendRules.FREE_STAR);
            } else if (puzzle.isLast()) {
                out.line("Once all other stars are won, `aoc submit " + context.argumentsFor(puzzle)
                        + "` claims the last.");
            } else if (page.isPresent() && out.interactive()) {
                out.line("");
                ReadCommand.show(context, page.get(), Part.TWO);
            } else {
                out.line("Part 2 is open: aoc read " + context.argumentsFor(puzzle) + " --part 2");
            }
        }
        return ExitCode.DONE;
    }

    private ExitCode explain(Part part, String answer, Verdict verdict, Cookie cookie) {
        String lockout = Unlock.roughly(verdict.lockout());
        if (verdict instanceof Verdict.Wrong wrong) {
            context.out()
                    .line(
                            Style.BAD,
                            answer + " is " + wrong.result() + " for " + nameOf(part)
                                    + ". The site takes the next answer in " + lockout + ".");
            if (wrong.someoneElses()) {
                String day = context.argumentsFor(puzzle);
                context.note("it is right for someone else: " + cookie + " and " + context.show(input)
                        + " may be of different accounts");
                context.note("if the cookie is the wrong one, change it and send again with --force; if the input is,"
                        + " `aoc fetch " + day + " --force` downloads yours");
            }
            return ExitCode.FAILED;
        } else if (verdict instanceof Verdict.WrongLevel) {
            String why = lookAtThePage()
                    .filter(page -> !page.isLoggedOut())
                    .map(page -> whyWrongLevel(part, page.won()))
                    .orElse(part + " is either won already or not open");
            context.error(nameOf(part) + " not judged: " + why);
            return ExitCode.FAILED;
        } else if (verdict instanceof Verdict.TooSoon) {
            context.error(nameOf(part) + " not judged: too soon after the last answer, with " + lockout
                    + " left to wait" + (wait ? "" : "; --wait counts that down"));
        } else if (verdict instanceof Verdict.Refused refused) {
            context.error(nameOf(part) + " not judged: " + refused.why());
        } else if (verdict instanceof Verdict.Unknown unknown) {
            context.error("no verdict on " + answer + " for " + nameOf(part) + ": " + unknown.text());
            context.note("it is on record as neither right nor wrong; the same command looks at the page to find out");
        }
        return ExitCode.SITE;
    }

    private String whyWrongLevel(Part part, Answers won) {
        if (won.of(part).isPresent()) {
            return part + " was already won with " + won.of(part).get()
                    + (won.part2().isEmpty() ? "; --part 2 sends the next" : "");
        } else if (isFree(part)) {
            return "the last star needs all the others first; see `aoc stars " + puzzle.year() + "`";
        }
        return part + (part == Part.TWO && won.part1().isEmpty() ? " is not open until part 1 is won" : " is not open");
    }

    ExitCode refuse(Part part, String why) {
        context.error(nameOf(part) + " not sent: " + why);
        return ExitCode.FAILED;
    }

    private String nameOf(Part part) {
        return puzzle + ", " + part;
    }

    private Optional<PuzzlePage> lookAtThePage() {
        return new PageFindings(context, context.out()).refresh(site, puzzle);
    }

    private boolean isFree(Part part) {
        return SendRules.isFree(puzzle, part);
    }

    private Progress progress() {
        return Progress.of(input, context.environment());
    }
}
