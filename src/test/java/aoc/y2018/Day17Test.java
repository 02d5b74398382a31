package aoc.y2018;

import static org.assertj.core.api.Assertions.assertThat;

import aoc.api.Input;
import aoc.days.DayChecks;
import aoc.kit.geometry.Grid;
import aoc.kit.geometry.Point;
import aoc.store.Part;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class Day17Test extends DayChecks {
    private static final int LEFT = 485;

    Day17Test() {
        super(Day17.class);
    }

    @Test
    void agreesWithApplyingTheRulesUntilNothingChanges() {
        assertAgrees(Part.ONE, 60, Day17Test::basins, input -> count(input, "|~"));
        assertAgrees(Part.TWO, 60, Day17Test::basins, input -> count(input, "~"));
    }

    @Test
    void letsWaterPassClayThatIsFarFromTheSpring() {
        assertThat(answer(Part.ONE, "x=3, y=5..7")).isEqualTo("3");
    }

    @Test
    void overflowsTheHighestBasin() {
        assertThat(answer(Part.ONE, "x=499, y=2..3\nx=501, y=2..3\ny=3, x=499..501"))
                .isEqualTo("5");
    }

    static String basins(Random random) {
        List<String> veins = new ArrayList<>();
        for (int i = random.nextInt(1, 6); i > 0; i--) {
            int left = random.nextInt(491, 502);
            int right = left + random.nextInt(1, 11);
            int floor = random.nextInt(5, 20);
            veins.add("y=" + floor + ", x=" + left + ".." + right);
            veins.add("x=" + left + ", y=" + (floor - random.nextInt(5)) + ".." + floor);
            veins.add("x=" + right + ", y=" + (floor - random.nextInt(5)) + ".." + floor);
        }
        return String.join("\n", veins);
    }

    static long count(Input input, String kinds) {
        Grid ground = new Grid(30, 22, '.');
        for (String line : input.lines()) {
            int[] vein = Input.of(line).ints();
            for (int along = vein[1]; along <= vein[2]; along++) {
                boolean upright = line.startsWith("x");
                ground.set((upright ? vein[0] : along) - LEFT, upright ? along : vein[0], '#');
            }
        }
        ground.set(500 - LEFT, 0, '|');
        for (Grid before = null; !ground.equals(before); ) {
            before = ground.copy();
            for (int y = 0; y + 1 < ground.height(); y++) {
                for (int x = 0; x < ground.width(); x++) {
                    if (ground.get(x, y) == '|') {
                        flow(ground, x, y);
                    }
                }
            }
        }
        List<Point> clay = ground.findAll('#');
        return IntStream.rangeClosed(clay.get(0).y(), clay.get(clay.size() - 1).y())
                .flatMap(y -> ground.row(y).chars())
                .filter(c -> kinds.indexOf(c) >= 0)
                .count();
    }

    private static void flow(Grid ground, int x, int y) {
        if (!isSupported(ground, x, y)) {
            ground.set(x, y + 1, '|');
            return;
        }
        int walls = 0;
        for (int side = -1; side <= 1; side += 2) {
            if (ground.get(x + side, y) == '.') {
                ground.set(x + side, y, '|');
            }
            int end = x;
            while (ground.get(end, y) != '#' && isSupported(ground, end, y)) {
                end += side;
            }
            walls += ground.get(end, y) == '#' ? 1 : 0;
        }
        for (int side = -1; side <= 1 && walls == 2; side += 2) {
            for (int at = x; ground.get(at, y) != '#'; at += side) {
                ground.set(at, y, '~');
            }
        }
    }

    private static boolean isSupported(Grid ground, int x, int y) {
        return "#~".indexOf(ground.get(x, y + 1)) >= 0;
    }
}
