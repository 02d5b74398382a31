package aoc.y2022;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import aoc.api.Input;
import aoc.api.InputException;
import aoc.days.DayContract;
import aoc.kit.geometry.Direction;
import aoc.store.Part;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

class Day24Test extends DayContract {
    private record Visit(int x, int y, int minute, int trips) {}

    private static final int[][] STEPS = {{0, 0}, {0, -1}, {0, 1}, {-1, 0}, {1, 0}};

    Day24Test() {
        super(Day24.class);
    }

    @Override
    protected String generate(Random random) {
        int[] aroundAWord = {63, 64, 65, 127, 128, 129};
        int shape = random.nextInt(10);
        int width = shape == 0 ? aroundAWord[random.nextInt(6)] : random.nextInt(1, shape == 1 ? 4 : 8);
        int height = shape == 1 ? aroundAWord[random.nextInt(3)] : random.nextInt(1, shape == 0 ? 4 : 8);
        double density = random.nextDouble(shape < 2 ? 0.5 : 1);
        StringBuilder text = new StringBuilder(wall(width, random));
        for (int y = 0; y < height; y++) {
            text.append('#');
            for (int x = 0; x < width; x++) {
                text.append(random.nextDouble() < density ? "^v<>".charAt(random.nextInt(4)) : '.');
            }
            text.append("#\n");
        }
        return text + wall(width, random);
    }

    private static String wall(int width, Random random) {
        int opening = random.nextInt(width);
        return "#".repeat(opening + 1) + "." + "#".repeat(width - opening) + "\n";
    }

    @Override
    protected Object referencePart1(Input input) {
        return search(input.lines(), 1);
    }

    @Override
    protected Object referencePart2(Input input) {
        return search(input.lines(), 3);
    }

    /** One search over all the trips, so that it does not assume that the earliest arrival is best. */
    private static Object search(List<String> map, int trips) {
        int width = map.get(0).length() - 2;
        int height = map.size() - 2;
        Set<Visit> seen = new HashSet<>();
        Deque<Visit> queue = new ArrayDeque<>(List.of(new Visit(map.get(0).indexOf('.'), 0, 0, 0)));
        while (!queue.isEmpty()) {
            Visit from = queue.remove();
            if (from.trips == trips) {
                return from.minute;
            }
            for (int[] step : STEPS) {
                int x = from.x + step[0];
                int y = from.y + step[1];
                int minute = from.minute + 1;
                int done = from.trips + (y == (from.trips % 2 == 0 ? height + 1 : 0) ? 1 : 0);
                if (isClear(map, x, y, minute) && seen.add(new Visit(x, y, minute % (width * height), done))) {
                    queue.add(new Visit(x, y, minute, done));
                }
            }
        }
        return NO_ANSWER;
    }

    private static boolean isClear(List<String> map, int x, int y, int minute) {
        int width = map.get(0).length() - 2;
        int height = map.size() - 2;
        if (y < 0 || y >= map.size() || map.get(y).charAt(x) == '#') {
            return false;
        }
        return y == 0
                || y == height + 1
                || (map.get(y).charAt(Math.floorMod(x - 1 - minute, width) + 1) != '>'
                        && map.get(y).charAt(Math.floorMod(x - 1 + minute, width) + 1) != '<'
                        && map.get(Math.floorMod(y - 1 - minute, height) + 1).charAt(x) != 'v'
                        && map.get(Math.floorMod(y - 1 + minute, height) + 1).charAt(x) != '^');
    }

    @Test
    void aRowFullOfBlizzardsIsProvenToBarTheWay() {
        assertRefused(Part.ONE, "#.###\n#...#\n#>>>#\n###.#", "no answer: no way leads to the goal");
    }

    @Test
    void onlyPart2NeedsAWayBack() {
        String downstream = "#.#\n#v#\n#v#\n#.#\n#.#";
        assertThat(answer(Part.ONE, downstream)).isEqualTo("4");
        assertRefused(Part.TWO, downstream, "no answer: no way leads back to the start");
    }

    @Test
    void anOpeningInACornerLeadsNowhere() {
        assertRefused(Part.ONE, ".###\n#..#\n##.#", "no answer: no way leads to the goal");
        assertRefused(Part.ONE, "#.##\n#..#\n###.", "no answer: no way leads to the goal");
    }

    @Test
    void twoWallsWithNoValleyAreCrossedOnlyIfTheirOpeningsMeet() {
        assertThat(answer(Part.TWO, "#.##\n#.##")).isEqualTo("3");
        assertRefused(Part.ONE, "#.##\n##.#", "no answer: no way leads to the goal");
    }

    @Test
    void aSearchThatOutlastsItsLimitIsRefused() {
        Valley valley = new Day24().parse(Input.of("#.#####\n#.....#\n#####.#"));
        assertThatExceptionOfType(InputException.class)
                .isThrownBy(() -> Day24.cross(valley, Direction.DOWN, 0, 128))
                .withMessage("too large: no way is found by minute 2;"
                        + " a trip may search 128 tiles over all its minutes");
    }

    @Test
    void aHugeValleyIsRefused() {
        assertRefused(
                Part.ONE,
                "#.#\n".repeat(2_100_000),
                "too large: the valley may cover 134217728 tiles, its width rounded up to a multiple of 64");
    }

    @Test
    void theValleyIsAWalledRectangleWithOneOpeningAtEachEnd() {
        assertRejected("####\n#..#\n##.#", 1, 1, "this wall needs an opening");
        assertRejected("#..#\n#..#\n##.#", 1, 3, "expected '#', found '.'");
        assertRejected("#.##\n#.##\n##.#", 2, 3, "expected '.', '^', 'v', '<' or '>', found '#'");
        assertRejected("#.##\n#...\n##.#", 2, 4, "expected '#', found '.'");
        assertRejected("#.##\n#..#\n##.", 3, 4, "this row is 3 wide, and the first is 4");
    }
}
