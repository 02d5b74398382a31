package aoc.why;

import aoc.why.shapes.Habits;
import aoc.why.shapes.Shape;
import aoc.why.shapes.Strictness;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** Cuts a failing input down, by large pieces first, for as long as it keeps its habits and its failure. */
final class Shrinker {
    /** Fewest lines, then fewest bytes. */
    static final Comparator<Candidate> BY_SIZE = Comparator.<Candidate>comparingLong(
                    c -> c.text().lines().count())
            .thenComparingInt(c -> c.text().length());

    private final Trials trials;
    private final Habits habits;
    private final Strictness strictness;
    private final Predicate<Finding> fails;
    private final Set<UUID> dismissed = new HashSet<>();
    private Finding current;

    /** {@code fails} sees every verdict that counts, in an order that does not depend on timing. */
    Shrinker(Trials trials, Habits habits, Strictness strictness, Predicate<Finding> fails, Finding start) {
        this.trials = trials;
        this.habits = habits;
        this.strictness = strictness;
        this.fails = fails;
        this.current = start;
        dismissed.add(Trials.digest(text()));
    }

    /** Goes on until no cut is left or the time is up. */
    void shrink() {
        Finding before;
        do {
            before = current;
            sweep();
        } while (current != before && trials.hasTime());
    }

    /** Tries ever finer cuts, but returns once the input has halved, as coarse ones may then work again. */
    private void sweep() {
        int size = text().length();
        for (int parts = 2; parts <= 8 * text().length(); parts *= 2) {
            for (Shape shape : habits.shapes()) {
                apply(shape, parts);
                if (text().length() * 2 <= size || !trials.hasTime()) {
                    return;
                }
            }
        }
    }

    private void apply(Shape shape, int parts) {
        int from = 0;
        while (trials.hasTime()) {
            List<Supplier<String>> cuts = shape.cuts(text(), parts);
            Optional<Trials.Hit> hit =
                    trials.first(from, cuts.size(), i -> candidate(cuts.get(i).get()), finding -> {
                        dismissed.add(Trials.digest(finding.candidate().text()));
                        return fails.test(finding);
                    });
            if (hit.isEmpty()) {
                return;
            }
            current = hit.get().finding();
            // What came before this cut has just failed to help, and would most likely fail again.
            from = hit.get().index();
        }
    }

    private Optional<Candidate> candidate(String cut) {
        Candidate candidate =
                new Candidate(habits.mend(cut), current.candidate().params());
        UUID digest = Trials.digest(candidate.text());
        if (dismissed.contains(digest) || BY_SIZE.compare(candidate, current.candidate()) > 0) {
            return Optional.empty();
        }
        if (!habits.allow(candidate.text(), strictness)) {
            dismissed.add(digest);
            return Optional.empty();
        }
        return Optional.of(candidate);
    }

    private String text() {
        return current.candidate().text();
    }
}
