package aoc.kit.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * A rectangle of bits that can be changed, with 0,0 at the top left. A cell outside it is an {@link
 * IndexOutOfBoundsException}. Grids with the same cells are equal.
 *
 * <p>The whole-grid operations, such as {@link #and} and {@link #setToShifted}, work on 64 cells or more at once. They
 * change this grid and return it, so they chain and allocate nothing; start from a {@link #copy} to keep the original.
 * The other grid may be this one. It must be of the same size, or an {@link IllegalArgumentException} is thrown.
 *
 * <p>For an operation of your own, read and write a row's words: cell x is bit {@code x % 64} of word {@code x / 64}.
 */
public final class BitGrid {
    private final int width;
    private final int height;
    private final int wordsPerRow;

    /**
     * Upright strips of 64 columns, each from top to bottom, so that a sideways shift treats every word of a strip
     * alike and the JIT can use vector instructions. The bits beyond the width are always 0.
     */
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

    /** A grid of the same size, with the cells set that hold this character. */
    public static BitGrid of(Grid grid, char value) {
        BitGrid bits = new BitGrid(grid.width(), grid.height());
        for (int strip = 0; strip < bits.wordsPerRow; strip++) {
            int length = Math.min(64, bits.width - 64 * strip);
            for (int y = 0; y < bits.height; y++) {
                int first = grid.index(64 * strip, y);
                long word = 0;
                for (int x = length - 1; x >= 0; x--) {
                    word = word << 1 | ((grid.get(first + x) ^ value) - 1) >>> 31; // 1 if equal, with no branch.
                }
                bits.words[strip * bits.height + y] = word;
            }
        }
        return bits;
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

    /** Whether no cell is set. */
    public boolean isEmpty() {
        for (long word : words) {
            if (word != 0) {
                return false;
            }
        }
        return true;
    }

    /** The cells that are set, in reading order. */
    public List<Point> points() {
        List<Point> points = new ArrayList<>();
        for (int y = 0; y < height; y++) {
            for (int strip = 0; strip < wordsPerRow; strip++) {
                for (long rest = word(strip, y); rest != 0; rest &= rest - 1) {
                    points.add(new Point(64 * strip + Long.numberOfTrailingZeros(rest), y));
                }
            }
        }
        return points;
    }

    /** The smallest box around the cells that are set, if any is. */
    public Optional<Box> bounds() {
        int left = width;
        int right = -1;
        int top = height;
        int bottom = -1;
        for (int strip = 0; strip < wordsPerRow; strip++) {
            int start = strip * height;
            long columns = 0;
            for (int i = start; i < start + height; i++) {
                columns |= words[i];
            }
            if (columns != 0) {
                left = Math.min(left, 64 * strip + Long.numberOfTrailingZeros(columns));
                right = 64 * strip + 63 - Long.numberOfLeadingZeros(columns);
                for (int y = 0; y < top; y++) {
                    top = words[start + y] != 0 ? y : top;
                }
                for (int y = height - 1; y > bottom; y--) {
                    bottom = words[start + y] != 0 ? y : bottom;
                }
            }
        }
        return right < 0 ? Optional.empty() : Optional.of(new Box(new Point(left, top), new Point(right, bottom)));
    }

    /** A new grid of the cells in a box. The box may reach outside, where cells are clear, so this also adds margins. */
    public BitGrid crop(Box box) {
        return new BitGrid(Math.toIntExact(box.width()), Math.toIntExact(box.height()))
                .orShifted(this, -(long) box.min().x(), -(long) box.min().y());
    }

    /** Keeps only the cells that are also set in the other. */
    public BitGrid and(BitGrid other) {
        long[] theirs = sameSize(other).words;
        for (int i = 0; i < words.length; i++) {
            words[i] &= theirs[i];
        }
        return this;
    }

    /** Sets the cells that are set in the other. */
    public BitGrid or(BitGrid other) {
        long[] theirs = sameSize(other).words;
        for (int i = 0; i < words.length; i++) {
            words[i] |= theirs[i];
        }
        return this;
    }

    /** Flips the cells that are set in the other. */
    public BitGrid xor(BitGrid other) {
        long[] theirs = sameSize(other).words;
        for (int i = 0; i < words.length; i++) {
            words[i] ^= theirs[i];
        }
        return this;
    }

    /** Clears the cells that are set in the other. */
    public BitGrid andNot(BitGrid other) {
        long[] theirs = sameSize(other).words;
        for (int i = 0; i < words.length; i++) {
            words[i] &= ~theirs[i];
        }
        return this;
    }

    /** Flips every cell. */
    public BitGrid not() {
        for (int i = 0; i < words.length; i++) {
            words[i] = ~words[i];
        }
        return clearBeyondWidth();
    }

    /** Makes this grid equal to the other. */
    public BitGrid setTo(BitGrid other) {
        System.arraycopy(sameSize(other).words, 0, words, 0, words.length);
        return this;
    }

    /** Makes this grid the other with each cell moved by dx and dy. Cells that leave the grid are lost. */
    public BitGrid setToShifted(BitGrid other, long dx, long dy) {
        BitGrid unchanged = apart(sameSize(other));
        long[] source = unchanged.words;
        if (dx == 0 && dy > -height && dy < height) {
            return setToShiftedUpright(source, (int) dy);
        } else if (dy == 0 && dx != 0 && dx > -64 && dx < 64 && width > 0) {
            return dx > 0 ? setToShiftedRight(source, (int) dx) : setToShiftedLeft(source, (int) -dx);
        }
        clear();
        return orShifted(unchanged, dx, dy);
    }

    /** Makes this grid the other with each cell moved so many steps; a negative number moves it the opposite way. */
    public BitGrid setToShifted(BitGrid other, Direction way, int steps) {
        return setToShifted(other, (long) way.dx() * steps, (long) way.dy() * steps);
    }

    /** Makes this grid the other with each cell moved by dx and dy. Cells that leave come back on the far side. */
    public BitGrid setToWrapped(BitGrid other, long dx, long dy) {
        BitGrid source = apart(sameSize(other));
        if (words.length == 0) {
            return this;
        }
        int right = dx == 0 ? 0 : Math.floorMod(dx, width);
        int down = dy == 0 ? 0 : Math.floorMod(dy, height);
        if (right == 0) {
            for (int start = 0; start < words.length; start += height) {
                System.arraycopy(source.words, start, words, start + down, height - down);
                System.arraycopy(source.words, start + height - down, words, start, down);
            }
            return this;
        }
        clear();
        orShifted(source, right, down).orShifted(source, right - width, down);
        return orShifted(source, right, down - height).orShifted(source, right - width, down - height);
    }

    /** Sets each cell of the other, moved by dx and dy, that lands in this grid. The other may be of any size. */
    public BitGrid orShifted(BitGrid other, long dx, long dy) {
        if (dx >= width || dx <= -other.width || dy >= height || dy <= -other.height) {
            return this;
        }
        long[] source = apart(other).words;
        int top = (int) Math.max(0, dy);
        int rows = (int) Math.min(height, other.height + dy) - top;
        int bits = (int) (dx & 63);
        for (int strip = 0; strip < wordsPerRow; strip++) {
            // A word gets its high bits from one strip of the other, and its low bits from the strip before that.
            int high = strip - (int) (dx >> 6);
            int from = high * other.height + (int) (top - dy);
            int to = strip * height + top;
            long inside = strip == wordsPerRow - 1 ? -1L >>> -width : -1L;
            if (high >= 0 && high < other.wordsPerRow) {
                orRotated(source, from, to, rows, bits, inside & -1L << bits);
            }
            if (high > 0 && high <= other.wordsPerRow) {
                orRotated(source, from - other.height, to, rows, bits, inside & ~(-1L << bits));
            }
        }
        return this;
    }

    private void orRotated(long[] source, int from, int to, int rows, int bits, long mask) {
        for (int i = 0; mask != 0 && i < rows; i++) {
            words[to + i] |= Long.rotateLeft(source[from + i], bits) & mask;
        }
    }

    private BitGrid setToShiftedUpright(long[] source, int dy) {
        int rows = Math.abs(dy);
        if (words.length > 0) {
            System.arraycopy(source, Math.max(0, -dy), words, Math.max(0, dy), words.length - rows);
        }
        for (int start = dy > 0 ? 0 : height - rows; start < words.length; start += height) {
            Arrays.fill(words, start, start + rows, 0);
        }
        return this;
    }

    // These two first copy each word's neighbour to the word's own index: JDK 17 vectorises only loops of one index.

    private BitGrid setToShiftedRight(long[] source, int bits) {
        Arrays.fill(words, 0, height, 0);
        System.arraycopy(source, 0, words, height, words.length - height);
        for (int i = 0; i < words.length; i++) {
            words[i] = source[i] << bits | words[i] >>> 64 - bits;
        }
        return clearBeyondWidth();
    }

    private BitGrid setToShiftedLeft(long[] source, int bits) {
        System.arraycopy(source, height, words, 0, words.length - height);
        Arrays.fill(words, words.length - height, words.length, 0);
        for (int i = 0; i < words.length; i++) {
            words[i] = source[i] >>> bits | words[i] << 64 - bits;
        }
        return this;
    }

    private BitGrid clearBeyondWidth() {
        if (width % 64 != 0) {
            long inside = -1L >>> -width;
            for (int i = words.length - height; i < words.length; i++) {
                words[i] &= inside;
            }
        }
        return this;
    }

    private BitGrid sameSize(BitGrid other) {
        if (other.width != width || other.height != height) {
            throw new IllegalArgumentException("a grid of " + width + " by " + height
                    + " cannot be combined with one of " + other.width + " by " + other.height);
        }
        return other;
    }

    /** The other grid, in words that can be read while this one's are written. */
    private BitGrid apart(BitGrid other) {
        return other == this ? copy() : other;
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
        return (x >> 6) * height + y;
    }

    private int wordAt(int index, int y) {
        return Objects.checkIndex(index, wordsPerRow) * height + Objects.checkIndex(y, height);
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
