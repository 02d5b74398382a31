package aoc.y2024;

import aoc.api.Input;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.collect.IntList;
import aoc.kit.geometry.Direction;
import aoc.kit.geometry.Grid;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Follows a robot that pushes boxes around a warehouse, and then around one where all but the robot is twice as wide.
 *
 * <p>A move first lists every tile that it would shift, nearest first: the robot, the boxes ahead of it, the boxes ahead
 * of those. If none meets a wall they move, farthest first, so each steps onto empty floor. O(moves * boxes pushed).
 *
 * <pre>
 *   [][]      4 5 6 7
 *    []         2 3       the order of the list, for a move up
 *    &#64;          1
 * </pre>
 */
@Title("Warehouse Woes")
public final class Day15 implements Solution<Day15.Warehouse> {
    private static final int GPS_PER_ROW = 100;

    /** The map, and the moves that the robot will try. */
    public record Warehouse(Grid map, List<Direction> moves) {}

    @Override
    public Warehouse parse(Input input) {
        List<Input> blocks = input.blocks(2);
        Grid map = Grid.parse(blocks.get(0), "#.O@", "@");
        List<Direction> moves = new ArrayList<>();
        blocks.get(1).forEachLine(line -> {
            while (!line.atLineEnd()) {
                moves.add(Direction.ALL.get(line.nextOf("^>v<")));
            }
        });
        return new Warehouse(map, moves);
    }

    @Override
    public Long part1(Warehouse warehouse) {
        return gpsSumAfter(warehouse.moves, warehouse.map);
    }

    @Override
    public Long part2(Warehouse warehouse) {
        Grid map = warehouse.map;
        Grid wide = new Grid(2 * map.width(), map.height(), '.');
        for (int tile = 0; tile < map.size(); tile++) {
            String pair = switch (map.get(tile)) {
                case '#' -> "##";
                case 'O' -> "[]";
                case '@' -> "@.";
                default -> "..";
            };
            wide.set(2 * tile, pair.charAt(0));
            wide.set(2 * tile + 1, pair.charAt(1));
        }
        return gpsSumAfter(warehouse.moves, wide);
    }

    private static long gpsSumAfter(List<Direction> moves, Grid start) {
        Grid map = start.framed('#');
        int robot = map.indexOf('@');
        IntList load = new IntList();
        for (Direction move : moves) {
            int step = map.offset(move);
            load.clear();
            load.add(robot);
            if (gatherLoad(map, load, step, move.isHorizontal())) {
                while (!load.isEmpty()) {
                    int tile = load.removeLast();
                    map.set(tile + step, map.get(tile));
                    map.set(tile, '.');
                }
                robot += step;
            }
        }
        return Stream.concat(map.findAll('O').stream(), map.findAll('[').stream())
                .mapToLong(box -> GPS_PER_ROW * (box.y() - 1L) + box.x() - 1) // less the frame
                .sum();
    }

    /** Adds all that the load pushes, and tells whether it is free to move. */
    private static boolean gatherLoad(Grid map, IntList load, int step, boolean sideways) {
        for (int i = 0; i < load.size(); i++) {
            int ahead = load.get(i) + step;
            char tile = map.get(ahead);
            if (tile == '#') {
                return false;
            } else if (tile == 'O' || (sideways && tile != '.')) {
                load.add(ahead);
            } else if (tile != '.' && load.last() != ahead) {
                // Each row is listed from left to right, so a box that is pushed on both halves was the last one added.
                int left = tile == '[' ? ahead : ahead - 1;
                load.add(left);
                load.add(left + 1);
            }
        }
        return true;
    }
}
