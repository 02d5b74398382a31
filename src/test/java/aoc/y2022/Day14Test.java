package aoc.y2022;

import static org.assertj.core.api.Assertions.assertThat;

import aoc.api.Input;
import aoc.days.DayContract;
import aoc.store.Part;
import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class Day14Test extends DayContract {
    Day14Test() {
        super(Day14.class);
    }

    private static final Tile SOURCE = new Tile(500, 0);
    private static final String CUP = "498,1 -> 498,2 -> 502,2 -> 502,1\n";

    private record Tile(int x, int y) {
        Tile plus(int right, int down) {
            return new Tile(x + right, y + down);
        }
    }

    @Override
    protected String generate(Random random) {
        StringBuilder text = new StringBuilder();
        // A few caves are deep enough for a row to span several words.
        int size = random.nextInt(25) == 0 ? 45 : 8;
        for (int paths = random.nextInt(1, 7); paths > 0; paths--) {
            Tile at = SOURCE.plus(random.nextInt(-size, size), random.nextInt(-3, size));
            text.append(at.x + "," + at.y);
            for (int lines = random.nextInt(4); lines > 0; lines--) {
                at = random.nextInt(3) == 0
                        ? at.plus(0, random.nextInt(-4, 5))
                        : at.plus(random.nextInt(-2 * size, 2 * size), 0);
                text.append(" -> " + at.x + "," + at.y);
            }
            text.append('\n');
        }
        return text.toString();
    }

    @Override
    protected Object referencePart1(Input input) {
        return pour(rock(input), false);
    }

    @Override
    protected Object referencePart2(Input input) {
        return pour(rock(input), true);
    }

    private static Set<Tile> rock(Input input) {
        Set<Tile> rock = new HashSet<>();
        for (String path : input.lines()) {
            int[] numbers = Input.of(path).ints();
            Tile at = new Tile(numbers[0], numbers[1]);
            rock.add(at);
            for (int i = 2; i < numbers.length; i += 2) {
                while (!at.equals(new Tile(numbers[i], numbers[i + 1]))) {
                    at = at.plus(Integer.signum(numbers[i] - at.x), Integer.signum(numbers[i + 1] - at.y));
                    rock.add(at);
                }
            }
        }
        return rock;
    }

    private static Object pour(Set<Tile> solid, boolean hasFloor) {
        int floor = solid.stream().mapToInt(Tile::y).max().orElseThrow() + 2;
        int resting = 0;
        while (!solid.contains(SOURCE) && !(hasFloor && floor == SOURCE.y)) {
            Tile grain = SOURCE;
            for (Tile next = grain; next != null; ) {
                grain = next;
                if (grain.y > floor) {
                    return hasFloor ? NO_ANSWER : resting;
                }
                next = Stream.of(grain.plus(0, 1), grain.plus(-1, 1), grain.plus(1, 1))
                        .filter(tile -> !solid.contains(tile) && !(hasFloor && tile.y == floor))
                        .findFirst()
                        .orElse(null);
            }
            solid.add(grain);
            resting++;
        }
        return resting;
    }

    @Test
    void aPathIsStraightLinesBetweenPoints() {
        assertRejected("1,1 -> 1,5\n1,1 -> 2,2", 2, 8, "a line of rock must be horizontal or vertical");
        assertRejected("1,1 ->> 1,5", 1, 7, "expected ' -> ', found '>'");
        assertRejected("1,1 -> 1,", 1, 10, "expected a number, found the end of the input");
    }

    @Test
    void rockMayReachAnyDistanceSidewaysAndUpward() {
        String text = "-9000000000,100 -> 9000000000,100 -> 9000000000,-9000000000";
        assertThat(answer(Part.ONE, text)).isEqualTo("10000");
        assertThat(answer(Part.TWO, text)).isEqualTo("10000");
    }

    @Test
    void deepRockOutOfTheSandsReachSpoilsOnlyPart2() {
        String text = CUP + "9000000000,2000000000";
        assertThat(answer(Part.ONE, text)).isEqualTo("4");
        assertRefused(Part.TWO, text, "too large: rock may lie at most 10000 deep, and some is at 2000000000");
    }

    @Test
    void theDeepestCaveAllowedIsSolved() {
        assertThat(answer(Part.TWO, "500,10000")).isEqualTo(String.valueOf(10_002 * 10_002 - 1));
        assertRefused(Part.ONE, "500,10001", "too large: rock may lie at most 10000 deep, and some is at 10001");
    }

    @Test
    void rockThatWouldTakeTooLongToDrawIsRefused() {
        String limit = "too large: the sand's reach may hold at most 2000000 lines of rock, of 500000000 tiles in all";
        assertRefused(Part.ONE, "500,1 -> 500,10000\n".repeat(50_001), limit);
        assertRefused(Part.ONE, "500,1\n".repeat(2_000_001), limit);
    }

    @Test
    void aFloorAboveTheSourceCatchesNothing() {
        assertRefused(Part.TWO, "500,-3", "no answer: the floor is above the source, so the sand falls for ever");
    }
}
