package aoc.why.shapes;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** A block read as a grid: rows of one width. */
record Board(List<String> rows) {
    static final int LEAST_SIDE = 3;
    private static final int MOST_MARKS = 4;

    static boolean isRectangle(List<String> rows) {
        return !rows.isEmpty()
                && rows.stream().allMatch(row -> row.length() == rows.get(0).length());
    }

    /** Tells a picture from a list of words, or a table, whose lines happen to be equally long. */
    static boolean isPicture(List<String> rows) {
        if (rows.size() < LEAST_SIDE || !isRectangle(rows)) {
            return false;
        }
        Board board = new Board(rows);
        long letters = board.cells().chars().filter(Character::isLetterOrDigit).count();
        boolean ruled = IntStream.range(1, board.width() - 1)
                .mapToObj(board::column)
                .anyMatch(column -> !Character.isLetterOrDigit(column.charAt(0))
                        && column.chars().distinct().count() == 1);
        return board.width() >= LEAST_SIDE
                && board.height() <= 12 * board.width()
                && !(ruled && letters * 6 > board.cells().length());
    }

    int width() {
        return rows.get(0).length();
    }

    int height() {
        return rows.size();
    }

    String cells() {
        return String.join("", rows);
    }

    Board withCells(CharSequence cells) {
        return new Board(IntStream.range(0, height())
                .mapToObj(y -> cells.subSequence(y * width(), (y + 1) * width()).toString())
                .toList());
    }

    char background() {
        Map<Character, Integer> counts = counts();
        return counts.containsKey('.')
                ? '.'
                : Collections.max(counts.entrySet(), Map.Entry.comparingByValue())
                        .getKey();
    }

    /** What a smaller grid may have to share with this one: its proportions, its walls and its single marks. */
    Set<String> traits() {
        Set<String> traits = new HashSet<>(List.of("exactly wide " + width(), "exactly high " + height()));
        if (width() == height()) {
            traits.add("square");
        }
        if (width() % 2 == 1 && height() % 2 == 1) {
            traits.add("exactly odd sides");
        }
        List<String> sides = sides();
        for (int side = 0; side < sides.size(); side++) {
            String cells = sides.get(side);
            if (isWall(cells)) {
                traits.add("side " + side + " is " + squeeze(cells, 4).replaceAll("(.)\\1+", "$1"));
            }
        }
        String cells = cells();
        for (char mark : singles()) {
            int x = cells.indexOf(mark) % width();
            int y = cells.indexOf(mark) / width();
            traits.add("one " + mark);
            traits.add("exactly " + mark + " across " + place(x, width()));
            traits.add("exactly " + mark + " down " + place(y, height()));
        }
        traits.removeIf(trait -> trait.endsWith("anywhere"));
        return traits;
    }

    Board without(Span rowSpan, Span columnSpan) {
        return new Board(rowSpan.cutFrom(rows).stream().map(columnSpan::cutFrom).toList());
    }

    Board transposed() {
        return new Board(IntStream.range(0, width()).mapToObj(this::column).toList());
    }

    Board crop(int left, int top, int width, int height) {
        return new Board(rows.subList(top, top + height).stream()
                .map(row -> row.substring(left, left + width))
                .toList());
    }

    /** Gives this part of {@code whole} the walls that it lost, and the single marks, at their places to scale. */
    Board mendedLike(Board whole) {
        StringBuilder cells = new StringBuilder(cells());
        List<String> sides = whole.sides();
        int[] starts = {0, (height() - 1) * width(), 0, width() - 1};
        for (int side = 0; side < sides.size(); side++) {
            if (isWall(sides.get(side))) {
                String wall = squeeze(sides.get(side), side < 2 ? width() : height());
                for (int i = 0; i < wall.length(); i++) {
                    cells.setCharAt(starts[side] + i * (side < 2 ? 1 : width()), wall.charAt(i));
                }
            }
        }
        String wholeCells = whole.cells();
        List<Character> marks = whole.singles();
        for (char mark : marks.size() <= MOST_MARKS ? marks : List.<Character>of()) {
            int at = wholeCells.indexOf(mark);
            if (cells.indexOf(String.valueOf(mark)) < 0) {
                int x = scale(at % whole.width(), whole.width(), width());
                cells.setCharAt(scale(at / whole.width(), whole.height(), height()) * width() + x, mark);
            }
        }
        return withCells(cells);
    }

    private static String place(int at, int size) {
        if (2 * at + 1 == size) {
            return "middle";
        }
        if (at < 2) {
            return "from the start " + at;
        }
        return size - at <= 2 ? "from the end " + (size - at) : "anywhere";
    }

    private static int scale(int at, int oldSize, int size) {
        if (at < 2 || oldSize - at <= 2) {
            return Math.max(0, Math.min(size - 1, at < 2 ? at : size - (oldSize - at)));
        }
        return Math.min(size - 1, Math.max(1, Math.min(size - 2, (2 * at + 1) * size / (2 * oldSize))));
    }

    /** One character throughout, but for doors near the ends. */
    private static boolean isWall(String side) {
        if (side.length() < 5) {
            return side.charAt(0) == side.charAt(side.length() - 1);
        }
        return side.charAt(0) == side.charAt(side.length() - 1)
                && side.substring(2, side.length() - 2).chars().allMatch(c -> c == side.charAt(0));
    }

    /** The two ends of a side, together of the given length at most. */
    private static String squeeze(String side, int length) {
        return side.length() <= length
                ? side
                : side.substring(0, (length + 1) / 2) + side.substring(side.length() - length / 2);
    }

    private List<String> sides() {
        return List.of(rows.get(0), rows.get(height() - 1), column(0), column(width() - 1));
    }

    private String column(int x) {
        StringBuilder column = new StringBuilder();
        rows.forEach(row -> column.append(row.charAt(x)));
        return column.toString();
    }

    private List<Character> singles() {
        return counts().entrySet().stream()
                .filter(e -> e.getValue() == 1)
                .map(Map.Entry::getKey)
                .toList();
    }

    private Map<Character, Integer> counts() {
        Map<Character, Integer> counts = new TreeMap<>();
        cells().chars().forEach(c -> counts.merge((char) c, 1, Integer::sum));
        return counts;
    }
}
