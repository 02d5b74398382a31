package aoc.cli.term;

import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;

/** Standard output or standard error, and what it can show. */
public final class Terminal {
    private static final int USUAL_COLUMNS = 80;

    private final PrintStream stream;
    private final boolean interactive;
    private final boolean colour;
    private final boolean unicode;
    private boolean showsProgress;
    private boolean dayLeftLineOpen;
    private boolean daysMuted;
    private long printedByDays;

    public Terminal(PrintStream stream, boolean interactive, boolean colour, boolean unicode) {
        this.stream = stream;
        this.interactive = interactive;
        this.colour = colour;
        this.unicode = unicode;
    }

    public PrintStream stream() {
        return stream;
    }

    /** Whether a person is looking at it, so that it can be redrawn. */
    public boolean interactive() {
        return interactive;
    }

    public boolean colour() {
        return colour;
    }

    public boolean unicode() {
        return unicode;
    }

    public String paint(Style style, String text) {
        return colour ? style.apply(text) : text;
    }

    /** The first where the terminal is UTF-8, else the second. */
    public String symbol(String fancy, String ascii) {
        return unicode ? fancy : ascii;
    }

    /** Writes a line. Control codes in it are spelled out, so only {@link #paint} can change how it looks. */
    public void line(String text) {
        trustedLine(rendered(text));
    }

    public void line(Style style, String text) {
        line(paint(style, text));
    }

    /** Writes a line whose escape codes are this tool's own. */
    public synchronized void trustedLine(String text) {
        makeRoom();
        stream.print(text + System.lineSeparator());
    }

    /** Asks a question, leaving the cursor after it. */
    public synchronized void prompt(String text) {
        makeRoom();
        stream.print(rendered(paint(Style.BOLD, text)) + " ");
        stream.flush();
    }

    /** Shows a line that the next output replaces. Nothing is written to a pipe or a file. */
    public synchronized void progress(String text) {
        if (interactive) {
            endOpenLine();
            // Wrapping is off meanwhile, since only one row can be taken back.
            stream.print("\r\033[K\033[?7l" + rendered(paint(Style.DIM, Escapes.oneLine(text))) + "\033[?7h\r");
            stream.flush();
            showsProgress = true;
        }
    }

    private String rendered(String text) {
        StringBuilder rendered = new StringBuilder();
        for (char c : Escapes.lines(text).toCharArray()) {
            if (colour && Style.isMark(c)) {
                rendered.append(Style.escapeCodeOf(c));
            } else {
                rendered.append(c);
            }
        }
        return rendered.toString();
    }

    /** A stream onto this for what a day prints, which takes a line of progress away first. */
    public PrintStream forDays() {
        OutputStream clearing = new OutputStream() {
            @Override
            public void write(int oneByte) {
                write(new byte[] {(byte) oneByte}, 0, 1);
            }

            @Override
            public void write(byte[] bytes, int offset, int length) {
                writeForDay(bytes, offset, length);
            }
        };
        return new PrintStream(clearing, true, unicode ? StandardCharsets.UTF_8 : StandardCharsets.US_ASCII);
    }

    private synchronized void writeForDay(byte[] bytes, int offset, int length) {
        if (length > 0 && !daysMuted) {
            clearProgress();
            stream.write(bytes, offset, length);
            for (int i = offset; i < offset + length; i++) {
                printedByDays += bytes[i] == '\n' ? USUAL_COLUMNS : 1;
            }
            dayLeftLineOpen = bytes[offset + length - 1] != '\n';
        }
    }

    /** How much of the screen days have printed over, in characters. A line end counts as a whole row. */
    public synchronized long printedByDays() {
        return printedByDays;
    }

    public synchronized boolean dayLeftLineOpen() {
        return dayLeftLineOpen;
    }

    /** Drops whatever days print from now on. */
    public synchronized void muteDays() {
        daysMuted = true;
    }

    /** Leaves the cursor at the start of an empty line, for this stream or another on the same screen. */
    public synchronized void makeRoom() {
        clearProgress();
        endOpenLine();
    }

    private void endOpenLine() {
        if (dayLeftLineOpen) {
            stream.println();
            dayLeftLineOpen = false;
        }
    }

    public synchronized void clearProgress() {
        if (showsProgress) {
            stream.print("\033[K");
            stream.flush();
            showsProgress = false;
        }
    }

    /** Does nothing to a file or a pipe. */
    public synchronized void clearScreen() {
        if (interactive) {
            stream.print("\033[H\033[2J");
        }
    }
}
