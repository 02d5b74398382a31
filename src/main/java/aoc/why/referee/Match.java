package aoc.why.referee;

import aoc.run.stage.AnswerText;
import aoc.store.Part;
import aoc.why.Candidate;
import aoc.why.Referee;
import aoc.why.Verdict;
import aoc.why.referee.Attempt.End;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;

/** One part of the user's day against its judge. It begins with the real input, whose times set those of the candidates. */
public final class Match implements Referee {
    /** What a judge that was too slow for the real input may take, so that many candidates are still tried. */
    private static final long SLOW_JUDGE_NANOS = 50_000_000;

    private static final Verdict GUESSED = new Verdict.Undecided("the judge made a guess that the day may not make");

    private final Player day;
    private final Optional<Player> judge;
    private final Part part;
    private final Attempt dayOnReal;
    private final Optional<Attempt> judgeOnReal;
    private final Pace dayPace;
    private final Pace judgePace;
    /** A judge notes what it guesses, such as that a small input has the example's parameters. The day may not. */
    private final Set<String> sharedGuesses = ConcurrentHashMap.newKeySet();

    /** Runs both on the real input, side by side, each within its limit. */
    public Match(
            Player day, Optional<Player> judge, Part part, Candidate real, Duration dayLimit, Duration judgeLimit) {
        this.day = day;
        this.judge = judge;
        this.part = part;
        CompletableFuture<Optional<Attempt>> judged = CompletableFuture.supplyAsync(
                () -> judge.map(player -> player.onReal(real, part, judgeLimit)),
                work -> new Thread(work, "aoc-why-judge").start());
        dayOnReal = day.onReal(real, part, dayLimit);
        judgeOnReal = judged.join();
        dayPace = new Pace(dayOnReal.nanos());
        judgePace = new Pace(judgeOnReal
                .filter(attempt -> attempt.end() == End.ANSWERED)
                .map(Attempt::nanos)
                .orElse(SLOW_JUDGE_NANOS));
        sharedGuesses.addAll(guessesIn(judgeOnReal));
    }

    public Part part() {
        return part;
    }

    /** Its text must not be shown if it is an answer. */
    public Attempt dayOnReal() {
        return dayOnReal;
    }

    /** Its text must not be shown. Empty with no judge. */
    public Optional<Attempt> judgeOnReal() {
        return judgeOnReal;
    }

    /** A crash counts here even if the judge could not answer: a real input is known to be a fair one. */
    public Verdict verdictOnReal() {
        Optional<Attempt> answered = judgeOnReal.filter(attempt -> attempt.end() == End.ANSWERED);
        return judgeOnReal.isPresent() && answered.isEmpty() && dayOnReal.end() != End.THREW
                ? new Verdict.Undecided("the judge has no answer")
                : verdictOf(dayOnReal, answered);
    }

    /** Where the day agrees with a judge that guesses, it makes the same guess, or the guess does not matter. */
    public Verdict verdictOnSample(Candidate sample) {
        Verdict verdict = verdictOn(sample, true);
        if (verdict instanceof Verdict.Right && !sample.params().isEmpty()) {
            Candidate bare = new Candidate(sample.text(), Map.of());
            // Without its parameters a sample may take as long as the real input, which is too much for this.
            Optional<Attempt> right = judge.map(player -> player.onCandidate(bare, part, Pace.LEAST));
            if (!sharedGuesses.containsAll(guessesIn(right))
                    && verdictOf(day.onCandidate(bare, part, Pace.LEAST), right).equals(verdict)) {
                sharedGuesses.addAll(guessesIn(right));
            }
        }
        return verdict;
    }

    @Override
    public Verdict verdictOn(Candidate candidate) {
        return verdictOn(candidate, false);
    }

    private Verdict verdictOn(Candidate candidate, boolean sample) {
        int length = candidate.text().length();
        // The judge goes first: it refuses at once most of the inputs on which a day would hang.
        Optional<Attempt> right = judge.map(player -> player.onCandidate(candidate, part, judgePace.limitFor(length)));
        if (right.isPresent() && right.get().end() != End.ANSWERED) {
            return new Verdict.Undecided(
                    "the judge has no answer: " + right.get().text());
        }
        boolean guessed = !sharedGuesses.containsAll(guessesIn(right));
        if (guessed && !sample) {
            return GUESSED;
        }
        Attempt mine = day.onCandidate(candidate, part, dayPace.limitFor(length));
        Verdict verdict = verdictOf(mine, right);
        if (guessed) {
            if (!(verdict instanceof Verdict.Right)) {
                return GUESSED;
            }
            sharedGuesses.addAll(guessesIn(right));
        }
        if (verdict instanceof Verdict.Wrong || verdict instanceof Verdict.Crash && dayOnReal.end() == End.THREW) {
            dayPace.failingInputTook(length, mine.nanos());
            right.ifPresent(attempt -> judgePace.failingInputTook(length, attempt.nanos()));
        }
        return verdict;
    }

    private static List<String> guessesIn(Optional<Attempt> attempt) {
        return attempt.stream()
                .flatMap(found -> found.notes().stream())
                .map(note -> note.replaceAll("\\d+", "N"))
                .toList();
    }

    private static Verdict verdictOf(Attempt mine, Optional<Attempt> right) {
        String expected = right.map(Attempt::text).orElse("");
        if (mine.end() == End.THREW) {
            return new Verdict.Crash(mine.exception(), mine.place(), mine.text(), expected);
        } else if (mine.end() != End.ANSWERED) {
            return new Verdict.Undecided(mine.text());
        }
        return right.isEmpty() || AnswerText.same(mine.text(), expected)
                ? new Verdict.Right(mine.text())
                : new Verdict.Wrong(expected, mine.text());
    }
}
