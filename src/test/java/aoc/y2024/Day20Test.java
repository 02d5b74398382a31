package aoc.y2024;

import aoc.api.Input;
import aoc.days.DayChecks;
import aoc.kit.geometry.Grid;
import aoc.kit.geometry.Point;
import aoc.kit.search.GridDistances;
import aoc.kit.search.GridSearch;
import aoc.store.Part;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class Day20Test extends DayChecks {
    Day20Test() {
        super(Day20.class);
    }

    @Test
    void agreesWithTryingEachPairOfCells() {
        assertAgreesOn(Part.ONE, 15, Day20Test::track, input -> cheats(input, 2));
        assertAgreesOn(Part.TWO, 15, Day20Test::track, input -> cheats(input, 20));
    }

    /** It branches, has no border, and is wider than a cheat is long. */
    private static Input track(Random random) {
        Grid track = new Grid(24, 5, '.');
        random.ints(22, 0, track.size()).forEach(cell -> track.set(cell, '#'));
        track.set(0, random.nextInt(5), 'S');
        track.set(23, random.nextInt(5), 'E');
        return Input.of(track.toString(), Map.of("saving", "2"));
    }

    private static Object cheats(Input input, int length) {
        Grid track = Grid.parse(input);
        GridDistances fromStart =
                GridSearch.from(track, track.pointOf('S')).walls("#").distances();
        GridDistances toEnd =
                GridSearch.from(track, track.pointOf('E')).walls("#").distances();
        int honest = fromStart.to(track.pointOf('E')).orElse(-1);
        List<Point> cells = fromStart.points().toList();
        int count = 0;
        for (Point from : cells) {
            for (Point to : cells) {
                long time = fromStart.to(from).orElseThrow()
                        + from.manhattan(to)
                        + toEnd.to(to).orElse(0);
                count += from.manhattan(to) <= length && honest - time >= 2 ? 1 : 0;
            }
        }
        return honest < 0 ? NO_ANSWER : count;
    }
}
