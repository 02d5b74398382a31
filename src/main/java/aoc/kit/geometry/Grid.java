package aoc.kit.geometry;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import aoc.api.Input;
import aoc.api.InputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A rectangle of characters that can be changed, a byte each, with 0,0 at the top left. A cell is reached by a {@link
 * Point}, by x and y, or fastest by its {@link #index}. Grids with the same cells are equal.
 */
public final class Grid {
    private static final int MAX_PADDED_CELLS = 1 << 27;

    private final int width;
    private final int height;
    private final byte[] cells;

    /** A grid of one character. */
    public Grid(int width, int height, char fill) {
        this(width, height, new byte[area(width, height)]);
        Arrays.fill(cells, narrow(fill));
    }

    private Grid(int width, int height, byte[] cells) {
        this.width = width;
        this.height = height;
        this.cells = cells;
    }

    private static int area(int width, int height) {
        if (width < 0 || height < 0) {
            throw new IllegalArgumentException("a grid cannot be " + width + " by " + height);
        }
        return Math.multiplyExact(width, height);
    }

    private static byte narrow(char value) {
        if (value > 0xFF) {
            throw new IllegalArgumentException("a cell holds a character up to U+00FF, not '" + value + "'");
        }
        return (byte) value;
    }

    /** Reads lines of ASCII, and pads short ones with spaces, since an input keeps no trailing ones. */
    public static Grid parse(Input input) {
        List<String> lines = input.lines();
        int width = 0;
        for (String line : lines) {
            width = Math.max(width, line.length());
        }
        if ((long) width * lines.size() > MAX_PADDED_CELLS) {
            throw InputException.tooLarge("a grid may have at most " + MAX_PADDED_CELLS + " cells");
        }
        Grid grid = new Grid(width, lines.size(), ' ');
        for (int y = 0; y < lines.size(); y++) {
            String line = lines.get(y);
            for (int x = 0; x < line.length(); x++) {
                if (line.charAt(x) > '~') {
                    throw input.cursor()
                            .moveTo(input.text().indexOf(line.charAt(x)))
                            .expected("ASCII");
                }
                grid.cells[y * width + x] = (byte) line.charAt(x);
            }
        }
        return grid;
    }

    /**
     * Reads a true rectangle of these ASCII characters.
     *
     * @throws InputException at any other character, or a line of another length
     */
    public static Grid parse(Input input, String allowed) {
        boolean[] isAllowed = new boolean[256];
        for (int i = 0; i < allowed.length(); i++) {
            isAllowed[narrow(allowed.charAt(i)) & 0xFF] = true;
        }
        byte[] text = input.bytes();
        int width = input.cursor().skipToLineEnd().position();
        if (width == 0) {
            throw input.cursor().expected("one of '" + allowed + "'");
        }
        int height = 0;
        for (int start = 0; start < text.length; start += width + 1, height++) {
            int end = endOfRun(text, start, isAllowed);
            if (text[end] != '\n') {
                throw input.cursor().moveTo(end).expected("one of '" + allowed + "'");
            } else if (end - start != width) {
                throw input.errorAt(
                        Math.min(end, start + width),
                        "this row is " + (end - start) + " wide, and the first is " + width);
            }
            System.arraycopy(text, start, text, height * width, width);
        }
        return new Grid(width, height, Arrays.copyOf(text, width * height));
    }

    /**
     * As {@link #parse(Input, String)}, where each of the marks, such as {@code "SE"}, also stands in exactly one cell.
     * {@link #indexOf} and {@link #pointOf} find them.
     */
    public static Grid parse(Input input, String allowed, String marks) {
        Grid grid = parse(input, allowed + marks);
        for (char mark : marks.toCharArray()) {
            int first = input.text().indexOf(mark);
            int second = input.text().indexOf(mark, first + 1);
            if (first < 0) {
                throw input.errorAt(input.text().length(), "the grid ends with no '" + mark + "': it must have one");
            } else if (second >= 0) {
                throw input.errorAt(second, "a second '" + mark + "': the grid must have just one");
            }
        }
        return grid;
    }

    /** Reads a true rectangle of digits. The cells hold the characters, and {@link #digit} gives their values. */
    public static Grid parseDigits(Input input) {
        return parse(input, "0123456789");
    }

    private static int endOfRun(byte[] text, int start, boolean[] isAllowed) {
        int end = start;
        while (end < text.length - 1 && isAllowed[text[end] & 0xFF]) {
            end++;
        }
        return end;
    }

    /** Draws one or more points as {@code #} on {@code .}, cut to the box around them. */
    public static Grid of(Collection<Point> points) {
        Box box = Box.around(points);
        Grid grid = new Grid(Math.toIntExact(box.width()), Math.toIntExact(box.height()), '.');
        for (Point point : points) {
            grid.set(point.minus(box.min()), '#');
        }
        return grid;
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    /** The number of cells, and so one more than the last index. */
    public int size() {
        return cells.length;
    }

    public boolean contains(int x, int y) {
        return x >= 0 && x < width && y >= 0 && y < height;
    }

    public boolean contains(Point point) {
        return contains(point.x(), point.y());
    }

    /** A cell's number in reading order: {@code y * width + x}. */
    public int index(int x, int y) {
        if (!contains(x, y)) {
            throw new IndexOutOfBoundsException(x + "," + y + " is outside a grid of " + width + " by " + height);
        }
        return y * width + x;
    }

    public int index(Point point) {
        return index(point.x(), point.y());
    }

    /** What a step adds to an index. A step over the left or right edge lands in another row: see {@link #framed}. */
    public int offset(Direction direction) {
        return direction.dy() * width + direction.dx();
    }

    /** As {@link #offset(Direction)}. */
    public int offset(Compass direction) {
        return direction.dy() * width + direction.dx();
    }

    /** The {@link #offset(Direction)} of each direction by its ordinal: up, right, down, left. */
    public int[] offsets() {
        return new int[] {-width, 1, width, -1};
    }

    /** The cell with this index. */
    public Point point(int index) {
        return new Point(index % width, index / width);
    }

    public char get(int index) {
        return (char) (cells[index] & 0xFF);
    }

    public char get(int x, int y) {
        return get(index(x, y));
    }

    public char get(Point point) {
        return get(point.x(), point.y());
    }

    /** The cell, or {@code outside} if there is none. */
    public char getOrDefault(Point point, char outside) {
        return contains(point) ? get(point) : outside;
    }

    /** The cell, or {@code outside} if there is none. */
    public char getOrDefault(int x, int y, char outside) {
        return contains(x, y) ? get(y * width + x) : outside;
    }

    /**
     * The value of the digit in a cell.
     *
     * @throws IllegalArgumentException if the cell holds no digit
     */
    public int digit(int index) {
        int value = cells[index] - '0';
        if (value < 0 || value > 9) {
            throw new IllegalArgumentException(point(index) + " holds '" + get(index) + "', which is not a digit");
        }
        return value;
    }

    public int digit(int x, int y) {
        return digit(index(x, y));
    }

    public int digit(Point point) {
        return digit(index(point));
    }

    public void set(int index, char value) {
        cells[index] = narrow(value);
    }

    public void set(int x, int y, char value) {
        set(index(x, y), value);
    }

    public void set(Point point, char value) {
        set(point.x(), point.y(), value);
    }

    /** The first cell in reading order that holds this. */
    public Optional<Point> find(char value) {
        int index = indexOf(value);
        return index < 0 ? Optional.empty() : Optional.of(point(index));
    }

    /** The index of the first cell that holds this, or -1. */
    public int indexOf(char value) {
        for (int i = 0; i < cells.length; i++) {
            if (get(i) == value) {
                return i;
            }
        }
        return -1;
    }

    /**
     * As {@link #find}, for a mark that must be there.
     *
     * @throws InputException if no cell holds it
     */
    public Point pointOf(char mark) {
        return find(mark).orElseThrow(() -> new InputException("the grid has no '" + mark + "'"));
    }

    /** Every cell that holds this, in reading order. */
    public List<Point> findAll(char value) {
        List<Point> found = new ArrayList<>();
        for (int i = 0; i < cells.length; i++) {
            if (get(i) == value) {
                found.add(point(i));
            }
        }
        return found;
    }

    public int count(char value) {
        int count = 0;
        for (int i = 0; i < cells.length; i++) {
            count += get(i) == value ? 1 : 0;
        }
        return count;
    }

    /** Every cell in reading order. */
    public Stream<Point> points() {
        return IntStream.range(0, cells.length).mapToObj(this::point);
    }

    /** The cells that share a side with this one, clockwise from up. */
    public List<Point> neighbours(Point point) {
        return inside(point.neighbours());
    }

    /** The cells that share a side or a corner with this one, clockwise from up. */
    public List<Point> surrounding(Point point) {
        return inside(point.surrounding());
    }

    private List<Point> inside(List<Point> points) {
        List<Point> inside = new ArrayList<>(points.size());
        for (Point point : points) {
            if (contains(point)) {
                inside.add(point);
            }
        }
        return inside;
    }

    public String row(int y) {
        return new String(cells, Objects.checkIndex(y, height) * width, width, ISO_8859_1);
    }

    /** A column, from the top down. */
    public String column(int x) {
        Objects.checkIndex(x, width);
        byte[] column = new byte[height];
        for (int y = 0; y < height; y++) {
            column[y] = cells[y * width + x];
        }
        return new String(column, ISO_8859_1);
    }

    public Grid copy() {
        return new Grid(width, height, cells.clone());
    }

    /** A copy with a border one cell thick, which spares a search its bounds checks. */
    public Grid framed(char border) {
        Grid framed = new Grid(width + 2, height + 2, border);
        for (int y = 0; y < height; y++) {
            System.arraycopy(cells, y * width, framed.cells, (y + 1) * framed.width + 1, width);
        }
        return framed;
    }

    /** A copy after a quarter turn clockwise. */
    public Grid turnRight() {
        byte[] turned = new byte[cells.length];
        for (int i = 0; i < cells.length; i++) {
            turned[i % width * height + height - 1 - i / width] = cells[i];
        }
        return new Grid(height, width, turned);
    }

    /** A copy whose rows are this grid's columns. */
    public Grid transpose() {
        byte[] transposed = new byte[cells.length];
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                transposed[x * height + y] = cells[y * width + x];
            }
        }
        return new Grid(height, width, transposed);
    }

    /** A copy with left and right exchanged. */
    public Grid mirror() {
        byte[] mirrored = new byte[cells.length];
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                mirrored[y * width + x] = cells[y * width + width - 1 - x];
            }
        }
        return new Grid(width, height, mirrored);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Grid grid
                && width == grid.width
                && height == grid.height
                && Arrays.equals(cells, grid.cells);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(cells) + width;
    }

    /** The rows, with no final newline. */
    @Override
    public String toString() {
        StringBuilder text = new StringBuilder(cells.length + height);
        for (int y = 0; y < height; y++) {
            text.append(y > 0 ? "\n" : "").append(row(y));
        }
        return text.toString();
    }
}
