package aoc.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/**
 * Reads an input from left to right without making strings, and throws an {@link InputException} with the line and
 * column where the text is not what was asked for. Every line, the last too, ends in {@code \n}. The characters and
 * strings that it is asked to match are ASCII.
 *
 * <pre>{@code
 * List<Point> points = input.parseLines(line -> new Point(line.nextInt(), line.expect(',').nextInt()));
 * }</pre>
 *
 * <p>In a separator or a pattern, a space stands for any run of spaces and tabs, since puzzles align their columns.
 */
public final class Cursor {
    private static final int DIGITS_THAT_ALWAYS_FIT = 18;
    private static final int CASE_BIT = 'a' - 'A';

    private final Input input;
    private final byte[] bytes;
    private int position;

    Cursor(Input input, byte[] bytes) {
        this.input = input;
        this.bytes = bytes;
    }

    /** Whether anything is left, if only a line's end. */
    public boolean hasNext() {
        return position < bytes.length;
    }

    /** The next character, which stays unread; {@code \n} when nothing is left. */
    public char peek() {
        return position < bytes.length ? (char) (bytes[position] & 0xFF) : '\n';
    }

    /** Whether the line has nothing left but its end. */
    public boolean atLineEnd() {
        return peek() == '\n';
    }

    /** Whether a digit is next. */
    public boolean atDigit() {
        return isDigit(peek());
    }

    /** Reads any one character. */
    public char next() {
        if (!hasNext()) {
            throw expected("more");
        }
        return (char) (bytes[position++] & 0xFF);
    }

    /** Reads a character from {@code first} to {@code last}, and gives its distance from {@code first}. */
    public int nextBetween(char first, char last) {
        char next = peek();
        if (next < first || next > last) {
            throw expected("one of " + first + " to " + last);
        }
        position++;
        return next - first;
    }

    /** Reads one of these characters, and gives its index among them. */
    public int nextOf(String choices) {
        int index = choices.indexOf(peek());
        if (index < 0) {
            throw expected("one of '" + choices + "'");
        }
        position++;
        return index;
    }

    /** Reads one decimal digit, and gives its value. */
    public int nextDigit() {
        if (!atDigit()) {
            throw expected("a digit");
        }
        return bytes[position++] - '0';
    }

    /** Reads the longest of these texts that is next, and gives its index among them. */
    public int nextChoice(String... choices) {
        int best = -1;
        for (int i = 0; i < choices.length; i++) {
            int length = choices[i].length();
            if (matching(choices[i]) == length && (best < 0 || length > choices[best].length())) {
                best = i;
            }
        }
        if (best < 0) {
            throw expected("one of '" + String.join("', '", choices) + "'");
        }
        position += choices[best].length();
        return best;
    }

    /**
     * Reads the longest name of these constants that is next, in any case. An underscore in a name also matches a space
     * or a hyphen, so {@code turn on} is {@code TURN_ON}.
     */
    public <E extends Enum<E>> E nextEnum(E[] values) {
        E best = null;
        for (E value : values) {
            if (atName(value.name())
                    && (best == null || value.name().length() > best.name().length())) {
                best = value;
            }
        }
        if (best == null) {
            String names = Arrays.toString(values).toLowerCase(Locale.ROOT).replace('_', ' ');
            throw expected("one of " + names.substring(1, names.length() - 1));
        }
        position += best.name().length();
        return best;
    }

    private boolean atName(String name) {
        for (int i = 0; i < name.length(); i++) {
            int found = position + i < bytes.length ? bytes[position + i] : '\n';
            char wanted = name.charAt(i);
            boolean same = found == wanted || isLetter(found) && (found ^ CASE_BIT) == wanted;
            if (!same && !(wanted == '_' && (found == ' ' || found == '-'))) {
                return false;
            }
        }
        return true;
    }

    /** Reads this character if it is next, and tells whether it was. */
    public boolean skip(char wanted) {
        if (position < bytes.length && bytes[position] == wanted) {
            position++;
            return true;
        }
        return false;
    }

    /** Reads this text if it is next, and tells whether it was. */
    public boolean skip(String wanted) {
        if (matching(wanted) < wanted.length()) {
            return false;
        }
        position += wanted.length();
        return true;
    }

    private int matching(String wanted) {
        int most = Math.min(wanted.length(), bytes.length - position);
        int count = 0;
        while (count < most && bytes[position + count] == wanted.charAt(count)) {
            count++;
        }
        return count;
    }

    /** Reads any spaces and tabs. */
    public Cursor skipSpaces() {
        while (peek() == ' ' || peek() == '\t') {
            position++;
        }
        return this;
    }

