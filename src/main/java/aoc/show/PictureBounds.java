package aoc.show;

import aoc.api.InputException;
import java.util.BitSet;

/** The first pass over a picture, which keeps only its bounds, its colours and how many frames it has. */
public final class PictureBounds extends DrawingPass {
    private static final long MOST_CELLS = 16_000_000;

    private final BitSet colours = new BitSet();
    private long left = Long.MAX_VALUE;
    private long right = Long.MIN_VALUE;
    private long top = Long.MAX_VALUE;
    private long bottom = Long.MIN_VALUE;
    private long frames;

    /** Nothing is known until a picture has drawn on it. */
    public PictureBounds() {}

    @Override
    void put(long column, int row, char symbol, int colour) {
        colours.set(colour);
        if (column < left || column > right || row < top || row > bottom) {
            left = Math.min(left, column);
            right = Math.max(right, column);
            top = Math.min(top, row);
            bottom = Math.max(bottom, row);
            limit(right - left + 1, bottom - top + 1);
        }
    }

    @Override
    public void follow(int x, int y, int width, int height) {
        limit(width, height);
        super.follow(x, y, width, height);
    }

    private static void limit(long width, long height) {
        if ((double) width * height > MOST_CELLS) {
            throw InputException.tooLarge(
                    "a picture may cover 16 million cells, and this one is at least " + width + " by " + height);
        }
    }

    @Override
    public void frame() {
        frames++;
    }

    public boolean isBlank() {
        return left > right;
    }

    long frames() {
        return frames;
    }

    Area bounds() {
        return new Area((int) left, (int) top, (int) (right - left + 1), (int) (bottom - top + 1));
    }

    Palette palette() {
        return new Palette(colourOf(background()), colours);
    }
}
