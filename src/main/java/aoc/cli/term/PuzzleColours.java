package aoc.cli.term;

/** The colours of a puzzle's text. */
public final class PuzzleColours {
    private PuzzleColours() {}

    /** The result holds escape codes, so it is for {@link Terminal#trustedLine}. */
    public static String paint(String text, boolean code, boolean bold) {
        String style = code && bold ? "1;33" : code ? "36" : "1";
        return "\033[" + style + "m" + text + "\033[0m";
    }
}
