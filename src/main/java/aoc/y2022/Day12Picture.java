package aoc.y2022;

import aoc.api.Canvas;
import aoc.api.Input;
import aoc.api.Picture;
import aoc.kit.geometry.Direction;
import aoc.kit.geometry.Grid;
import aoc.kit.geometry.Point;
import aoc.kit.search.GridSearch;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The heights as a relief map, and a shortest route over them with an arrow for each step. */
public final class Day12Picture implements Picture {
    private static final Gradient HEIGHTS =
            new Gradient(26, 0x064E58, 0x2D8A5F, 0x74A057, 0xB5A268, 0x8D7B6A, 0xB8BCC8, 0xF4F6FB);
    private static final int ROUTE = 0xFF3B5C;

    @Override
    public void draw(Input input, int part, Canvas canvas) {
        Day12 day = new Day12();
        Day12.Hill hill = day.parse(input);
        int steps = part == 1 ? day.part1(hill) : day.part2(hill);
        Grid map = Grid.parse(input);
        Grid elevations = hill.elevations();
        map.points()
                .forEach(
                        at -> canvas.set(at.x(), at.y(), map.get(at), HEIGHTS.at(elevations.get(at) - 'a', 'z' - 'a')));
        List<Point> starts = new ArrayList<>(map.findAll('S'));
        starts.addAll(part == 1 ? List.of() : map.findAll('a'));
        List<Point> route = GridSearch.fromAll(elevations, starts)
                .stepping((from, to) -> to <= from + 1)
                .routeTo(hill.top())
                .orElseThrow()
                .nodes();
        Point end = route.get(route.size() - 1);
        canvas.set(end.x(), end.y(), 'E', 0xFFD60A);
        for (int i = 1; i < route.size(); i++) {
            canvas.frame();
            Point from = route.get(i - 1);
            canvas.set(from.x(), from.y(), arrow(from, route.get(i)), ROUTE);
            canvas.caption("step " + i + " of " + steps);
        }
        canvas.caption(steps + " steps to the top");
    }

    /** A step down is a capital, since {@code v} is also a height. */
    private static char arrow(Point from, Point to) {
        return Character.toUpperCase(Stream.of(Direction.values())
                .filter(direction -> from.move(direction).equals(to))
                .findFirst()
                .orElseThrow()
                .arrow());
    }
}