    /** Reads any spaces, tabs and line ends. */
    public Cursor skipWhitespace() {
        while (skipSpaces().skip('\n')) {
            continue;
        }
        return this;
    }

    /** Reads this character, which must be next. */
    public Cursor expect(char wanted) {
        if (!skip(wanted)) {
            throw expected(wanted == '\n' ? "the end of the line" : "'" + wanted + "'");
        }
        return this;
    }

    /** Reads this text, which must be next. An error points at the first character that differs. */
    public Cursor expect(String wanted) {
        int count = matching(wanted);
        position += count;
        if (count < wanted.length()) {
            throw expected("'" + wanted.replace("\n", "\\n") + "'");
        }
        return this;
    }

    /** Reads the end of the line, which must be next. */
    public Cursor endLine() {
        return expect('\n');
    }

    /** Reads the end of the last line, if it is still unread. Nothing may follow it. */
    public void endInput() {
        if (hasNext() && endLine().skipWhitespace().hasNext()) {
            throw expected("the end of the input");
        }
    }

    /** Reads a whole number, with or without a minus. */
    public long nextLong() {
        int start = position;
        boolean negative = skip('-');
        int first = position;
        int end = first;
        long value = 0;
        for (int digit; end < bytes.length && isDigit(digit = bytes[end]); end++) {
            value = 10 * value + (digit - '0');
        }
        position = end;
        if (end == first || end - first > DIGITS_THAT_ALWAYS_FIT) {
            return unusualNumber(start, first);
        }
        return negative ? -value : value;
    }

    private long unusualNumber(int start, int firstDigit) {
        if (position == firstDigit) {
            throw expected("a number");
        }
        try {
            return Long.parseLong(textFrom(start));
        } catch (NumberFormatException e) {
            throw input.errorAt(start, "too large: a number here must fit in 64 bits");
        }
    }

    /** Reads a whole number from {@code min} to {@code max}. */
    public long nextLong(long min, long max) {
        int start = position;
        long value = nextLong();
        if (value < min || value > max) {
            throw outOfRange(start, min, max);
        }
        return value;
    }

    private InputException outOfRange(int start, long min, long max) {
        return input.errorAt(start, "expected a number from " + min + " to " + max + ", found " + textFrom(start));
    }

    /** Reads a whole number that fits in an {@code int}. */
    public int nextInt() {
        return nextInt(Integer.MIN_VALUE, Integer.MAX_VALUE);
    }

    /** Reads a whole number from {@code min} to {@code max}. */
    public int nextInt(int min, int max) {
        return (int) nextLong(min, max);
    }

    /** Reads a whole number, with a plus, a minus or neither. */
    public long nextSigned() {
        return nextSigned(Long.MIN_VALUE, Long.MAX_VALUE);
    }

    /** As {@link #nextSigned()}, from {@code min} to {@code max}. */
    public long nextSigned(long min, long max) {
        if (skip('+') && !atDigit()) {
            throw expected("a digit");
        }
        return nextLong(min, max);
    }

    /**
     * Reads one or more numbers with a separator between them; each may have spaces before it. After the separator
     * {@code " "} the list may end, as in {@code 1 2 | 3}, and those spaces stay unread. Any other needs a number.
     */
    public long[] nextLongs(String separator) {
        return nextLongs(separator, Long.MIN_VALUE, Long.MAX_VALUE);
    }

    /** As {@link #nextLongs(String)}, each from {@code min} to {@code max}. */
    public long[] nextLongs(String separator, long min, long max) {
        boolean spaced = separator.equals(" ");
        long[] numbers = new long[8];
        int count = 0;
        do {
            if (count == numbers.length) {
                numbers = Arrays.copyOf(numbers, 4 * count);
            }
            numbers[count++] = skipSpaces().nextLong(min, max);
        } while (spaced ? skipSpacesBeforeNumber() : Patterns.skipSeparator(this, separator));
        return Arrays.copyOf(numbers, count);
    }

    /** As {@link #nextLongs(String)}, for numbers that fit in an {@code int}. */
    public int[] nextInts(String separator) {
        return nextInts(separator, Integer.MIN_VALUE, Integer.MAX_VALUE);
    }

    /** As {@link #nextLongs(String)}, each from {@code min} to {@code max}. */
    public int[] nextInts(String separator, int min, int max) {
        return narrow(nextLongs(separator, min, max));
    }

    /** Reads one or more items with a separator between them. An item must follow each separator. */
    public <T> List<T> nextList(String separator, Function<Cursor, T> item) {
        List<T> items = new ArrayList<>();
        do {
            items.add(item.apply(this));
        } while (Patterns.skipSeparator(this, separator));
        return items;
    }

