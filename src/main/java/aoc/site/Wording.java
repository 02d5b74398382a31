package aoc.site;

import java.util.regex.Pattern;

/** The phrases that the example finder listens for, as they appear in {@link Sentence#words}. */
final class Wording {
    /** The block that follows has the form of the real input. */
    static final Pattern YOUR_INPUT = any("puzzle input");

    /** Something is about to be shown, though perhaps only a detail. */
    static final Pattern SHOWS = any("examples?|for instance|consider|suppose|given|the following|might look");

    /** What is shown is a whole example, or a further one. */
    static final Pattern PRESENTS = any(
            "consider|suppose|^for example:|given (this|these|the following)",
            "(here|this)('s| is| are) (an?|one|some|the) ([\\w-]+,? ){0,3}example",
            "(an?|this) (\\w+ ){0,2}(larger|bigger|longer|complex|new|different|second|third|final) example",
            "another example");

    /** What is shown was worked out from an input. */
    static final Pattern DERIVED = any(
            "after|becomes?|produces?|results?|steps to|process|progresses|proceeds?|marked|highlighted|drawn|drawing",
            "diagram|would|as follows");

    /** It speaks of an example that was already shown. */
    static final Pattern EARLIER = any(
            "above|again|earlier|(as|from) before|the same|previous example|in (this|the) example",
            "the (\\w+ ){0,2}(first|second|last|original|larger) example");

    /** It returns to the example with which the part began, from any that were shown since. */
    static final Pattern RETURNS =
            any("same (\\w+ ){0,4}(as|from) (above|before)|original example|example from (before|earlier|part)");

    static final Pattern FIRST = any("first example");
    static final Pattern SECOND = any("second example");
    static final Pattern LARGER = any("(larger|large|bigger|longer|full) (\\w+ )?example");
    static final Pattern EXAMPLE = any("examples?");
    static final Pattern SUPPOSES = any("suppose|consider|for example, (given|if)");

    /** A question whose answer is a number. */
    static final Pattern COUNTS = any("how (many|much|long|far)|sum|product|total|multiply|add up|score|fewest");

    private Wording() {}

    private static Pattern any(String... phrases) {
        return Pattern.compile("\\b(" + String.join("|", phrases) + ")(?!\\w)");
    }
}
