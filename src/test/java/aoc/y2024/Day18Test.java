package aoc.y2024;

import static org.junit.jupiter.api.Assertions.assertEquals;

import aoc.days.DayChecks;
import aoc.kit.geometry.Grid;
import aoc.kit.geometry.Point;
import aoc.kit.search.GridSearch;
import aoc.store.Part;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class Day18Test extends DayChecks {
    Day18Test() {
        super(Day18.class);
    }

    @Test
    void agreesWithSearchingAfterEachByte() {
        assertAgrees(Part.TWO, 40, Day18Test::bytes, input -> {
            Grid space = new Grid(7, 7, '.');
            for (String line : input.lines()) {
                space.set(line.charAt(0) - '0', line.charAt(2) - '0', '#');
                if (line.equals("0,0")
                        || GridSearch.from(space, Point.ORIGIN)
                                .walls("#")
                                .distanceTo(new Point(6, 6))
                                .isEmpty()) {
                    return line;
                }
            }
            return NO_ANSWER;
        });
    }

    private static String bytes(Random random) {
        return Stream.generate(() -> random.nextInt(7) + "," + random.nextInt(7) + "\n")
                .limit(25)
                .collect(Collectors.joining());
    }

    @Test
    void letsTwelveBytesFallInASmallSpace() {
        String wall = "1,0\n1,1\n1,2\n1,3\n1,4\n1,5\n3,6\n3,5\n3,4\n3,3\n3,2\n3,1\n3,0";
        assertEquals("24", answer(Part.ONE, wall));
        assertEquals("3,0", answer(Part.TWO, wall));
    }
}
