package aoc.y2025;

import aoc.api.Input;
import aoc.days.DayChecks;
import aoc.kit.geometry.Grid;
import aoc.kit.geometry.Point;
import aoc.store.Part;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

class Day12Test extends DayChecks {
    Day12Test() {
        super(Day12.class);
    }

    @Test
    void agreesWithTryingEveryPlaceForEveryPresent() {
        assertAgrees(Part.ONE, 60, Day12Test::farm, Day12Test::regionsThatFit);
    }

    @Test
    void aLargeTightRegionIsRefused() {
        assertRefused(
                Part.ONE,
                "0:\n###\n#..\n###\n\n40x40: 200",
                "too large: a 40x40 region has enough cells for its presents but no 3x3 square for each, and is too big to search");
    }

    private static String farm(Random random) {
        StringBuilder text = new StringBuilder();
        for (int shape = 0; shape < 2; shape++) {
            Grid grid = new Grid(3, 3, '.');
            random.ints(3 + random.nextInt(8), 0, 9).forEach(cell -> grid.set(cell, '#'));
            text.append(shape + ":\n" + grid + "\n\n");
        }
        return text
                + "%dx%d: %d %d"
                        .formatted(
                                1 + random.nextInt(5), 3 + random.nextInt(2), 1 + random.nextInt(2), random.nextInt(2));
    }

    private static int regionsThatFit(Input input) {
        int[] region = input.blocks().get(2).ints();
        List<Set<Long>> presents = new ArrayList<>();
        for (int shape = 0; shape < 2; shape++) {
            Grid grid = Grid.parse(Input.of(input.blocks().get(shape).text().substring(3)));
            presents.addAll(Collections.nCopies(region[2 + shape], places(grid, new Grid(region[0], region[1], '.'))));
        }
        return fits(presents, 0) ? 1 : 0;
    }

    private static Set<Long> places(Grid shape, Grid region) {
        Set<Long> places = new HashSet<>();
        for (int turn = 0; turn < 8; turn++, shape = turn == 4 ? shape.transpose() : shape.turnRight()) {
            List<Point> cells = shape.findAll('#');
            for (Point at : region.points().toList()) {
                List<Point> moved = cells.stream()
                        .map(cell -> cell.minus(cells.get(0)).plus(at))
                        .toList();
                if (moved.stream().allMatch(region::contains)) {
                    places.add(moved.stream()
                            .mapToLong(cell -> 1L << region.index(cell))
                            .sum());
                }
            }
        }
        return places;
    }

    private static boolean fits(List<Set<Long>> presents, long covered) {
        return presents.isEmpty()
                || presents.get(0).stream()
                        .anyMatch(place ->
                                (place & covered) == 0 && fits(presents.subList(1, presents.size()), covered | place));
    }
}
