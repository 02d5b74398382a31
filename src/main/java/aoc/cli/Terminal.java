package aoc.cli;

import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;

/** Standard output or standard error, and what it can show. */
final class Terminal {
    private final PrintStream stream;
    private final boolean interactive;
    private final boolean colour;
    private final boolean unicode;
    private volatile boolean showsProgress;

    Terminal(PrintStream stream, boolean interactive, boolean colour, boolean unicode) {
        this.stream = stream;
        this.interactive = interactive;
        this.colour = colour;
        this.unicode = unicode;
    }

    PrintStream stream() {
        return stream;
    }

    /** Whether a person is looking at it, so that it can be redrawn. */
    boolean interactive() {
        return interactive;
    }

    boolean colour() {
        return colour;
    }

    boolean unicode() {
        return unicode;
    }

    String paint(Style style, String text) {
        return colour ? style.apply(text) : text;
    }

    /** The first where the terminal is UTF-8, else the second. */
    String symbol(String fancy, String ascii) {
        return unicode ? fancy : ascii;
    }

    void line(String text) {
        clearProgress();
        stream.println(text);
    }

    void line(Style style, String text) {
        line(paint(style, text));
    }

    /** Asks a question, leaving the cursor after it. */
    void prompt(String text) {
        clearProgress();
        stream.print(paint(Style.BOLD, text) + " ");
        stream.flush();
    }

    /** Shows a line that the next output replaces. Nothing is written to a pipe or a file. */
    void progress(String text) {
        if (interactive) {
            stream.print("\r\033[K" + paint(Style.DIM, text) + "\r");
            stream.flush();
            showsProgress = true;
        }
    }

    /** A stream onto this for what a day prints, which takes a line of progress away first. */
    PrintStream forDays() {
        OutputStream clearing = new OutputStream() {
            @Override
            public void write(int oneByte) {
                write(new byte[] {(byte) oneByte}, 0, 1);
            }

            @Override
            public void write(byte[] bytes, int offset, int length) {
                clearProgress();
                stream.write(bytes, offset, length);
            }
        };
        return new PrintStream(clearing, true, unicode ? StandardCharsets.UTF_8 : StandardCharsets.US_ASCII);
    }

    void clearProgress() {
        if (showsProgress) {
            stream.print("\033[K");
            stream.flush();
            showsProgress = false;
        }
    }
}
