package aoc.cli.common;

import aoc.cli.term.Table.Cell;
import aoc.run.Outcome;
import aoc.run.cases.VariantCase;
import aoc.store.Case;
import aoc.store.Puzzle;
import java.io.File;
import java.util.List;

/** Names the rows of a table by no more than it takes to tell them apart. */
public final class Labels {
    private boolean severalYears;
    private boolean severalCasesADay;
    private int longestName;
    private int longestVariant;
    private boolean repeatsAnInput;
    private Case last;

    /** The outcomes are in calendar order. */
    public Labels(List<Outcome> outcomes) {
        for (Outcome outcome : outcomes) {
            add(outcome.source());
        }
    }

    /** Takes in a case that has yet to run. */
    public void add(Case source) {
        Puzzle puzzle = source.puzzle();
        boolean sameInput = last != null && VariantCase.sameInput(source, last);
        boolean sameYear = last != null && puzzle.year() == last.puzzle().year();
        severalYears |= last != null && !sameYear;
        severalCasesADay |= sameYear && puzzle.day() == last.puzzle().day() && !sameInput;
        repeatsAnInput |= sameInput;
        longestName = Math.max(longestName, new File(source.name()).getName().length());
        if (!VariantCase.variantOf(source).isEmpty()) {
            longestVariant = Math.max(
                    longestVariant,
                    Math.max("variant".length(), solution(source).length()));
        }
        last = source;
    }

    /** What to call the solution that a case is for, beside others of its day. */
    public static String solution(Case source) {
        String variant = VariantCase.variantOf(source);
        return variant.isEmpty() ? "plain" : variant;
    }

    /** A case's day, with its variant if it is for one. */
    public static String day(Case source) {
        return withVariant(source.puzzle().toString(), source);
    }

    /** A case's name, with its variant if it is for one. */
    public static String name(Case source) {
        return withVariant(source.name(), source);
    }

    private static String withVariant(String text, Case source) {
        String variant = VariantCase.variantOf(source);
        return variant.isEmpty() ? text : text + " (" + variant + ")";
    }

    /** Whether the rows' times make a sum, which those of several solutions on one input do not. */
    public boolean addUp() {
        return !repeatsAnInput;
    }

    public int dayWidth() {
        return (severalYears ? "2022 25" : "total").length();
    }

    public int inputWidth() {
        return severalCasesADay
                ? longestName + (longestVariant > 0 ? longestVariant + " ()".length() : 0)
                : longestVariant;
    }

    public Cell day(Outcome outcome) {
        Puzzle puzzle = outcome.source().puzzle();
        return Cell.of((severalYears ? puzzle.year() + (puzzle.day() < 10 ? "  " : " ") : "") + puzzle.day());
    }

    public String inputHeading() {
        return severalCasesADay ? "input" : longestVariant > 0 ? "variant" : "";
    }

    public Cell input(Outcome outcome) {
        Case source = outcome.source();
        if (severalCasesADay) {
            return Cell.dim(withVariant(new File(source.name()).getName(), source));
        }
        return longestVariant > 0 ? Cell.of(solution(source)) : Cell.EMPTY;
    }
}
