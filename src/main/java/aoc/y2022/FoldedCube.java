package aoc.y2022;

import aoc.api.InputException;
import aoc.kit.geometry.Direction;
import aoc.kit.geometry.Grid;
import aoc.kit.geometry.Point;
import aoc.kit.geometry.Point3;
import aoc.y2022.Day22.Pose;
import java.util.HashMap;
import java.util.Map;

/**
 * The board of day 22, folded into a cube around the origin.
 *
 * <p>Each face has three axes in space: the way it looks out, and the ways that its right and its down point. Going
 * over an edge tips them a quarter turn. Starting from any face, that rule places the whole net.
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
 * <p>To step off the net, find the tile's centre in space, move it round the edge, and read it back on the face that
 * it is then on. A tile is two units wide, so that its centre has whole coordinates.
 */
final class FoldedCube implements Day22.Edges {
    /** A face, whose top left tile on the board is {@code corner}. */
    private record Face(Point corner, Point3 out, Point3 right, Point3 down) {
        Point3 ahead(Direction facing) {
            return right.times(facing.dx()).plus(down.times(facing.dy()));
        }

        Face neighbour(Direction way, int size) {
            return new Face(
                    corner.move(way, size),
                    ahead(way),
                    way.dx() == 0 ? right : out.times(-way.dx()),
                    way.dy() == 0 ? down : out.times(-way.dy()));
        }
    }

    private final Grid board;
    private final int size;
    private final Point firstCorner;
    private final Map<Point, Face> byCorner = new HashMap<>();
    private final Map<Point3, Face> byOut = new HashMap<>();

    FoldedCube(Grid board) {
        this.board = board;
        int tiles = board.size() - board.count(BoardNotes.OFF);
        size = (int) Math.sqrt(tiles / 6);
        if (6 * size * size != tiles) {
            throw InputException.noAnswer("a board of " + tiles + " tiles is not six equal squares");
        }
        firstCorner = new Point(board.width() - board.row(1).stripLeading().length(), 1);
        place(new Face(firstCorner, new Point3(0, 0, 1), new Point3(1, 0, 0), new Point3(0, 1, 0)));
        if (byOut.size() < 6) {
            throw InputException.noAnswer("the board does not fold into a cube");
        }
    }

    private void place(Face face) {
        if (!byOut.containsKey(face.out) && !byCorner.containsKey(face.corner) && isFullSquare(face.corner)) {
            byOut.put(face.out, face);
            byCorner.put(face.corner, face);
            for (Direction way : Direction.values()) {
                place(face.neighbour(way, size));
            }
        }
    }

    private boolean isFullSquare(Point corner) {
        boolean full = board.contains(corner) && board.contains(corner.plus(size, size));
        for (int y = corner.y(); full && y < corner.y() + size; y++) {
            full = board.row(y).indexOf(BoardNotes.OFF, corner.x()) >= corner.x() + size;
        }
        return full;
    }

    @Override
    public Pose cross(Pose pose) {
        int x = Math.floorMod(pose.x() - firstCorner.x(), size);
        int y = Math.floorMod(pose.y() - firstCorner.y(), size);
        int last = size - 1;
        Face from = byCorner.get(new Point(pose.x() - x, pose.y() - y));
        Point3 centre =
                from.out.times(size).plus(from.right.times(2 * x - last)).plus(from.down.times(2 * y - last));

        Face to = byOut.get(from.ahead(pose.facing()));
        Point3 landing = centre.plus(to.out).minus(from.out);
        Direction facing = Direction.UP;
        while (to.ahead(facing).dot(from.out) >= 0) {
            facing = facing.turnRight();
        }
        return new Pose(
                to.corner.x() + (int) (landing.dot(to.right) + last) / 2,
                to.corner.y() + (int) (landing.dot(to.down) + last) / 2,
                facing);
    }
}
