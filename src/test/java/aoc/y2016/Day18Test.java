package aoc.y2016;

import aoc.api.Input;
import aoc.days.DayChecks;
import aoc.store.Part;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class Day18Test extends DayChecks {
    private static final Set<String> MAKE_A_TRAP = Set.of("^^.", ".^^", "^..", "..^");

    Day18Test() {
        super(Day18.class);
    }

    @Test
    void agreesWithTheFourRulesAtTheNarrowestAndWidest() {
        for (int width : new int[] {1, 2, 3, 64, 65, 127, 128}) {
            assertAgrees(Part.ONE, 2, random -> row(random, width), Day18Test::literal);
        }
    }

    private static String row(Random random, int width) {
        return random.ints(width, 0, 2).mapToObj(bit -> bit == 0 ? "." : "^").collect(Collectors.joining());
    }

    private static long literal(Input input) {
        StringBuilder row = new StringBuilder(input.text().strip());
        long safe = 0;
        for (int y = 0; y < 40; y++) {
            String above = "." + row + ".";
            for (int x = 0; x < row.length(); x++) {
                safe += row.charAt(x) == '.' ? 1 : 0;
                row.setCharAt(x, MAKE_A_TRAP.contains(above.substring(x, x + 3)) ? '^' : '.');
            }
        }
        return safe;
    }
}
