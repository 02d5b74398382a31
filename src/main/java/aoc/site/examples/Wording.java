package aoc.site.examples;

import java.util.regex.Pattern;

/** The phrases that the example finder listens for, as they appear in {@link Sentence#words}. */
final class Wording {
    /** The block that follows has the form of the real input. */
    static final Pattern YOUR_INPUT = any("puzzle input");

    /** Something is about to be shown, though perhaps only a detail. */
    static final Pattern SHOWS = any("examples?|for instance|consider|suppose|given|the following|might look");

    /** What is shown is a whole example. */
    static final Pattern PRESENTS = any(
            "consider|suppose|^for example:|given (this|these|the following)",
            "(here|this)('s| is| are) (an?|one|some|the) ([\\w-]+,? ){0,3}example");

    /** What is shown is a further example, whatever else the sentence says. */
    static final Pattern FURTHER = any(
            "(an?|this) (\\w+,? ){0,2}(larger|bigger|longer|complex|new|different|second|third|final) example",
            "another (\\w+ )?example");

    /** What is shown was worked out from an input. */
    static final Pattern DERIVED = any(
            "after|becomes?|produces?|results?|steps to|process|progresses|proceeds?|marked|highlighted|drawn|drawing",
            "diagram|would|as follows");

    /** It speaks of an example that was already shown. */
    static final Pattern EARLIER = any(
            "above|again|earlier|(as|from) before|the same|previous example|in (this|the) (\\w+ )?example",
            "the (\\w+ ){0,2}(first|second|last|original|larger) example");

    /** It returns to the example with which the part began, from any that were shown since. */
    static final Pattern RETURNS =
            any("same (\\w+ ){0,4}(as|from) (above|before)|original example|example from (before|earlier|part)");

    /** It names one of the examples so far. */
    static final Pattern NAMES =
            any("the (?:\\w+,? )?(?<which>first|second|third|last|final|larger|large|bigger|full) (\\w+ )?example");

    /** The list that follows has an example in each item. */
    static final Pattern LISTS = any("examples|example \\w+s:|^for example:");

    static final Pattern EXAMPLE = any("examples?");
    static final Pattern SUPPOSES = any("suppose|consider|for example, (given|if)");

    /** A question whose answer is a number. */
    static final Pattern COUNTS =
            any("how (many|much|long|far)|sum|product|total|multiply|add up|score|fewest|number of");

    static final Pattern MULTIPLIES = any("multipl\\w+|product");

    /** Unlike the rest, this is for a paragraph's own text, code and all. */
    static final Pattern SHOWS_PRODUCT = Pattern.compile("(?i)multipl|produc|[*=]");

    /** A line of a block that heads one step of a trace. */
    static final Pattern STEP = Pattern.compile(
            "(?im)^[-= ]{0,9}+(initial state|after |before |(minute|round|move|step|turn) \\d+(:?$|.{0,20}[-=]{2}$))");

    private Wording() {}

    private static Pattern any(String... phrases) {
        return Pattern.compile("\\b(" + String.join("|", phrases) + ")(?!\\w)");
    }
}
