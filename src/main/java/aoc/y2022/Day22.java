package aoc.y2022;

import aoc.api.Cursor;
import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import java.util.Arrays;

/**
 * Follows a path over a board whose edges are joined, first straight across and then as a cube.
 *
 * <p>The parts differ only in where a step off the edge leads. To fold any net, give the first face a place in space:
 * the axis that it looks out along, and the axis of each of its four facings. Going over an edge tips these a quarter
 * turn, which places the next face, and so on through the net.
 *
 * <pre>
 *          ^ out
 *    ------+------&gt; ahead
 *                 |
 *                 +--&gt; the next face looks out along the old "ahead",
 *                 |
 *                 v    and its "ahead" is against the old "out"
 * </pre>
 *
 * <p>The same rule finds the face behind a cut edge, and the facing on it. A walker's distance from the side on their
 * left is the same before and after, which gives the tile.
 *
 * <p>Every step can be undone, so a move that meets no wall comes back to where it began, and whole laps are skipped.
 * A move thus takes at most two laps, whatever its number. Part 1 takes a board of any shape, and wraps within the
 * unbroken run of tiles that the walker is on. The board's rectangle may hold 2^26 cells.
 */
@Title("Monkey Map")
public final class Day22 implements Solution<Day22.Notes> {
    private static final int MAX_CELLS = 1 << 26;

    private static final int RIGHT = 0;
    private static final int DOWN = 1;
    private static final int LEFT = 2;
    private static final int UP = 3;

    private static final byte OFF = 0;
    private static final byte OPEN = '.';
    private static final byte WALL = '#';

    /** The board, and the path as moves: before move {@code i} the walker turns right {@code turns[i]} times. */
    public record Notes(Board board, byte[] turns, long[] distances) {}

    /**
     * The tiles, row by row, in a frame of empty cells, so that rows and columns count from 1. A pose is a cell and a
     * facing, as {@code 4 * cell + facing}.
     */
    public record Board(byte[] tiles, int width, int start, int area) {
        int step(int facing) {
            return (facing % 2 == 0 ? 1 : width) * (facing < LEFT ? 1 : -1);
        }
    }

    @Override
    public Notes parse(Input input) {
        Cursor cursor = input.cursor();
        Board board = readBoard(input, cursor);
        byte[] turns = new byte[(input.text().length() - cursor.position()) / 2 + 2];
        long[] distances = new long[turns.length];
        if (cursor.atDigit()) {
            distances[0] = cursor.nextLong();
        } else if (cursor.peek() != 'L' && cursor.peek() != 'R') {
            throw cursor.expected("a path such as 10R5");
        }
        int moves = 1;
        for (; !cursor.atLineEnd(); moves++) {
            char turn = cursor.peek();
            if ((turn == 'L') == (turn == 'R')) {
                throw cursor.expected("'L' or 'R'");
            }
            cursor.next();
            turns[moves] = (byte) (turn == 'R' ? 1 : 3);
            if (cursor.atDigit()) {
                distances[moves] = cursor.nextLong();
            } else if (!cursor.atLineEnd()) {
                throw cursor.expected("a number of tiles");
            }
        }
        if (cursor.endLine().hasNext()) {
            throw cursor.skipWhitespace().expected("nothing after the path");
        }
        return new Notes(board, Arrays.copyOf(turns, moves), Arrays.copyOf(distances, moves));
    }

    /** Leaves the cursor at the path. */
    private static Board readBoard(Input input, Cursor cursor) {
        String text = input.text();
        int rows = 0;
        int columns = 0;
        int end = 0;
        for (int lineEnd; (lineEnd = text.indexOf('\n', end)) > end; end = lineEnd + 1) {
            rows++;
            columns = Math.max(columns, lineEnd - end);
        }
        int width = columns + 2;
        if ((rows + 2L) * width > MAX_CELLS) {
            throw InputException.tooLarge("the board's rectangle may hold " + MAX_CELLS + " cells");
        }
        byte[] bytes = input.bytes();
        byte[] tiles = new byte[(rows + 2) * width];
        int area = 0;
        for (int row = 1, from = 0; row <= rows; row++) {
            int to = text.indexOf('\n', from);
            area += readRow(bytes, from, to, tiles, row * width + 1 - from, cursor);
            from = to + 1;
        }
        if (!text.startsWith("\n", end)) {
            throw cursor.moveTo(end).error("expected a board, an empty line and a path");
        }
        int start = text.indexOf(OPEN);
        if (start < 0 || start > text.indexOf('\n')) {
            throw cursor.moveTo(0).error("the top row needs an open tile to start on");
        }
        cursor.moveTo(end).skipWhitespace();
        return new Board(tiles, width, width + 1 + start, area);
    }

    /** Returns the number of tiles in the row. */
    private static int readRow(byte[] bytes, int from, int to, byte[] tiles, int offset, Cursor cursor) {
        int area = 0;
        for (int i = from; i < to; i++) {
            byte tile = bytes[i];
            if ((tile - OPEN) * (tile - WALL) == 0) { // One test, which random walls cannot make unpredictable.
                tiles[offset + i] = tile;
                area++;
            } else if (tile != ' ') {
                throw cursor.moveTo(i).expected("'.', '#' or a space");
            }
        }
        return area;
    }

    @Override
    public Long part1(Notes notes) {
        return password(notes, new Flat(notes.board));
    }

    @Override
    public Long part2(Notes notes) {
        return password(notes, new Cube(notes.board));
    }

