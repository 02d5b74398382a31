package aoc.cli;

import aoc.site.Cookie;
import aoc.site.PuzzlePage;
import aoc.site.PuzzleRequests;
import aoc.site.SiteClient;
import aoc.site.Unlock;
import aoc.site.Verdict;
import aoc.store.Answers;
import aoc.store.Guess;
import aoc.store.InputStore;
import aoc.store.Ledger;
import aoc.store.LockFile;
import aoc.store.Part;
import aoc.store.Progress;
import aoc.store.Puzzle;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;

/** Sends one answer, unless what is on record shows that it would be wasted, and records what came of it. */
final class Submission {
    /** What the site's own form sends for the last star of an event. */
    static final String FREE_STAR = "0";

    private final Context context;
    private final PuzzleRequests requests;
    private final Puzzle puzzle;
    private final boolean wait;
    private final boolean force;
    private final Site site;
    private final Path input;

    Submission(Context context, PuzzleRequests requests, Puzzle puzzle, boolean wait, boolean force) {
        this.context = context;
        this.requests = requests;
        this.puzzle = puzzle;
        this.wait = wait;
        this.force = force;
        site = new Site(context);
        input = context.workspace().input(puzzle);
    }

    Site site() {
        return site;
    }

    ExitCode send(Part part, String answer) {
        ExitCode exit = sendOnce(part, answer);
        // A reply of "too soon" tells of a lockout that was not on record. The answer was not judged.
        boolean again =
                wait && exit == ExitCode.SITE && isLockedOut() && !progress().isUnanswered(part, answer);
        return again ? sendOnce(part, answer) : exit;
    }

    private ExitCode sendOnce(Part part, String answer) {
        if (wait && progress().whyWrong(part, answer).isEmpty()) {
            new Countdown(context).until(progress().lockedUntil(), "the lockout ends");
        }
        Path lock = new InputStore(context.workspace(), context.environment()).lockOf(puzzle);
        return LockFile.holding(
                lock,
                () -> context.note("waiting for another aoc that is submitting " + puzzle),
                () -> objection(part, answer).orElseGet(() -> post(part, answer)));
    }

    /** The record is read here, under the lock, so that of two commands at once the second sees what the first did. */
    private Optional<ExitCode> objection(Part part, String answer) {
        Progress progress = progress();
        if (progress.won().of(part).isPresent()) {
            return Optional.of(refuseWon(part, progress.won()));
        } else if (progress.whyWrong(part, answer).isPresent()) {
            return progress.whyWrong(part, answer).map(this::refuse);
        } else if (isLockedOut()) {
            String left = Unlock.roughly(Duration.between(context.now(), progress.lockedUntil()));
            refuse("the site takes no answer for another " + left + "; --wait counts that down");
            return Optional.of(ExitCode.SITE);
        } else if (force || isFree(part)) {
            return Optional.empty();
        } else if (progress.isUnanswered(part, answer)) {
            return Optional.of(settleByThePage(part, answer));
        }
        // The input may only have been damaged, and then the account's right answer is the same as before.
        return progress.ofOtherInputs().stream()
                .flatMap(other -> other.whyWrong(part, answer).stream())
                .findFirst()
                .map(why -> refuse("on an earlier input, " + why + ". If that was another account's, add --force"));
    }

    private ExitCode settleByThePage(Part part, String answer) {
        Optional<Answers> won =
                lookAtThePage().filter(page -> !page.isLoggedOut()).map(PuzzlePage::won);
        if (won.isEmpty()) {
            refuse(answer
                    + " was sent before with no verdict, and the page that would tell is out of reach; try again");
            return ExitCode.SITE;
        } else if (won.get().of(part).equals(Optional.of(answer))) {
            context.out().line(Style.GOOD, answer + " was accepted when it was sent before");
            return ExitCode.DONE;
        } else if (won.get().of(part).isPresent()) {
            return refuseWon(part, won.get());
        }
        return refuse(answer + " was sent before with no verdict, and the page shows no star for it."
                + " It is probably wrong; --force sends it again");
    }

    private ExitCode post(Part part, String answer) {
        Cookie cookie = site.requireCookie();
        SiteClient client = site.client();
        Ledger ledger = new Ledger(input, context.environment());
        ledger.sending(part, answer);
        context.err().progress("sending " + answer + " for " + part);
        Verdict verdict = requests.answer(client, cookie, part, answer);
        context.err().clearProgress();
        if (verdict instanceof Verdict.Finished && !isFree(part)) {
            verdict = new Verdict.Unknown("the site says that the whole event is finished");
        }
        ledger.judged(new Guess(part, answer, verdict.result()), verdict.lockout(), !isFree(part));
        return verdict.result() == Guess.Result.RIGHT
                ? celebrate(part, answer, verdict)
                : explain(part, answer, verdict);
    }

    private ExitCode celebrate(Part part, String answer, Verdict verdict) {
        Terminal out = context.out();
        String star = out.symbol("★", "*") + " ";
        if (isFree(part)) {
            out.line(Style.GOOD, star + "The last star is yours: " + puzzle.year() + " is complete.");
            return ExitCode.DONE;
        }
        out.line(Style.GOOD, star + answer + " is right for " + puzzle + ", " + part + ".");
        if (verdict instanceof Verdict.Right right) {
            out.line(Style.DIM, right.text());
        }
        if (part == Part.ONE) {
            Optional<PuzzlePage> page = lookAtThePage().filter(open -> open.shows(Part.TWO));
            if (puzzle.isLast()
                    && page.filter(open -> open.offersFreeStar() && !open.isComplete())
                            .isPresent()) {
                post(Part.TWO, FREE_STAR);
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

    private ExitCode explain(Part part, String answer, Verdict verdict) {
        String lockout = Unlock.roughly(verdict.lockout());
        if (verdict instanceof Verdict.Wrong wrong) {
            context.out()
                    .line(
                            Style.BAD,
                            answer + " is " + wrong.result() + ". The site takes the next answer in " + lockout + ".");
            if (wrong.someoneElses()) {
                context.note("it is right for someone else's input; `aoc fetch " + context.argumentsFor(puzzle)
                        + " --force` downloads yours again");
            }
            return ExitCode.FAILED;
        } else if (verdict instanceof Verdict.WrongLevel) {
            Answers won = lookAtThePage().map(PuzzlePage::won).orElse(progress().won());
            context.error("not judged: " + whyWrongLevel(part, won));
            return ExitCode.FAILED;
        } else if (verdict instanceof Verdict.TooSoon) {
            context.error("not judged: too soon after the last answer, with " + lockout + " left to wait"
                    + (wait ? "" : "; --wait counts that down"));
        } else if (verdict instanceof Verdict.Refused refused) {
            context.error("not judged: " + refused.why());
        } else if (verdict instanceof Verdict.Unknown unknown) {
            context.error("no verdict on " + answer + ": " + unknown.text());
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

    ExitCode refuseWon(Part part, Answers won) {
        return refuse(part + " of " + puzzle + " is already won"
                + (isFree(part) ? "" : ", with " + won.of(part).orElseThrow()));
    }

    ExitCode refuse(String why) {
        context.error("not sent: " + why);
        return ExitCode.FAILED;
    }

    private Optional<PuzzlePage> lookAtThePage() {
        return new PageFindings(context, context.out()).refresh(site, puzzle);
    }

    private boolean isFree(Part part) {
        return part == Part.TWO && puzzle.isLast();
    }

    private boolean isLockedOut() {
        return context.now().isBefore(progress().lockedUntil());
    }

    private Progress progress() {
        return Progress.of(input, context.environment());
    }
}
