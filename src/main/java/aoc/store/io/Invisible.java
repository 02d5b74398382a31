package aoc.store.io;

import java.util.Locale;
import java.util.Optional;

/** Characters that come along when text is pasted from a page, and that look like a space or like nothing. */
public final class Invisible {
    private Invisible() {}

    /** The text as it looks: every kind of space is a plain one, and what has no width is gone. */
    public static String removed(String text) {
        StringBuilder plain = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
            int c = text.codePointAt(i);
            if (!hasNoWidth(c)) {
                plain.appendCodePoint(isOddSpace(c) ? ' ' : c);
            }
        }
        return plain.toString();
    }

    /** Names a character that cannot be told by its look, as in "found ...". */
    public static Optional<String> describe(char c) {
        if (c == '\uFFFD') {
            return Optional.of("a byte that is not UTF-8");
        } else if (c == '\33') {
            return Optional.of("a terminal's colour code (ESC)");
        } else if (!isOddSpace(c) && !hasNoWidth(c)) {
            return Optional.empty();
        }
        String kind =
                c == '\u00A0' ? "a no-break space" : isOddSpace(c) ? "an unusual space" : "an invisible character";
        return Optional.of(String.format(Locale.ROOT, "%s (U+%04X)", kind, (int) c));
    }

    private static boolean isOddSpace(int c) {
        return c > '~' && Character.isSpaceChar(c);
    }

    /** Unicode's format characters, variation selectors, grapheme joiner and Hangul filler. */
    private static boolean hasNoWidth(int c) {
        return c > '~'
                && (Character.getType(c) == Character.FORMAT
                        || c >= 0xFE00 && c <= 0xFE0F
                        || c == 0x034F
                        || c == 0x3164);
    }
}
