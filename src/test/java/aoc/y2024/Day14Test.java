package aoc.y2024;

import static org.assertj.core.api.Assertions.assertThat;

import aoc.days.DayChecks;
import aoc.kit.geometry.Grid;
import aoc.kit.geometry.Point;
import aoc.store.Part;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class Day14Test extends DayChecks {
    private static final String NO_PICTURE =
            "no answer: the robots never form a picture: most of them in a frame of 31 by 33";

    Day14Test() {
        super(Day14.class);
    }

    @Test
    void findsAFrameInEitherCornerAtTheFirstOrLastSecond() {
        assertThat(answer(Part.TWO, gatherAt(0, frame(0, 0)))).isEqualTo("0");
        assertThat(answer(Part.TWO, gatherAt(10_402, frame(70, 70)))).isEqualTo("10402");
    }

    @Test
    void aFrameWithAGapIsNoPicture() {
        List<Point> places = frame(20, 20);
        places.remove(new Point(50, 30));
        assertRefused(Part.TWO, gatherAt(500, places), NO_PICTURE);
    }

    @Test
    void aFrameThatLeavesOutMostRobotsIsNoPicture() {
        List<Point> places = frame(20, 20);
        IntStream.range(0, 130).forEach(i -> places.add(new Point(60 + i % 40, i % 100)));
        assertRefused(Part.TWO, gatherAt(500, places), NO_PICTURE);
    }

    @Test
    void rejectsARobotOutsideTheRoom() {
        assertRejected("p=1,1 v=1,1\np=101,1 v=1,1", 2, 1, "this robot is outside the room, whose width is 101");
    }

    private static List<Point> frame(int left, int top) {
        return new Grid(31, 33, '.')
                .points()
                .filter(cell -> cell.x() % 30 == 0 || cell.y() % 32 == 0)
                .map(cell -> cell.plus(left, top))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    private static String gatherAt(int second, List<Point> places) {
        Random random = new Random(14);
        StringJoiner robots = new StringJoiner("\n");
        for (Point place : places) {
            int dx = random.nextInt(-99, 100);
            int dy = random.nextInt(-99, 100);
            robots.add("p=%d,%d v=%d,%d"
                    .formatted(
                            Math.floorMod(place.x() - second * dx, 101),
                            Math.floorMod(place.y() - second * dy, 103),
                            dx,
                            dy));
        }
        return robots.toString();
    }
}
