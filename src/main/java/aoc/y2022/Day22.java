package aoc.y2022;

import aoc.api.Input;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.geometry.Direction;
import aoc.kit.geometry.Grid;
import aoc.kit.geometry.Point;

/**
 * Follows a path over a board whose edges are joined, first straight across and then as a cube.
 *
 * <p>The parts differ only in where a step off the edge leads. On the flat board it leads to the other end of the
 * unbroken run of tiles that the walker is on, so part 1 takes a board of any shape. {@link FoldedCube} folds any of
 * the eleven nets of a cube.
 *
 * <p>No two steps lead to the same place and facing, so a move that meets no wall comes back to where it began, and
 * whole laps can be skipped. A move thus takes at most two laps, however large its number.
 *
 * <p>The board's rectangle may hold 67 million cells, and a move must fit in 64 bits.
 */
@Title("Monkey Map")
public final class Day22 implements Solution<BoardNotes> {
    /** A tile, and the way that the walker faces on it. */
    record Pose(int x, int y, Direction facing) {
        Pose forward(int steps) {
            return new Pose(x + steps * facing.dx(), y + steps * facing.dy(), facing);
        }

        Pose turn(int quarters) {
            return new Pose(x, y, facing.turn(quarters));
        }

        /** 0 for right, and counting on clockwise. */
        int facingNumber() {
            return facing.turnLeft().ordinal();
        }
    }

    /** How the edges of a board are joined. */
    interface Edges {
        /** The pose after a step off the edge. */
        Pose cross(Pose from);
    }

    record Flat(Grid board) implements Edges {
        @Override
        public Pose cross(Pose from) {
            int back = 0;
            while (tile(board, from.forward(-back - 1)) != BoardNotes.OFF) {
                back++;
            }
            return from.forward(-back);
        }
    }

    @Override
    public BoardNotes parse(Input input) {
        return BoardNotes.parse(input);
    }

    @Override
    public Long part1(BoardNotes notes) {
        return password(notes, new Flat(notes.board()));
    }

    @Override
    public Long part2(BoardNotes notes) {
        return password(notes, new FoldedCube(notes.board()));
    }

    private static long password(BoardNotes notes, Edges edges) {
        Pose pose = start(notes.board());
        for (int i = 0; i < notes.turns().length; i++) {
            pose = move(notes.board(), edges, pose.turn(notes.turns()[i]), notes.distances()[i]);
        }
        return 1000L * pose.y + 4L * pose.x + pose.facingNumber();
    }

    static Pose start(Grid board) {
        Point tile = board.find(BoardNotes.OPEN).orElseThrow();
        return new Pose(tile.x(), tile.y(), Direction.RIGHT);
    }

    /** The pose after going straight on for a distance, or up to a wall. */
    static Pose move(Grid board, Edges edges, Pose from, long distance) {
        Pose pose = from;
        for (long walked = 0; walked < distance; ) {
            Pose ahead = pose.forward(1);
            Pose next = tile(board, ahead) == BoardNotes.OFF ? edges.cross(pose) : ahead;
            if (tile(board, next) == BoardNotes.WALL) {
                break;
            }
            pose = next;
            walked++;
            if (pose.x == from.x && pose.y == from.y && pose.facing == from.facing) {
                return move(board, edges, from, distance % walked);
            }
        }
        return pose;
    }

    private static char tile(Grid board, Pose pose) {
        return board.get(pose.x, pose.y);
    }
}
