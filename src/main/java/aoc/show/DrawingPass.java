package aoc.show;

import aoc.api.Canvas;
import java.util.Arrays;

/** What every pass over a picture does alike: choosing colours, and placing hexagons. */
public abstract sealed class DrawingPass implements Canvas permits PictureBounds, FrameCanvas {
    /** The night sky of the puzzles' site. */
    static final int NIGHT = 0x0F0F23;

    private static final int UNSET = -1;
    private static final int WHITE = 0xFFFFFF;
    private static final int[] PICKED = {
        0xF2C14E, 0x4EA8DE, 0xEF476F, 0x57CC99, 0xC77DFF, 0xF78C6B, 0x80FFDB, 0xFF99C8, 0xB5E48C, 0x7B8CDE, 0xE9D8A6
    };

    private final int[] colours = new int[Character.MAX_VALUE + 1];
    private int picked;
    private char background = '.';
    private boolean hexagons;
    private Area followed;
    private String caption = "";

    DrawingPass() {
        Arrays.fill(colours, UNSET);
        colours['.'] = NIGHT;
        colours[' '] = NIGHT;
        colours['#'] = 0xA8ADBD;
    }

    /** Draws one cell. Hexagons lie in every other column, and each row is set off by one from the last. */
    abstract void put(long column, int row, char symbol, int colour);

    @Override
    public final void set(int x, int y, char symbol) {
        set(x, y, symbol, colourOf(symbol));
    }

    @Override
    public final void set(int x, int y, char symbol, int colour) {
        put(hexagons ? 2L * x + y : x, y, Character.isISOControl(symbol) ? '?' : symbol, colour & WHITE);
    }

    final int colourOf(char symbol) {
        if (colours[symbol] == UNSET) {
            colours[symbol] = symbol == background ? NIGHT : PICKED[picked++ % PICKED.length];
        }
        return colours[symbol];
    }

    @Override
    public final void colour(char symbol, int colour) {
        colours[symbol] = colour & WHITE;
    }

    @Override
    public final void background(char symbol) {
        background = symbol;
    }

    final char background() {
        return background;
    }

    @Override
    public final void hexagons() {
        hexagons = true;
    }

    final boolean hasHexagons() {
        return hexagons;
    }

    @Override
    public void follow(int x, int y, int width, int height) {
        if (width < 1 || height < 1 || followed != null && (width != followed.width() || height != followed.height())) {
            throw new IllegalArgumentException("the followed rectangle must keep one size, of at least 1 by 1");
        }
        followed = new Area(hexagons ? 2 * x + y : x, y, width, height);
    }

    /** Null while the whole picture is shown. */
    final Area followed() {
        return followed;
    }

    @Override
    public final void caption(String text) {
        caption = text;
    }

    /** On one line, with nothing that a terminal would obey. */
    public final String caption() {
        return caption.replaceAll("\\p{Cc}+", " ");
    }
}
