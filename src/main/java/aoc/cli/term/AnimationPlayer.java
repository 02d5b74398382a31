package aoc.cli.term;

import aoc.show.FrameCanvas;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;

/**
 * Plays frames on the terminal's second screen. Nothing is ever erased: each frame is one write over the lines that
 * changed, so it cannot flicker. The screen and cursor are put back on {@link #close}, and on a signal.
 */
public final class AnimationPlayer implements AutoCloseable {
    private static final String ENTER = "\033[?1049h\033[?25l\033[2J";
    private static final String LEAVE = "\033[0m\033[?25h\033[?1049l";

    private final PrintStream out;
    private final TerminalView view;
    private List<String> onScreen = List.of();
    private long due = System.nanoTime();
    private boolean closed;

    public AnimationPlayer(PrintStream out, TerminalView view) {
        this.out = out;
        this.view = view;
        Runtime.getRuntime().addShutdownHook(new Thread(this::close));
        write(ENTER);
    }

    /** Shows a frame once the last has had its time. */
    public void show(FrameCanvas canvas) {
        List<String> lines = new ArrayList<>(view.lines(canvas));
        lines.add(canvas.caption().substring(0, Math.min(canvas.caption().length(), view.columns() - 1)) + "\033[K");
        StringBuilder changes = new StringBuilder();
        for (int row = 0; row < lines.size(); row++) {
            if (row >= onScreen.size() || !lines.get(row).equals(onScreen.get(row))) {
                changes.append("\033[").append(row + 1).append(";1H").append(lines.get(row));
            }
        }
        onScreen = lines;
        LockSupport.parkNanos(due - System.nanoTime());
        due = System.nanoTime() + canvas.frameMillis() * 1_000_000L;
        // A terminal that knows this mode holds the frame back until all of it has come.
        write("\033[?2026h" + changes + "\033[?2026l");
    }

    private synchronized void write(String text) {
        if (!closed) {
            out.print(text);
            out.flush();
        }
    }

    @Override
    public synchronized void close() {
        write(LEAVE);
        closed = true;
    }
}
