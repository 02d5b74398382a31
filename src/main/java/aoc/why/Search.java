package aoc.why;

import aoc.why.shapes.Habits;
import aoc.why.shapes.Strictness;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * Looks for a small input on which a day fails as it does on the real one.
 *
 * <p>It shrinks the real input; if that stays large, it breeds other failing inputs and shrinks those. It does both
 * under all habits of the known inputs first, and only then lets sizes stray. It stops at the first result that is
 * small enough to work through by hand.
 */
public final class Search {
    private static final int GOAL_LINES = 15;
    private static final int GOAL_BYTES = 400;
    private static final int STRICT_ROUNDS = 10;
    private static final int LOOSE_ROUNDS = 200;

    private final Referee referee;
    private final Candidate real;
    private final Verdict failure;
    private final Samples samples;
    private final Duration limit;
    private final Consumer<Finding> progress;
    private final Spoilers spoilers;
    private final AtomicInteger tried = new AtomicInteger();
    private volatile Optional<Finding> best = Optional.empty();
    private Finding smallest;
    private long start;

    /** {@code progress} hears of each smaller failing input, also of those that are not safe to show. */
    public Search(
            Referee referee,
            Candidate real,
            Verdict failure,
            Samples samples,
            Duration limit,
            Consumer<Finding> progress) {
        this.referee = referee;
        this.real = real;
        this.failure = failure;
        this.samples = samples;
        this.limit = limit;
        this.progress = progress;
        this.spoilers = new Spoilers(real, failure);
        this.smallest = new Finding(real, failure);
    }

    /** Searches until the result is small, nothing is left to try or the time is up, and gives {@link #best}. */
    public Optional<Finding> run() {
        start = System.nanoTime();
        try (Trials trials = new Trials(referee, tried)) {
            Habits habits = new Habits(
                    real.text(),
                    samples.teachers().stream().map(Candidate::text).toList());
            Breeder breeder = new Breeder(trials, habits, real, samples.passed());
            allow(trials, 40);
            shrink(trials, habits, Strictness.ALL, smallest);
            allow(trials, 50);
            shrinkSamples(trials, habits, Strictness.ALL);
            breed(trials, habits, breeder, Strictness.ALL, 60);
            if (!isDone()) {
                allow(trials, 80);
                shrink(trials, habits, Strictness.STRUCTURE, smallest);
                shrinkSamples(trials, habits, Strictness.STRUCTURE);
            }
            breed(trials, habits, breeder, Strictness.STRUCTURE, 100);
        }
        return best;
    }

    /** The smallest finding so far that is safe to show. Any thread may ask. */
    public Optional<Finding> best() {
        return best;
    }

    /** How many inputs the referee has been asked about. Any thread may ask. */
    public int tried() {
        return tried.get();
    }

    private void shrinkSamples(Trials trials, Habits habits, Strictness strictness) {
        List<Finding> fair = new ArrayList<>(samples.own());
        samples.bundled().stream()
                .filter(sample -> habits.allow(sample.candidate().text(), strictness))
                .forEach(fair::add);
        for (Finding sample : fair) {
            if (!isDone() && fails(sample, strictness)) {
                shrink(trials, habits, strictness, sample);
            }
        }
    }

    private void breed(Trials trials, Habits habits, Breeder breeder, Strictness strictness, int untilPercent) {
        int rounds = strictness == Strictness.ALL ? STRICT_ROUNDS : LOOSE_ROUNDS;
        for (int round = 0; round < rounds && !isDone(); round++) {
            allow(trials, untilPercent);
            Predicate<Finding> fails = finding -> fails(finding, strictness);
            Optional<Finding> found = round % 2 == 0
                    ? breeder.fresh(strictness, fails)
                    : breeder.near(smallest.candidate(), strictness, fails);
            allow(trials, Math.min(100, untilPercent + 10));
            found.ifPresent(finding -> shrink(trials, habits, strictness, finding));
        }
    }

    private void shrink(Trials trials, Habits habits, Strictness strictness, Finding from) {
        new Shrinker(
                        trials,
                        habits,
                        strictness,
                        finding -> {
                            boolean fails = fails(finding, strictness);
                            if (isDone()) {
                                // No later step needs the time any more, but polish is not worth all of it.
                                allow(trials, 70);
                            }
                            return fails;
                        },
                        from)
                .shrink();
    }

    /** Whether the finding shows the same failure. If so, it is kept where it beats the others. */
    private boolean fails(Finding finding, Strictness strictness) {
        if (!Likeness.isSame(failure, finding.verdict(), strictness)) {
            return false;
        }
        if (spoilers.isSafe(finding)
                && best.filter(old -> isBetter(old.candidate(), finding.candidate()))
                        .isEmpty()) {
            best = Optional.of(finding);
        }
        if (Shrinker.BY_SIZE.compare(finding.candidate(), smallest.candidate()) < 0) {
            smallest = finding;
            progress.accept(finding);
        }
        return true;
    }

    private boolean isDone() {
        return best.filter(finding -> meetsGoal(finding.candidate())).isPresent();
    }

    private static boolean isBetter(Candidate first, Candidate second) {
        return meetsGoal(first) == meetsGoal(second) ? Shrinker.BY_SIZE.compare(first, second) < 0 : meetsGoal(first);
    }

    private static boolean meetsGoal(Candidate candidate) {
        return candidate.text().length() <= GOAL_BYTES
                && candidate.text().lines().count() <= GOAL_LINES;
    }

    /** Lets the trials go on until so much of the time limit is spent. */
    private void allow(Trials trials, int percent) {
        trials.stopAt(start + limit.toNanos() / 100 * percent);
    }
}
