package aoc.y2022;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Walks one step at a time, on the paper or on a cube onto which every tile has been laid in space. */
final class Day22Reference {
    private record Tile(int row, int column) {
        Tile toward(int facing) {
            return new Tile(row + new int[] {0, 1, 0, -1}[facing], column + new int[] {1, 0, -1, 0}[facing]);
        }
    }

    private record Pose(Tile tile, int facing) {}

    private record Vector(int x, int y, int z) {
        Vector plus(Vector other) {
            return new Vector(x + other.x, y + other.y, z + other.z);
        }

        Vector negated() {
            return new Vector(-x, -y, -z);
        }

        Vector cross(Vector other) {
            return new Vector(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
        }
    }

    /** A walker at the centre of a tile, which is two units wide, on a cube around the origin. */
    private record Walker(Vector at, Vector ahead, Vector up) {
        Walker turnedRight(int times) {
            return times == 0 ? this : new Walker(at, ahead.cross(up), up).turnedRight(times - 1);
        }

        Walker stepped(int size) {
            Vector next = at.plus(ahead).plus(ahead);
            return Math.max(Math.abs(next.x), Math.max(Math.abs(next.y), Math.abs(next.z))) <= size
                    ? new Walker(next, ahead, up)
                    : new Walker(at.plus(ahead).plus(up.negated()), up.negated(), ahead);
        }
    }

    private final Map<Tile, Character> board = new HashMap<>();
    private final List<String> lines;

    Day22Reference(List<String> lines) {
        this.lines = lines;
        for (int row = 0; row < lines.size() - 2; row++) {
            for (int column = 0; column < lines.get(row).length(); column++) {
                board.put(new Tile(row, column), lines.get(row).charAt(column));
            }
        }
        board.values().removeIf(tile -> tile == ' ');
    }

    int flat() {
        return walk(pose -> {
            Tile next = pose.tile.toward(pose.facing);
            if (!board.containsKey(next)) {
                int back = (pose.facing + 2) % 4;
                while (board.containsKey(next.toward(back))) {
                    next = next.toward(back);
                }
            }
            return new Pose(next, pose.facing);
        });
    }

    /** Empty unless the tiles cover a cube exactly once. */
    Optional<Integer> folded() {
        int size = (int) Math.round(Math.sqrt(board.size() / 6.0));
        Tile corner = new Tile(0, lines.get(0).length() - lines.get(0).strip().length());
        Map<Tile, Walker> facingRight = new HashMap<>();
        facingRight.put(
                corner, new Walker(new Vector(1 - size, size - 1, size), new Vector(1, 0, 0), new Vector(0, 0, 1)));
        Map<Walker, Pose> poses = new HashMap<>();
        for (Deque<Tile> queue = new ArrayDeque<>(List.of(corner)); !queue.isEmpty(); ) {
            Tile tile = queue.remove();
            for (int facing = 0; facing < 4; facing++) {
                Walker walker = facingRight.get(tile).turnedRight(facing);
                poses.put(walker, new Pose(tile, facing));
                Tile next = tile.toward(facing);
                if (board.containsKey(next) && !facingRight.containsKey(next)) {
                    facingRight.put(next, walker.stepped(size).turnedRight(4 - facing));
                    queue.add(next);
                }
            }
        }
        if (board.size() != 6 * size * size || poses.size() != 4 * board.size()) {
            return Optional.empty();
        }
        return Optional.of(walk(pose ->
                poses.get(facingRight.get(pose.tile).turnedRight(pose.facing).stepped(size))));
    }

    private int walk(UnaryOperator<Pose> step) {
        Pose pose = new Pose(new Tile(0, lines.get(0).indexOf('.')), 0);
        String path = lines.get(lines.size() - 1);
        for (MatchResult order :
                Pattern.compile("\\d+|[LR]").matcher(path).results().toList()) {
            switch (order.group()) {
                case "R" -> pose = new Pose(pose.tile, (pose.facing + 1) % 4);
                case "L" -> pose = new Pose(pose.tile, (pose.facing + 3) % 4);
                default -> {
                    for (int left = Integer.parseInt(order.group()); left > 0; left--) {
                        Pose next = step.apply(pose);
                        pose = board.get(next.tile) == '#' ? pose : next;
                    }
                }
            }
        }
        return 1000 * (pose.tile.row + 1) + 4 * (pose.tile.column + 1) + pose.facing;
    }
}
