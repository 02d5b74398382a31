package aoc.y2018;

import aoc.days.DayChecks;
import aoc.store.Part;
import java.util.Random;
import org.junit.jupiter.api.Test;

class Day14Test extends DayChecks {
    private static final String BOARD = board(60_000);

    Day14Test() {
        super(Day14.class);
    }

    @Test
    void agreesWithTheWholeBoard() {
        assertAgrees(
                Part.ONE,
                40,
                random -> "" + place(random),
                input -> BOARD.substring(input.ints()[0]).substring(0, 10));
        assertAgrees(
                Part.TWO,
                40,
                random -> BOARD.substring(place(random)).substring(0, random.nextInt(1, 11)),
                input -> BOARD.indexOf(input.text()));
    }

    private static int place(Random random) {
        return random.nextInt(random.nextBoolean() ? 60 : BOARD.length() - 10);
    }

    private static String board(int length) {
        StringBuilder board = new StringBuilder("37");
        for (int first = 0, second = 1; board.length() < length; ) {
            int a = board.charAt(first) - '0';
            int b = board.charAt(second) - '0';
            board.append(a + b);
            first = (first + 1 + a) % board.length();
            second = (second + 1 + b) % board.length();
        }
        return board.toString();
    }
}
