package aoc.y2020;

import aoc.days.DayChecks;
import aoc.store.Part;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class Day20Test extends DayChecks {
    Day20Test() {
        super(Day20.class);
    }

    @Test
    void tilesThatFitInManyWaysAreRefused() {
        String blank = ":\n" + "..........\n".repeat(10) + "\n";
        String tiles =
                IntStream.rangeClosed(1, 4).mapToObj(id -> "Tile " + id + blank).collect(Collectors.joining());
        assertRefused(Part.ONE, tiles, "no answer: an edge of tile 1 fits in more than one way");
    }
}
