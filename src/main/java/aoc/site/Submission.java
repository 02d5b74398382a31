package aoc.site;

import aoc.site.http.Cookie;
import aoc.site.http.SiteClient;
import aoc.site.http.SiteException;
import aoc.site.page.PuzzlePage;
import aoc.site.page.Verdict;
import aoc.store.Answers;
import aoc.store.FileException;
import aoc.store.Part;
import aoc.store.Puzzle;
import aoc.store.io.LockFile;
import aoc.store.workspace.Guess;
import aoc.store.workspace.InputFiles;
import aoc.store.workspace.InputStore;
import aoc.store.workspace.Ledger;
import aoc.store.workspace.Progress;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;

/** Sends a day's answers, unless {@link SendRules} objects, and records what came of them. It waits for no lockout. */
public final class Submission {
    private final SiteConnection connection;
    private final Puzzle puzzle;
    private final PuzzleRequests requests;

    /** @throws SiteException with the time of the unlock, if that is still to come */
    public Submission(SiteConnection connection, Puzzle puzzle) {
        this.connection = connection;
        this.puzzle = puzzle;
        requests = new PuzzleRequests(puzzle, connection.environment().clock());
    }

    private InputFiles input() {
        return InputFiles.of(
                connection.workspace(), puzzle, connection.environment().directory());
    }

    public Puzzle puzzle() {
        return puzzle;
    }

    /** What is on record for the stored input, read anew. */
    public Progress progress() {
        return Progress.of(input(), connection.environment());
    }

    /** The end of the lockout, if that is all that holds this answer back. */
    public Optional<Instant> lockoutFor(Part part, String answer, SendRules rules) {
        return objection(part, AnswerLooks.visible(answer), rules).orElse(null) instanceof Objection.LockedOut lockout
                ? Optional.of(lockout.until())
                : Optional.empty();
    }

    /** Whether the site told of a lockout that was not on record. The answer was not judged, and may go after it. */
    public boolean metNewLockout(SubmitResult result) {
        return result instanceof SubmitResult.Posted posted
                && posted.verdict() instanceof Verdict.TooSoon
                && connection.now().isBefore(progress().lockedUntil());
    }

    /** Posts the answer at most once, as {@link AnswerLooks#visible} gives it. */
    public SubmitResult send(Part part, String raw, SendRules rules) {
        String answer = AnswerLooks.visible(raw);
        if (objection(part, answer, rules).orElse(null) instanceof Objection.Hopeless hopeless) {
            return new SubmitResult.Refused(hopeless.why());
        }
        // The record is read again under the lock, so that of two commands at once the second sees what the first did.
        return holdingLock(() -> objection(part, answer, rules)
                .map(objection -> holdBack(part, answer, objection))
                .orElseGet(() -> post(part, answer)));
    }

    /** Downloads the page and records what it tells. After part 1 is won, that is part 2 and its examples. */
    public PageResult refreshPage() {
        return new PageFindings(connection).refresh(puzzle);
    }

    /** Claims an event's last star, which needs no answer, if this page offers it. */
    public Optional<SubmitResult> claimLastStar(PuzzlePage page) {
        boolean offered = puzzle.isLast() && page.shows(Part.TWO) && page.offersFreeStar() && !page.isComplete();
        return offered ? Optional.of(holdingLock(() -> post(Part.TWO, SendRules.FREE_STAR))) : Optional.empty();
    }

    private Optional<Objection> objection(Part part, String answer, SendRules rules) {
        return rules.check(part, answer, progress(), connection.now());
    }

    private SubmitResult holdingLock(Supplier<SubmitResult> work) {
        return LockFile.holding(
                new InputStore(connection.workspace(), connection.environment()).lockOf(puzzle),
                () -> connection.listener().note("waiting for another aoc that is submitting " + puzzle),
                work);
    }

    private SubmitResult holdBack(Part part, String answer, Objection objection) {
        if (objection instanceof Objection.Hopeless hopeless) {
            return new SubmitResult.Refused(hopeless.why());
        } else if (objection instanceof Objection.LockedOut lockout) {
            return new SubmitResult.LockedOut(lockout.until());
        }
        return checkEarlierSending(part, answer);
    }

    private SubmitResult checkEarlierSending(Part part, String answer) {
        PageResult page = refreshPage();
        Optional<Answers> won = page.ifLoggedIn().map(PuzzlePage::won);
        if (won.isEmpty()) {
            return new SubmitResult.StillUnanswered(page);
        } else if (won.get().of(part).equals(Optional.of(answer))) {
            return new SubmitResult.AcceptedBefore(page);
        }
        String why = SendRules.whyClosed(puzzle, part, won.get())
                .orElse(answer + " was sent before with no verdict, and the page shows no star for it."
                        + " It is probably wrong; --force sends it again");
        return new SubmitResult.NotAcceptedBefore(why, page);
    }

    private SubmitResult post(Part part, String answer) {
        Cookie cookie = connection.requireCookie();
        SiteClient client = connection.client();
        Ledger ledger = new Ledger(input(), connection.environment());
        AtomicBoolean wasSent = new AtomicBoolean();
        connection.listener().requestStarted("sending " + answer + " for " + puzzle + ", " + part);
        Verdict verdict = requests.answer(client, cookie, part, answer, () -> {
            ledger.sending(part, answer);
            wasSent.set(true);
        });
        connection.listener().requestEnded();
        if (verdict instanceof Verdict.Finished && !isFree(part)) {
            verdict = new Verdict.Unknown("the site says that the whole event is finished");
        }
        if (wasSent.get()) {
            record(ledger, part, answer, verdict);
        }
        if (verdict instanceof Verdict.WrongLevel) {
            PageResult page = refreshPage();
            String why = page.ifLoggedIn()
                    .map(own -> whyWrongLevel(part, own.won()))
                    .orElse(part + " is either won already or not open");
            return new SubmitResult.NotOpen(why, page);
        }
        return new SubmitResult.Posted(verdict, cookie.toString());
    }

    /** A failure is only a note: the site will not say its verdict twice, so it must still be shown. */
    private void record(Ledger ledger, Part part, String answer, Verdict verdict) {
        boolean someoneElses = verdict instanceof Verdict.Wrong wrong && wrong.someoneElses();
        try {
            ledger.judged(new Guess(part, answer, verdict.result(), someoneElses), verdict.lockout(), !isFree(part));
        } catch (FileException e) {
            connection.listener().note("the verdict could not be written down: " + e.getMessage());
        }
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

    private boolean isFree(Part part) {
        return SendRules.isFree(puzzle, part);
    }
}
