package aoc.kit.geometry;

import java.util.Arrays;
import java.util.Objects;

/**
 * A rectangle of bits that can be changed, with 0,0 at the top left. A cell outside it is an {@link
 * IndexOutOfBoundsException}. Grids with the same cells are equal.
 *
 * <p>To work on 64 cells at once, read and write a row's words: cell x is bit {@code x % 64} of word {@code x / 64}.
 */
public final class BitGrid {
    private final int width;
    private final int height;
    private final int wordsPerRow;

    /** Row after row. The bits beyond the width are always 0. */
    private final long[] words;

    /** A grid with every cell clear. */
    public BitGrid(int width, int height) {
        if (width < 0 || height < 0) {
            throw new IllegalArgumentException("a grid cannot be " + width + " by " + height);
        }
        this.width = width;
        this.height = height;
        wordsPerRow = (width + 63) >>> 6;
        words = new long[Math.multiplyExact(wordsPerRow, height)];
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    /** Whether the cell is inside the grid, set or not. */
    public boolean contains(int x, int y) {
        return x >= 0 && x < width && y >= 0 && y < height;
    }

    public boolean contains(Point point) {
        return contains(point.x(), point.y());
    }

    public boolean get(int x, int y) {
        return (words[wordOf(x, y)] & 1L << x) != 0;
    }

    public boolean get(Point point) {
        return get(point.x(), point.y());
    }

    public void set(int x, int y) {
        words[wordOf(x, y)] |= 1L << x;
    }

    public void set(Point point) {
        set(point.x(), point.y());
    }

    public void clear(int x, int y) {
        words[wordOf(x, y)] &= ~(1L << x);
    }

    public void clear(Point point) {
        clear(point.x(), point.y());
    }

    /** Clears every cell. */
    public void clear() {
        Arrays.fill(words, 0);
    }

    /** The number of cells that are set. */
    public long count() {
        long count = 0;
        for (long word : words) {
            count += Long.bitCount(word);
        }
        return count;
    }

    public int wordsPerRow() {
        return wordsPerRow;
    }

    /** The 64 cells of row y from {@code x = 64 * index}, with the leftmost as the lowest bit. */
    public long word(int index, int y) {
        return words[wordAt(index, y)];
    }

    /** Replaces a {@link #word}. Bits beyond the width are dropped. */
    public void setWord(int index, int y, long bits) {
        words[wordAt(index, y)] = index == wordsPerRow - 1 ? bits & -1L >>> -width : bits;
    }

    public BitGrid copy() {
        BitGrid copy = new BitGrid(width, height);
        System.arraycopy(words, 0, copy.words, 0, words.length);
        return copy;
    }

    private int wordOf(int x, int y) {
        if (!contains(x, y)) {
            throw new IndexOutOfBoundsException(x + "," + y + " is outside a grid of " + width + " by " + height);
        }
        return y * wordsPerRow + (x >> 6);
    }

    private int wordAt(int index, int y) {
        return Objects.checkIndex(y, height) * wordsPerRow + Objects.checkIndex(index, wordsPerRow);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof BitGrid grid
                && width == grid.width
                && height == grid.height
                && Arrays.equals(words, grid.words);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(words) + width;
    }

    /** A line for each row, with {@code #} for a set cell and {@code .} for a clear one. */
    @Override
    public String toString() {
        StringBuilder text = new StringBuilder();
        for (int y = 0; y < height; y++) {
            text.append(y == 0 ? "" : "\n");
            for (int x = 0; x < width; x++) {
                text.append(get(x, y) ? '#' : '.');
            }
        }
        return text.toString();
    }
}
