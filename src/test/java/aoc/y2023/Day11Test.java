package aoc.y2023;

import aoc.api.Input;
import aoc.days.DayChecks;
import aoc.kit.geometry.Grid;
import aoc.kit.geometry.Point;
import aoc.store.Part;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class Day11Test extends DayChecks {
    Day11Test() {
        super(Day11.class);
    }

    @Test
    void crossingsAgreeWithMeasuringEveryPair() {
        assertAgreesOn(Part.TWO, 40, Day11Test::image, input -> {
            List<Point> galaxies = Grid.parse(input).findAll('#');
            int extra = input.param("expansion", 0) - 1;
            List<Point> moved = galaxies.stream()
                    .map(at -> at.plus(
                            extra * emptyBefore(at.x(), galaxies.stream().mapToInt(Point::x)),
                            extra * emptyBefore(at.y(), galaxies.stream().mapToInt(Point::y))))
                    .toList();
            return moved.stream()
                            .flatMap(one -> moved.stream().map(one::manhattan))
                            .reduce(0L, Long::sum)
                    / 2;
        });
    }

    private static int emptyBefore(int line, IntStream taken) {
        return line - (int) taken.filter(other -> other < line).distinct().count();
    }

    private static Input image(Random random) {
        Grid grid = new Grid(random.nextInt(1, 9), random.nextInt(1, 9), '.');
        random.ints(5, 0, grid.size()).forEach(cell -> grid.set(cell, '#'));
        return Input.of(grid.toString(), Map.of("expansion", "" + random.nextInt(1, 100)));
    }
}