    private boolean skipSpacesBeforeNumber() {
        int start = position;
        if (skipSpaces().position > start && (atDigit() || peek() == '-' && isDigit(bytes[position + 1]))) {
            return true;
        }
        position = start;
        return false;
    }

    /**
     * Reads the text of a pattern such as {@code "p={},{} v={},{}"}, and gives the number at each {@code {}}. A number
     * may have spaces and a plus before it. The pattern may span lines, and what follows it stays unread.
     */
    public long[] scanLongs(String pattern) {
        return scanLongs(pattern, Long.MIN_VALUE, Long.MAX_VALUE);
    }

    /** As {@link #scanLongs(String)}, each from {@code min} to {@code max}. */
    public long[] scanLongs(String pattern, long min, long max) {
        return Patterns.scan(this, pattern, min, max);
    }

    /** As {@link #scanLongs(String)}, for numbers that fit in an {@code int}. */
    public int[] scanInts(String pattern) {
        return scanInts(pattern, Integer.MIN_VALUE, Integer.MAX_VALUE);
    }

    /** As {@link #scanLongs(String)}, each from {@code min} to {@code max}. */
    public int[] scanInts(String pattern, int min, int max) {
        return narrow(scanLongs(pattern, min, max));
    }

    private static int[] narrow(long[] numbers) {
        int[] ints = new int[numbers.length];
        for (int i = 0; i < ints.length; i++) {
            ints[i] = (int) numbers[i];
        }
        return ints;
    }

    /** Moves to the next number as {@link Input#longs} defines it, and tells whether there is one. */
    boolean skipToNumber() {
        while (hasNext() && !atDigit()) {
            position++;
        }
        if (!hasNext()) {
            return false;
        }
        if (position > 0 && bytes[position - 1] == '-' && (position == 1 || !isDigit(bytes[position - 2]))) {
            position--;
        }
        return true;
    }

    /** Reads one or more letters and digits. */
    public String nextWord() {
        int start = position;
        while (atDigit() || isLetter(peek())) {
            position++;
        }
        if (position == start) {
            throw expected("a word");
        }
        return textFrom(start);
    }

    /** Reads one or more letters. */
    public String nextLetters() {
        int start = position;
        while (isLetter(peek())) {
            position++;
        }
        if (position == start) {
            throw expected("a letter");
        }
        return textFrom(start);
    }

    /** Reads one or more characters of an alphabet, such as {@code ".#?"}. */
    public String nextRun(String alphabet) {
        int start = position;
        while (hasNext() && alphabet.indexOf(peek()) >= 0) {
            position++;
        }
        if (position == start) {
            throw expected("one of '" + alphabet + "'");
        }
        return textFrom(start);
    }

    /** Reads up to the end of the line, which stays unread. */
    public String restOfLine() {
        int start = position;
        return skipToLineEnd().textFrom(start);
    }

    /** Moves to the end of the line, which stays unread. */
    public Cursor skipToLineEnd() {
        int end = position;
        while (end < bytes.length && bytes[end] != '\n') {
            end++;
        }
        position = end;
        return this;
    }

    private String textFrom(int start) {
        return new String(bytes, start, position - start, UTF_8);
    }

    /** The index into {@link Input#bytes} of what is next. */
    public int position() {
        return position;
    }

    /** Moves to an index into {@link Input#bytes}, or to the end. */
    public Cursor moveTo(int index) {
        if (index < 0 || index > bytes.length) {
            throw new IndexOutOfBoundsException("position " + index + " in an input of " + bytes.length + " bytes");
        }
        position = index;
        return this;
    }

    /** The line in the file, from 1. It is counted at each call. */
    public int line() {
        return input.placeOf(position).line();
    }

    /** The column, from 1. It is counted at each call. */
    public int column() {
        return input.placeOf(position).column();
    }

    /** An error, to be thrown, at this place. */
    public InputException error(String message) {
        return input.errorAt(position, message);
    }

    /** An error, to be thrown, that reads "expected {@code what}, found" and what is next. */
    public InputException expected(String what) {
        String found;
        if (position >= bytes.length - 1) {
            found = "the end of the input";
        } else if (atLineEnd()) {
            found = "the end of the line";
        } else {
            int next = new String(bytes, position, Math.min(4, bytes.length - position), UTF_8).codePointAt(0);
            found = next >= ' ' && next <= '~' ? "'" + (char) next + "'" : String.format("U+%04X", next);
        }
        return error("expected " + what + ", found " + found);
    }

    private static boolean isLetter(int character) {
        return (character | CASE_BIT) >= 'a' && (character | CASE_BIT) <= 'z';
    }

    private static boolean isDigit(int character) {
        return character >= '0' && character <= '9';
    }
}