    private static long password(Notes notes, Edges edges) {
        Board board = notes.board;
        int pose = 4 * board.start + RIGHT;
        for (int i = 0; i < notes.turns.length; i++) {
            pose = move(board, edges, (pose & ~3) | ((pose + notes.turns[i]) & 3), notes.distances[i]);
        }
        int cell = pose / 4;
        return 1000L * (cell / board.width) + 4L * (cell % board.width) + pose % 4;
    }

    /** The pose after going straight on for a distance, or up to a wall. */
    static int move(Board board, Edges edges, int pose, long distance) {
        byte[] tiles = board.tiles;
        int cell = pose >> 2;
        int facing = pose & 3;
        int step = board.step(facing);
        int firstCrossing = -1;
        long leftAtFirstCrossing = 0;
        for (long left = distance; left > 0; left--) {
            byte ahead = tiles[cell + step];
            if (ahead == OPEN) {
                cell += step;
                continue;
            }
            if (ahead == WALL) {
                break;
            }
            int across = edges.cross(cell, facing);
            if (tiles[across >> 2] == WALL) {
                break;
            }
            if (firstCrossing < 0) {
                firstCrossing = across;
                leftAtFirstCrossing = left;
            } else if (across == firstCrossing) {
                left = (left - 1) % (leftAtFirstCrossing - left) + 1;
            }
            cell = across >> 2;
            facing = across & 3;
            step = board.step(facing);
        }
        return 4 * cell + facing;
    }

    /** How the edges of a board are joined. */
    interface Edges {
        /** The pose after a step off the edge from this cell. */
        int cross(int cell, int facing);
    }

    /** A board that stays flat. */
    record Flat(Board board) implements Edges {
        @Override
        public int cross(int cell, int facing) {
            int step = board.step(facing);
            int far = cell;
            while (board.tiles[far - step] != OFF) {
                far -= step;
            }
            return 4 * far + facing;
        }
    }

    /**
     * A face of the cube. Directions in space are 1, 2 and 3 for the axes, and their negatives.
     *
     * @param row of its top left tile
     * @param column of its top left tile
     * @param out the direction that it looks in
     * @param ahead the direction of each facing
     */
    private record Face(int row, int column, int out, int[] ahead) {
        Face neighbour(int facing, int size) {
            int[] tipped = ahead.clone();
            tipped[facing] = -out;
            tipped[facing ^ 2] = out;
            int distance = facing < LEFT ? size : -size;
            return facing % 2 == 0
                    ? new Face(row, column + distance, ahead[facing], tipped)
                    : new Face(row + distance, column, ahead[facing], tipped);
        }
    }

    /** A board, folded. */
    static final class Cube implements Edges {
        private final Board board;
        private final int size;
        private final Face[] faces = new Face[6];
        private int placed;

        Cube(Board board) {
            this.board = board;
            size = (int) Math.sqrt(board.area / 6);
            if (6 * size * size != board.area) {
                throw InputException.noAnswer("a board of " + board.area + " tiles is not six equal squares");
            }
            int column = 1;
            while (board.tiles[board.width + column] == OFF) {
                column++;
            }
            place(new Face(1, column, 3, new int[] {1, 2, -1, -2}));
            if (placed < faces.length) {
                throw InputException.noAnswer("the board does not fold into a cube");
            }
        }

        private void place(Face face) {
            if (lookingAlong(face.out) == null && isUnclaimedSquare(face)) {
                faces[placed++] = face;
                for (int facing = RIGHT; facing <= UP; facing++) {
                    place(face.neighbour(facing, size));
                }
            }
        }

        private boolean isUnclaimedSquare(Face face) {
            int rows = board.tiles.length / board.width;
            if (face.row < 1 || face.column < 1 || face.row + size > rows || face.column + size > board.width) {
                return false;
            }
            for (int row = face.row; row < face.row + size; row++) {
                int first = row * board.width + face.column;
                for (int cell = first; cell < first + size; cell++) {
                    if (board.tiles[cell] == OFF) {
                        return false;
                    }
                }
            }
            for (int i = 0; i < placed; i++) {
                if (faces[i].row == face.row && faces[i].column == face.column) {
                    return false;
                }
            }
            return true;
        }

        private Face lookingAlong(int direction) {
            for (int i = 0; i < placed; i++) {
                if (faces[i].out == direction) {
                    return faces[i];
                }
            }
            return null;
        }

        private Face faceAt(int row, int column) {
            for (Face face : faces) {
                if (row >= face.row && row < face.row + size && column >= face.column && column < face.column + size) {
                    return face;
                }
            }
            throw new IllegalArgumentException("not on the board: row " + row + ", column " + column);
        }

        @Override
        public int cross(int cell, int facing) {
            int row = cell / board.width;
            int column = cell % board.width;
            Face from = faceAt(row, column);
            int last = size - 1;
            int fromLeft = switch (facing) {
                case RIGHT -> row - from.row;
                case DOWN -> from.column + last - column;
                case LEFT -> from.row + last - row;
                default -> column - from.column;
            };
            Face to = lookingAlong(from.ahead[facing]);
            int onward = RIGHT;
            while (to.ahead[onward] != -from.out) {
                onward++;
            }
            int withinFace = switch (onward) {
                case RIGHT -> fromLeft * board.width;
                case DOWN -> last - fromLeft;
                case LEFT -> (last - fromLeft) * board.width + last;
                default -> last * board.width + fromLeft;
            };
            return 4 * (to.row * board.width + to.column + withinFace) + onward;
        }
    }
}
