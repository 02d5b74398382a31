package aoc.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * A puzzle's input, the same however it was saved: lines end in {@code \n} and have no trailing spaces, and there is
 * no blank line before the first or after the last. Leading spaces are kept, and {@link #raw} keeps everything.
 *
 * <p>Every list and array returned is new, and the caller's to change.
 */
public final class Input {
    private final String raw;
    private final String text;
    private final byte[] bytes;
    private final int linesBefore;
    private final Map<String, String> params;
    private final Set<String> asked;
    private final Set<String> notes;

    private Input(
            String raw,
            String text,
            int linesBefore,
            Map<String, String> params,
            Set<String> asked,
            Set<String> notes) {
        this.raw = raw;
        this.text = text;
        this.bytes = text.isEmpty() ? new byte[0] : text.concat("\n").getBytes(UTF_8);
        this.linesBefore = linesBefore;
        this.params = params;
        this.asked = asked;
        this.notes = notes;
    }

    /** An input with no parameters. */
    public static Input of(String text) {
        return of(text, Map.of());
    }

    /** An input whose {@link #param} values are the given ones. */
    public static Input of(String text, Map<String, String> params) {
        String tidy = tidyLineEnds(text);
        int start = 0;
        while (start < tidy.length() && tidy.charAt(start) == '\n') {
            start++;
        }
        Set<String> asked = Collections.synchronizedSet(new LinkedHashSet<>());
        Set<String> notes = Collections.synchronizedSet(new LinkedHashSet<>());
        return new Input(text, tidy.substring(start).stripTrailing(), start, Map.copyOf(params), asked, notes);
    }

    private static String tidyLineEnds(String saved) {
        String text = saved.startsWith("\uFEFF") ? saved.substring(1) : saved;
        if (text.indexOf('\r') >= 0) {
            // A file that went through two CRLF conversions ends its lines in CR CR LF.
            boolean onlyCarriageReturns = text.indexOf('\n') < 0;
            text = text.replace("\r", onlyCarriageReturns ? "\n" : "");
        }
        if (!text.contains(" \n") && text.indexOf('\t') < 0) {
            return text;
        }
        StringBuilder tidy = new StringBuilder(text.length());
        for (int start = 0, end; start < text.length(); start = end + 1) {
            end = endOfLine(text, start);
            tidy.append(text.substring(start, end).stripTrailing()).append('\n');
        }
        return tidy.toString();
    }

    private static int endOfLine(String text, int from) {
        int end = text.indexOf('\n', from);
        return end < 0 ? text.length() : end;
    }

    /** The whole input, with no final newline. */
    public String text() {
        return text;
    }

    /** The text exactly as it was saved, for the rare puzzle in which trailing spaces matter. */
    public String raw() {
        return raw;
    }

    /** The input in UTF-8, in which every line, the last too, ends in {@code \n}. */
    public byte[] bytes() {
        return bytes.clone();
    }

    /** The lines, without their ends. */
    public List<String> lines() {
        List<String> lines = new ArrayList<>();
        for (int start = 0, end; start < text.length(); start = end + 1) {
            end = endOfLine(text, start);
            lines.add(text.substring(start, end));
        }
        return lines;
    }

    /** The runs of lines between blank lines. Each is an input whose errors point into the whole file. */
    public List<Input> blocks() {
        List<Input> blocks = new ArrayList<>();
        int line = linesBefore;
        for (int start = 0; start < text.length(); ) {
            int gap = text.indexOf("\n\n", start);
            int end = gap < 0 ? text.length() : gap;
            String block = text.substring(start, end);
            blocks.add(new Input(block, block, line, params, asked, notes));
            for (; start < text.length() && (start < end || text.charAt(start) == '\n'); start++) {
                line += text.charAt(start) == '\n' ? 1 : 0;
            }
        }
        return blocks;
    }

    /**
     * As {@link #blocks()}, for an input that has exactly so many.
     *
     * @throws InputException at the end if there are fewer, or at the first block too many
     */
    public List<Input> blocks(int count) {
        List<Input> blocks = blocks();
        if (blocks.size() != count) {
            String message = "expected " + count + (count == 1 ? " block" : " blocks")
                    + " of lines, with a blank line between blocks, found " + blocks.size();
            throw blocks.size() < count
                    ? errorAt(bytes.length, message)
                    : blocks.get(count).errorAt(0, message);
        }
        return blocks;
    }

    /**
     * Reads each line into a value. The parser gets a cursor at the start of a line, and reads up to its end and no
     * further. It may read a record of several lines, if it leaves the last one's end unread.
     *
     * @throws InputException if the input is empty, or the parser leaves part of a line
     */
    public <T> List<T> parseLines(Function<Cursor, T> parser) {
        List<T> values = new ArrayList<>();
        for (Cursor cursor = cursorAtFirstLine(); cursor.hasNext(); cursor.endLine()) {
            values.add(parser.apply(cursor));
        }
        return values;
    }

    /** As {@link #parseLines}, for a parser that keeps what it reads. */
    public void forEachLine(Consumer<Cursor> parser) {
        for (Cursor cursor = cursorAtFirstLine(); cursor.hasNext(); cursor.endLine()) {
            parser.accept(cursor);
        }
    }

    /** As {@link #parseLines}, for an input of one line or one record: nothing may follow what the parser reads. */
    public <T> T parseLine(Function<Cursor, T> parser) {
        Cursor cursor = cursorAtFirstLine();
        T value = parser.apply(cursor);
        cursor.endInput();
        return value;
    }

    private Cursor cursorAtFirstLine() {
        if (text.isEmpty()) {
            throw cursor().expected("a line");
        }
        return cursor();
    }

    /**
     * Every whole number in the text. A minus is a sign unless it follows a digit, so {@code x=-3} holds -3 and
     * {@code 2-4} holds 2 and 4. For the numbers of one line, use {@code aoc.kit.text.Line}.
     */
    public long[] longs() {
        long[] numbers = new long[16];
        int count = 0;
        for (Cursor cursor = cursor(); cursor.skipToNumber(); ) {
            if (count == numbers.length) {
                numbers = Arrays.copyOf(numbers, 2 * count);
            }
            numbers[count++] = cursor.nextLong();
        }
        return Arrays.copyOf(numbers, count);
    }

    /** As {@link #longs}; a number that is too big for an {@code int} is an error. */
    public int[] ints() {
        int[] numbers = new int[16];
        int count = 0;
        for (Cursor cursor = cursor(); cursor.skipToNumber(); ) {
            if (count == numbers.length) {
                numbers = Arrays.copyOf(numbers, 2 * count);
            }
            numbers[count++] = cursor.nextInt();
        }
        return Arrays.copyOf(numbers, count);
    }

    /** A new cursor at the start. */
    public Cursor cursor() {
        return new Cursor(this, bytes);
    }

    /** Whether the case or the command line sets this parameter. */
    public boolean hasParam(String name) {
        return param(name, null) != null;
    }

    /** A value that differs between a sample and the real puzzle, set by the case's JSON file or {@code --param}. */
    public String param(String name, String fallback) {
        asked.add(name);
        return params.getOrDefault(name, fallback);
    }

    /** As {@link #param(String, String)}, for a number. */
    public long param(String name, long fallback) {
        String value = param(name, null);
        try {
            return value == null ? fallback : Long.parseLong(value.strip());
        } catch (NumberFormatException e) {
            throw new InputException("the parameter " + name + " must be a whole number, not '" + value + "'");
        }
    }

    /** As {@link #param(String, String)}, for a number. */
    public int param(String name, int fallback) {
        long value = param(name, (long) fallback);
        if (value != (int) value) {
            throw InputException.tooLarge("the parameter " + name + " must fit in 32 bits, and is " + value);
        }
        return (int) value;
    }

    /** As {@link #param(String, String)}, for a number that must be from {@code min} to {@code max}. */
    public long param(String name, long fallback, long min, long max) {
        long value = param(name, fallback);
        if (value < min || value > max) {
            throw new InputException(
                    "the parameter " + name + " must be from " + min + " to " + max + ", not " + value);
        }
        return value;
    }

    /** As {@link #param(String, String)}, for a number that must be from {@code min} to {@code max}. */
    public int param(String name, int fallback, int min, int max) {
        return (int) param(name, (long) fallback, min, max);
    }

    /** The names that {@link #param} and {@link #hasParam} were given so far, whether or not they are set. */
    public Set<String> paramsAskedFor() {
        synchronized (asked) {
            return new LinkedHashSet<>(asked);
        }
    }

    /** Tells the user something about this input, such as a guess made about it. Each note is shown once. */
    public void note(String message) {
        notes.add(message);
    }

    /** What {@link #note} was given so far. */
    public List<String> notes() {
        return new ArrayList<>(notes);
    }

    /** An error, to be thrown, at {@code lines().get(row).charAt(column)}. */
    public InputException errorAt(int row, int column, String message) {
        List<String> lines = lines();
        String line = row >= 0 && row < lines.size() ? lines.get(row) : "";
        return new InputException(message, new InputException.Place(linesBefore + row + 1, column + 1, line));
    }

    /** An error, to be thrown, at an index into {@link #bytes} or a {@link Cursor#position}. */
    public InputException errorAt(int position, String message) {
        return new InputException(message, placeOf(position));
    }

    InputException.Place placeOf(int position) {
        int at = Math.max(0, Math.min(position, bytes.length - 1));
        int line = linesBefore + 1;
        int start = 0;
        for (int i = 0; i < at; i++) {
            if (bytes[i] == '\n') {
                line++;
                start = i + 1;
            }
        }
        int end = at;
        while (end < bytes.length && bytes[end] != '\n') {
            end++;
        }
        int column = new String(bytes, start, at - start, UTF_8).length() + 1;
        return new InputException.Place(line, column, new String(bytes, start, end - start, UTF_8));
    }

    /** The same as {@link #text}. */
    @Override
    public String toString() {
        return text;
    }
}
