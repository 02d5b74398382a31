package aoc.kit.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import aoc.api.Cursor;
import aoc.api.Input;
import aoc.api.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;

/**
 * The fields of a line that was matched to a pattern, numbered from 0.
 *
 * <pre>{@code
 * Line line = Line.match("Ada owes 12 coins", "{} owes {} coins");
 * Debt debt = new Debt(line.get(0), line.getInt(1));
 * }</pre>
 *
 * <p>A field, {@code {}}, is one or more characters. It ends where the pattern's next text first occurs, or with the
 * line. All other text must match exactly, to the end of the line.
 */
public final class Line {
    private static final String FIELD = "{}";

    private record Field(int start, String text) {}

    private final List<Field> fields = new ArrayList<>();

    /** Makes an error from an index into the line and a message. */
    private final BiFunction<Integer, String, InputException> errorAt;

    private Line(String text, String pattern, BiFunction<Integer, String, InputException> errorAt) {
        this.errorAt = errorAt;
        int field = pattern.indexOf(FIELD);
        int at = expect(text, 0, field < 0 ? pattern : pattern.substring(0, field));
        while (field >= 0) {
            int from = field + FIELD.length();
            field = pattern.indexOf(FIELD, from);
            if (field == from) {
                throw new IllegalArgumentException("two fields need text between them: " + pattern);
            } else if (at == text.length()) {
                throw errorAt.apply(at, "expected more, as in '" + pattern + "'");
            }
            String next = pattern.substring(from, field < 0 ? pattern.length() : field);
            int end = field < 0 && text.endsWith(next) ? text.length() - next.length() : text.indexOf(next, at + 1);
            if (end <= at) {
                throw errorAt.apply(at, "expected a value and then '" + next + "'");
            }
            fields.add(new Field(at, text.substring(at, end)));
            at = end + next.length();
        }
        if (at < text.length()) {
            throw errorAt.apply(at, "expected the end of the line");
        }
    }

    private int expect(String text, int at, String wanted) {
        for (int i = 0; i < wanted.length(); i++) {
            if (at + i == text.length() || text.charAt(at + i) != wanted.charAt(i)) {
                throw errorAt.apply(at + i, "expected '" + wanted + "'");
            }
        }
        return at + wanted.length();
    }

    /** Every whole number in a line, as {@link Input#ints} finds them. */
    public static int[] ints(String line) {
        try {
            return Input.of(line).ints();
        } catch (InputException e) {
            throw quoting(line, e.getMessage());
        }
    }

    /** Every whole number in a line, as {@link Input#longs} finds them. */
    public static long[] longs(String line) {
        try {
            return Input.of(line).longs();
        } catch (InputException e) {
            throw quoting(line, e.getMessage());
        }
    }

    /**
     * Matches a line to a pattern.
     *
     * @throws InputException that quotes the line, if it does not match
     */
    public static Line match(String line, String pattern) {
        return new Line(line, pattern, (index, message) -> quoting(line, message + " at column " + (index + 1)));
    }

    /**
     * Reads the rest of a cursor's line, whose end stays unread, and matches it to a pattern.
     *
     * @throws InputException with the place in the file, if it does not match
     */
    public static Line match(Cursor cursor, String pattern) {
        int start = cursor.position();
        String line = cursor.restOfLine();
        return new Line(line, pattern, (index, message) -> {
            int resume = cursor.position();
            int offset = line.substring(0, index).getBytes(UTF_8).length;
            InputException error = cursor.moveTo(start + offset).error(message);
            cursor.moveTo(resume);
            return error;
        });
    }

    /** A string does not know its place in the file. */
    private static InputException quoting(String line, String message) {
        return new InputException(message + ", in the line '" + line + "'");
    }

    /** A field's text. */
    public String get(int field) {
        return fields.get(field).text;
    }

    /** A field as a whole number, which may have a sign, and spaces around it. */
    public long getLong(int field) {
        try {
            return Long.parseLong(get(field).strip());
        } catch (NumberFormatException e) {
            throw error(field, "expected a number that fits in 64 bits, found '" + get(field) + "'");
        }
    }

    /** As {@link #getLong}, for a number that fits in an {@code int}. */
    public int getInt(int field) {
        return getInt(field, Integer.MIN_VALUE, Integer.MAX_VALUE);
    }

    /** As {@link #getLong}, from {@code min} to {@code max}. */
    public int getInt(int field, int min, int max) {
        long value = getLong(field);
        if (value < min || value > max) {
            throw error(field, "expected a number from " + min + " to " + max + ", found " + value);
        }
        return (int) value;
    }

    /** An error, to be thrown, at the start of a field. */
    public InputException error(int field, String message) {
        return errorAt.apply(fields.get(field).start, message);
    }

    /** The fields, as a list prints them. */
    @Override
    public String toString() {
        return fields.stream().map(Field::text).toList().toString();
    }
}
