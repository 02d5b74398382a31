package aoc.show;

import java.util.Arrays;
import java.util.function.Consumer;

/** The second pass over a picture. It holds the cells, and hands on frames that are spread evenly over the whole. */
public final class FrameCanvas extends DrawingPass {
    private static final int SHORTEST_FRAME_MILLIS = 40;
    private static final int LONGEST_FRAME_MILLIS = 400;
    private static final int USUAL_LENGTH_MILLIS = 8000;

    private final PictureBounds firstPass;
    private final Area bounds;
    private final Palette palette;
    private final char[] symbols;
    private final byte[] inks;
    private final byte backgroundInk;
    private final long shown;
    private Consumer<FrameCanvas> viewer = canvas -> {};
    private long frames;

    /** Of the frames that were counted, at most {@code budget} are handed on. */
    public FrameCanvas(PictureBounds firstPass, int budget) {
        this.firstPass = firstPass;
        bounds = firstPass.bounds();
        palette = firstPass.palette();
        shown = Math.min(budget, firstPass.frames());
        backgroundInk = palette.indexOf(firstPass.colourOf(firstPass.background()));
        symbols = new char[bounds.width() * bounds.height()];
        inks = new byte[symbols.length];
        Arrays.fill(symbols, firstPass.background());
        Arrays.fill(inks, backgroundInk);
    }

    /** The viewer is called on the drawing thread, and must be done with the canvas when it returns. */
    public void onFrame(Consumer<FrameCanvas> each) {
        viewer = each;
    }

    @Override
    void put(long column, int row, char symbol, int colour) {
        int index = index(column, row);
        if (index < 0) {
            throw new IllegalStateException("a picture must draw the same each time, and this one has grown");
        }
        symbols[index] = symbol;
        inks[index] = palette.indexOf(colour);
    }

    @Override
    public void frame() {
        long before = frames++;
        if (shown > 0 && frames <= firstPass.frames() && (before == 0 || slot(before) > slot(before - 1))) {
            viewer.accept(this);
        }
    }

    private long slot(long frame) {
        return frame * shown / firstPass.frames();
    }

    /**
     * How long a frame is shown, which is longer when there are few frames. It is a whole number of hundredths of a
     * second, as a GIF needs.
     */
    public int frameMillis() {
        long even = USUAL_LENGTH_MILLIS / Math.max(1, shown) / 10 * 10;
        return (int) Math.max(SHORTEST_FRAME_MILLIS, Math.min(LONGEST_FRAME_MILLIS, even));
    }

    Area bounds() {
        return bounds;
    }

    /** What a screen shows now. */
    Area view() {
        Area view = followed() != null ? followed() : firstPass.followed();
        if (view == null) {
            return bounds;
        }
        return isHexagonal() ? new Area(view.left(), view.top(), 2 * view.width(), view.height()) : view;
    }

    boolean isHexagonal() {
        return firstPass.hasHexagons();
    }

    Palette palette() {
        return palette;
    }

    byte backgroundInk() {
        return backgroundInk;
    }

    /** Between two hexagons there is a space. */
    char symbol(int column, int row) {
        int index = index(column, row);
        return isHexagonal() && (column + row & 1) != 0 ? ' ' : index < 0 ? firstPass.background() : symbols[index];
    }

    /** A hexagon covers its own column and the next. */
    byte ink(int column, int row) {
        int index = index(isHexagonal() ? column - (column + row & 1) : column, row);
        return index < 0 ? backgroundInk : inks[index];
    }

    private int index(long column, int row) {
        long x = column - bounds.left();
        long y = (long) row - bounds.top();
        return x < 0 || x >= bounds.width() || y < 0 || y >= bounds.height() ? -1 : (int) (y * bounds.width() + x);
    }

    /** Hands on the whole picture as text, a line for each row and a character for each cell. */
    public void lines(Consumer<String> each) {
        char[] line = new char[bounds.width()];
        for (int y = 0; y < bounds.height(); y++) {
            for (int x = 0; x < line.length; x++) {
                line[x] = symbol(bounds.left() + x, bounds.top() + y);
            }
            each.accept(new String(line));
        }
    }
}
