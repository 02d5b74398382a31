package aoc.api;

import java.util.Arrays;

/** Matches a cursor's separators and patterns, in which a space stands for any run of spaces. */
final class Patterns {
    private static final String FIELD = "{}";

    private Patterns() {}

    /** See {@link Cursor#scanLongs(String)}. */
    static long[] scan(Cursor cursor, String pattern, long min, long max) {
        long[] numbers = new long[pattern.length() / FIELD.length()];
        int count = 0;
        for (int from = 0; from < pattern.length(); ) {
            int field = pattern.indexOf(FIELD, from);
            int to = field < 0 ? pattern.length() : field;
            if (!skipLoosely(cursor, pattern, from, to)) {
                throw cursor.expected("'" + pattern.substring(from, to).replace("\n", "\\n") + "'");
            } else if (field >= 0) {
                numbers[count++] = cursor.skipSpaces().nextSigned(min, max);
            }
            from = to + FIELD.length();
        }
        return Arrays.copyOf(numbers, count);
    }

    /** The last line's end separates nothing, so that {@code "\n"} can be a separator too. */
    static boolean skipSeparator(Cursor cursor, String separator) {
        if (separator.isEmpty()) {
            throw new IllegalArgumentException("a separator cannot be empty");
        }
        int start = cursor.position();
        if (skipLoosely(cursor, separator, 0, separator.length()) && cursor.hasNext()) {
            return true;
        }
        cursor.moveTo(start);
        return false;
    }

    /** Reads as much of this part of a pattern as matches, and tells whether all of it did. */
    private static boolean skipLoosely(Cursor cursor, String pattern, int from, int to) {
        for (int i = from; i < to; i++) {
            char wanted = pattern.charAt(i);
            if (wanted != ' ') {
                if (!cursor.skip(wanted)) {
                    return false;
                }
            } else if (i == from || pattern.charAt(i - 1) != ' ') {
                int start = cursor.position();
                if (cursor.skipSpaces().position() == start) {
                    return false;
                }
            }
        }
        return true;
    }
}
