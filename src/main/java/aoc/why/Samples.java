package aoc.why;

import java.util.List;
import java.util.stream.Stream;

/**
 * The small inputs that a search starts from, each with the day's verdict.
 *
 * @param own the user's, which are the page's examples as a rule
 * @param bundled those of the bundled day, which may be corner cases that no real input has
 */
public record Samples(List<Finding> own, List<Finding> bundled) {
    /** Those that show what inputs look like: the user's that the day passes, or else such bundled ones. */
    List<Candidate> teachers() {
        List<Candidate> passed = passedAmong(own.stream());
        return passed.isEmpty() ? passedAmong(bundled.stream()) : passed;
    }

    List<Candidate> passed() {
        return passedAmong(Stream.concat(own.stream(), bundled.stream()));
    }

    private static List<Candidate> passedAmong(Stream<Finding> samples) {
        return samples.filter(sample -> sample.verdict() instanceof Verdict.Right)
                .map(Finding::candidate)
                .distinct()
                .toList();
    }
}
