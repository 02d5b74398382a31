package aoc.cli.term;

/** How a piece of text stands out on a terminal. */
public enum Style {
    PLAIN("0"),
    BOLD("1"),
    DIM("2"),
    GOOD("32"),
    BAD("1;31"),
    WARNING("33");

    /** Unicode keeps the characters from here on for a program's own use. One stands for each style. */
    private static final char FIRST_MARK = '\uFDD0';

    private static final Style[] ALL = values();

    private final String code;

    Style(String code) {
        this.code = code;
    }

    /**
     * Puts marks around the text, which a {@link Terminal} turns into escape codes as it writes. Any escape code that
     * the terminal finds in the text itself therefore came from a day, a file or the site.
     */
    String apply(String text) {
        return this == PLAIN || text.isEmpty() ? text : (char) (FIRST_MARK + ordinal()) + text + FIRST_MARK;
    }

    static boolean isMark(char c) {
        return c >= FIRST_MARK && c < FIRST_MARK + ALL.length;
    }

    static String escapeCodeOf(char mark) {
        return "\033[" + ALL[mark - FIRST_MARK].code + "m";
    }
}
