package aoc.site.page;

import java.util.regex.Pattern;

/** Makes text from the site safe for a terminal. Everything that this package hands out has been through it. */
public final class SiteText {
    /** Control codes, line separators, lone surrogates, and the marks that reorder what follows them. */
    private static final Pattern UNSAFE = Pattern.compile(
            "[\\p{Cc}\\p{Cs}\\p{Zl}\\p{Zp}\\u061C\\u200E\\u200F\\u202A-\\u202E\\u2066-\\u2069&&[^\\n]]");

    private SiteText() {}

    /** Keeps line feeds and spaces. A tab becomes a space, and any other unsafe character is dropped. */
    public static String block(String text) {
        return UNSAFE.matcher(text.replace('\t', ' ')).replaceAll("");
    }

    /** As {@link #block}, on one line with single spaces. */
    public static String line(String text) {
        return block(text).replaceAll("[\\s\\u00A0]+", " ").strip();
    }
}
