package aoc.site;

import aoc.store.Part;

/** A puzzle's description as text. */
public final class PuzzleText {
    private PuzzleText() {}

    public static String markdown(PuzzlePage page) {
        return markdown(page, Part.ONE) + markdown(page, Part.TWO);
    }

    public static String markdown(PuzzlePage page, Part only) {
        return page.shows(only)
                ? SiteText.block(page.articles().get(only.ordinal()).wholeText())
                : "";
    }

    public static String forTerminal(PuzzlePage page, int columns, boolean colour) {
        return markdown(page);
    }

    public static String forTerminal(PuzzlePage page, int columns, boolean colour, Part only) {
        return markdown(page, only);
    }
}
