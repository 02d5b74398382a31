package aoc.y2019;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import aoc.api.Input;
import aoc.days.DayChecks;
import aoc.kit.geometry.Grid;
import aoc.kit.geometry.Point;
import aoc.store.Part;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class Day10Test extends DayChecks {
    Day10Test() {
        super(Day10.class);
    }

    @Test
    void agreesWithLookingForAnAsteroidInBetween() {
        assertAgrees(Part.ONE, 20, Day10Test::map, input -> {
            List<Point> all = Grid.parse(input).findAll('#');
            return all.stream()
                    .mapToLong(from ->
                            all.stream().filter(to -> sees(from, to, all)).count())
                    .max()
                    .orElseThrow();
        });
    }

    @Test
    void refusesATieThatChangesTheAnswer() {
        assertThat(answerFor("###")).isEqualTo("200");
        assertThatThrownBy(() -> answerFor("##")).hasMessageContaining("tie for the best view");
    }

    private String answerFor(String map) {
        return answer(Part.TWO, Input.of(map, Map.of("nth", "1")));
    }

    private static String map(Random random) {
        Grid map = new Grid(1 + random.nextInt(8), 1 + random.nextInt(8), '.');
        random.ints(15, 0, map.size()).forEach(cell -> map.set(cell, '#'));
        return map.toString();
    }

    private static boolean sees(Point from, Point to, List<Point> all) {
        for (Point other : all) {
            Point back = from.minus(other);
            Point on = to.minus(other);
            if (back.x() * on.y() == back.y() * on.x() && back.x() * on.x() + back.y() * on.y() < 0) {
                return false;
            }
        }
        return !from.equals(to);
    }
}
