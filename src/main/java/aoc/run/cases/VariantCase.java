package aoc.run.cases;

import aoc.store.Case;
import aoc.store.Puzzle;
import java.util.function.Supplier;

/**
 * Marks a case as one for a variant to solve. The mark is the case's reader, so it reaches every listener and outcome
 * that the case does. A case with no mark is for the plain day.
 */
public final class VariantCase implements Supplier<Case.Contents> {
    /** The variant name of the day itself. */
    public static final String PLAIN = "";

    private final Case original;
    private final String variant;

    private VariantCase(Case original, String variant) {
        this.original = original;
        this.variant = variant;
    }

    /** The same input, for this variant. */
    public static Case of(Case source, String variant) {
        return variant.equals(PLAIN)
                ? source
                : new Case(source.puzzle(), source.name(), source.sample(), new VariantCase(source, variant));
    }

    /** The variant that a case is for, or {@link #PLAIN}. */
    public static String variantOf(Case source) {
        return source.reader() instanceof VariantCase mark ? mark.variant : PLAIN;
    }

    /** Whether two cases are the same input, for whichever variants. */
    public static boolean sameInput(Case one, Case other) {
        Puzzle puzzle = one.puzzle();
        return puzzle.year() == other.puzzle().year()
                && puzzle.day() == other.puzzle().day()
                && one.name().equals(other.name());
    }

    @Override
    public Case.Contents get() {
        return original.read();
    }
}
