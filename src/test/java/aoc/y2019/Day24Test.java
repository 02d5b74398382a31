package aoc.y2019;

import aoc.api.Input;
import aoc.days.DayChecks;
import aoc.kit.collect.Counter;
import aoc.kit.geometry.Direction;
import aoc.kit.geometry.Grid;
import aoc.kit.geometry.Point3;
import aoc.store.Part;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

class Day24Test extends DayChecks {
    Day24Test() {
        super(Day24.class);
    }

    @Test
    void agreesWithCountingEachTilesNeighboursOnAllLevels() {
        assertAgreesOn(Part.TWO, 10, Day24Test::scan, input -> {
            List<Point3> bugs = Grid.parse(input).findAll('#').stream()
                    .map(bug -> new Point3(bug.x() - 2, bug.y() - 2, 0))
                    .filter(bug -> !bug.equals(Point3.ORIGIN))
                    .toList();
            for (int minute = input.param("minutes", 0); minute > 0; minute--) {
                Set<Point3> old = new HashSet<>(bugs);
                Counter<Point3> near = Counter.of(
                        bugs.stream().flatMap(bug -> neighbours(bug).stream()).toList());
                bugs = near.items().stream()
                        .filter(it -> near.get(it) == 1 || near.get(it) == 2 && !old.contains(it))
                        .toList();
            }
            return bugs.size();
        });
    }

    private static Input scan(Random random) {
        Grid grid = new Grid(5, 5, '.');
        random.ints(12, 0, 25).forEach(tile -> grid.set(tile, '#'));
        return Input.of(grid.toString(), Map.of("minutes", "" + random.nextInt(8)));
    }

    /** The centre of each level is at 0,0, and z grows inward. */
    private static List<Point3> neighbours(Point3 tile) {
        List<Point3> all = new ArrayList<>();
        for (Direction way : Direction.ALL) {
            Point3 to = tile.plus(way.dx(), way.dy(), 0);
            if (Math.abs(to.x()) > 2 || Math.abs(to.y()) > 2) {
                all.add(new Point3(way.dx(), way.dy(), to.z() - 1));
            } else if (to.x() == 0 && to.y() == 0) {
                for (int along = -2; along <= 2; along++) {
                    all.add(to.plus(along * way.dy() - 2 * way.dx(), along * way.dx() - 2 * way.dy(), 1));
                }
            } else {
                all.add(to);
            }
        }
        return all;
    }
}
