package aoc.kit.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import aoc.api.Input;
import aoc.kit.geometry.Grid;
import aoc.kit.geometry.Point;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class GridSearchTest {
    @Test
    void agreesWithAFloodOnRandomGrids() {
        Random random = new Random(12);
        for (int trial = 0; trial < 300; trial++) {
            Grid grid = new Grid(random.nextInt(1, 8), random.nextInt(1, 8), '.');
            grid.points().forEach(at -> grid.set(at, "aabbc#".charAt(random.nextInt(6))));
            List<Point> starts = random.ints(random.nextInt(4), 0, grid.size())
                    .mapToObj(grid::point)
                    .toList();
            boolean diagonal = random.nextBoolean();
            Function<Point, List<Point>> steps = at -> (diagonal ? grid.surrounding(at) : grid.neighbours(at))
                    .stream()
                            .filter(to -> grid.get(to) != '#' && grid.get(to) <= grid.get(at) + 1)
                            .toList();
            Map<Point, Integer> expected = new TreeMap<>();
            Flood.fromAll(starts, steps).forEach(it -> expected.put(it.node(), it.distance()));
            GridSearch straight = GridSearch.fromAll(grid, starts).walls("#").stepping((from, to) -> to <= from + 1);
            GridSearch search = diagonal ? straight.withDiagonals() : straight;

            GridDistances distances = search.distances();
            assertThat(distances.points().toList()).isEqualTo(List.copyOf(expected.keySet()));
            assertThat(distances.values().boxed().toList()).isEqualTo(List.copyOf(expected.values()));
            assertThat(search.distanceToAny("c#"))
                    .isEqualTo(expected.keySet().stream()
                            .filter(at -> "c#".indexOf(grid.get(at)) >= 0)
                            .mapToInt(expected::get)
                            .min());

            Point goal = grid.point(random.nextInt(grid.size()));
            assertThat(search.distanceTo(goal).orElse(-1)).isEqualTo(expected.getOrDefault(goal, -1));
            assertThat(distances.to(goal)).isEqualTo(search.distanceTo(goal));
            assertThat(search.routeTo(goal).isPresent()).isEqualTo(expected.containsKey(goal));
            search.routeTo(goal).ifPresent(route -> {
                assertThat(route.cost()).isEqualTo((long) expected.get(goal));
                assertThat(route.nodes()).hasSize(expected.get(goal) + 1).endsWith(goal);
                assertThat(starts).contains(route.nodes().get(0));
                for (int i = 1; i < route.nodes().size(); i++) {
                    assertThat(steps.apply(route.nodes().get(i - 1)))
                            .contains(route.nodes().get(i));
                }
            });
        }
    }

    @Test
    void eachQuestionSeesTheGridAsItIsThen() {
        Grid grid = Grid.parse(Input.of("..E"));
        GridSearch search = GridSearch.from(grid, Point.ORIGIN).walls("#");
        assertThat(search.distanceToAny("E")).hasValue(2);
        grid.set(1, 0, '#');
        assertThat(search.distanceToAny("E")).isEmpty();
    }

    @Test
    void aPlaceOutsideTheGridIsNoStartOrGoalAndIsNeverReached() {
        Grid grid = new Grid(2, 2, '.');
        Point outside = new Point(2, 0);
        GridSearch search = GridSearch.from(grid, Point.ORIGIN);
        assertThatThrownBy(() -> GridSearch.from(grid, outside)).hasMessage("2,0 is outside a grid of 2 by 2");
        assertThatThrownBy(() -> search.distanceTo(outside)).isInstanceOf(IndexOutOfBoundsException.class);
        assertThat(search.distances().to(outside)).isEqualTo(OptionalInt.empty());
        assertThat(search.distances().getOrDefault(-1, 1, 99)).isEqualTo(99);
    }
}
