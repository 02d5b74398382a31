package aoc.why;

import aoc.why.shapes.Habits;
import aoc.why.shapes.Mutator;
import aoc.why.shapes.Strictness;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Looks for a new failing input among variations of the samples and excerpts of the real input. Those that the day
 * gets right are varied further, above all the one with the largest answer, which is the nearest to an overflow.
 */
final class Breeder {
    private static final long SEED = 1;
    private static final int BATCH = 16;
    private static final int FRESH_VARIATIONS = 800;
    private static final int NEAR_VARIATIONS = 100;
    private static final int MOST_PARENTS = 200;
    private static final int MOST_BYTES = 1500;

    private final Trials trials;
    private final Habits habits;
    private final Candidate real;
    private final Random random = new Random(SEED);
    private final Mutator mutator;
    private final List<Candidate> ancestors;
    private final List<Candidate> parents = new ArrayList<>();
    private final Set<String> answers = new HashSet<>();
    private final Set<Candidate> seen = new HashSet<>();
    private Optional<Candidate> largest = Optional.empty();
    private BigInteger largestAnswer = BigInteger.ZERO;

    Breeder(Trials trials, Habits habits, Candidate real, List<Candidate> samples) {
        this.trials = trials;
        this.habits = habits;
        this.real = real;
        this.mutator = new Mutator(habits, real.text(), random);
        this.ancestors = List.copyOf(samples);
    }

    /** A failing variation of an input that fails, but is too large or too telling to show. It may shrink further. */
    Optional<Finding> near(Candidate failing, Strictness strictness, Predicate<Finding> fails) {
        int variations = failing.text().length() <= MOST_BYTES ? NEAR_VARIATIONS : 0;
        return first(() -> vary(failing, 1 + random.nextInt(4), strictness), variations, strictness, fails);
    }

    /** A failing input of new descent; empty when the time is up, or a round of variations has brought none. */
    Optional<Finding> fresh(Strictness strictness, Predicate<Finding> fails) {
        return first(() -> child(strictness), FRESH_VARIATIONS, strictness, fails);
    }

    private Optional<Finding> first(
            Supplier<Candidate> children, int variations, Strictness strictness, Predicate<Finding> fails) {
        for (int made = 0; made < variations && trials.hasTime(); made += BATCH) {
            List<Candidate> batch = Stream.generate(children).limit(BATCH).toList();
            Optional<Trials.Hit> hit = trials.first(
                    0,
                    BATCH,
                    i -> Optional.of(batch.get(i))
                            .filter(c -> c.text().length() <= MOST_BYTES
                                    && !seen.contains(c)
                                    && habits.allow(c.text(), strictness)),
                    finding -> {
                        remember(finding);
                        return fails.test(finding);
                    });
            if (hit.isPresent()) {
                return Optional.of(hit.get().finding());
            }
        }
        return Optional.empty();
    }

    private Candidate child(Strictness strictness) {
        int choice = random.nextInt(8);
        Candidate parent;
        int changes = 1 + random.nextInt(3);
        if (choice < 2 && largest.isPresent()) {
            parent = largest.get();
        } else if (choice < 4 && !parents.isEmpty()) {
            parent = parents.get(random.nextInt(parents.size()));
        } else if (choice < 6 && !ancestors.isEmpty()) {
            parent = ancestors.get(random.nextInt(ancestors.size()));
        } else {
            // A sample's parameters often suit a small input better than the real ones.
            Candidate model = ancestors.isEmpty() || random.nextBoolean() ? real : ancestors.get(0);
            parent = new Candidate(mutator.excerpt(), model.params());
            changes = random.nextInt(2);
        }
        return vary(parent, changes, strictness);
    }

    private Candidate vary(Candidate parent, int changes, Strictness strictness) {
        String text = parent.text();
        for (int i = 0; i < changes; i++) {
            text = mutator.vary(text, strictness);
        }
        return new Candidate(habits.mend(text), parent.params());
    }

    private void remember(Finding finding) {
        Candidate candidate = finding.candidate();
        seen.add(candidate);
        if (finding.verdict() instanceof Verdict.Right right && answers.add(right.answer())) {
            if (parents.size() == MOST_PARENTS) {
                parents.remove(0);
            }
            parents.add(candidate);
            BigInteger answer =
                    Likeness.integer(right.answer()).orElse(BigInteger.ZERO).abs();
            if (answer.compareTo(largestAnswer) > 0) {
                largestAnswer = answer;
                largest = Optional.of(candidate);
            }
        }
    }
}
