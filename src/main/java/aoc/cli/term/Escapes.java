package aoc.cli.term;

/** Keeps text that came from a day, a file or the site from being read as anything but text. */
public final class Escapes {
    private static final String MARKDOWN = "\\`*_[]<>&~$";

    private Escapes() {}

    /** Spells out, as Java would, each character that a terminal would obey. Line ends and tabs stay. */
    static String lines(String text) {
        StringBuilder shown = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '\n' || c == '\t' || !isObeyed(c)) {
                shown.append(c);
            } else if (c != '\r') {
                shown.append("\\u").append(Integer.toHexString(0x10000 | c), 1, 5);
            } else if (!text.startsWith("\n", i + 1)) {
                shown.append("\\r");
            }
        }
        return shown.toString();
    }

    /** As {@link #lines}, with line ends and tabs spelled out too. */
    static String oneLine(String text) {
        return lines(text).replace("\n", "\\n").replace("\t", "\\t");
    }

    /** For the inside of a table's cell; the table sees to its own bars. */
    public static String markdown(String text) {
        StringBuilder shown = new StringBuilder();
        for (char c : oneLine(text).toCharArray()) {
            shown.append(MARKDOWN.indexOf(c) >= 0 ? "\\" : "").append(c);
        }
        return shown.toString();
    }

    /** Control codes, line separators, and the marks that reorder what follows them. */
    private static boolean isObeyed(char c) {
        return Character.isISOControl(c) || (c >= 0x2028 && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069);
    }
}
