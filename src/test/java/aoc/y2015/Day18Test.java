package aoc.y2015;

import static org.assertj.core.api.Assertions.assertThat;

import aoc.api.Input;
import aoc.days.DayChecks;
import aoc.store.Part;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class Day18Test extends DayChecks {
    Day18Test() {
        super(Day18.class);
    }

    @Test
    void agreesWithCountingNeighboursOnGridsOfOneToThreeWords() {
        assertAgreesOn(Part.ONE, 20, Day18Test::lights, input -> play(input, false));
        assertAgreesOn(Part.TWO, 20, Day18Test::lights, input -> play(input, true));
    }

    @Test
    void cornersThatStartOffAreOnForTheFirstStep() {
        assertThat(answer(Part.TWO, Input.of("...\n.#.\n...", Map.of("steps", "1"))))
                .isEqualTo("8");
    }

    @Test
    void aGridOfTheExamplesSizeRunsItsSteps() {
        String glider = ".#....\n..#...\n###...\n......\n......\n......";
        for (Part part : Part.values()) {
            Input literal = Input.of(glider, Map.of("steps", part == Part.ONE ? "4" : "5"));
            assertThat(answer(part, glider)).isEqualTo("" + play(literal, part == Part.TWO));
        }
    }

    private static Input lights(Random random) {
        int width = List.of(1, 5, 63, 64, 65, 100, 130).get(random.nextInt(7));
        StringBuilder text = new StringBuilder();
        for (int rows = random.nextInt(1, 6); rows > 0; rows--) {
            random.ints(width, 0, 2).forEach(on -> text.append(".#".charAt(on)));
            text.append('\n');
        }
        return Input.of(text.toString(), Map.of("steps", "" + random.nextInt(5)));
    }

    private static int play(Input input, boolean stuck) {
        int height = input.lines().size();
        int width = input.lines().get(0).length();
        int[][] lights = new int[0][];
        for (int step = 0; step <= input.param("steps", 0); step++) {
            int[][] next = new int[height + 2][width + 2];
            for (int y = 1; y <= height; y++) {
                for (int x = 1; x <= width; x++) {
                    boolean on = step == 0 ? input.lines().get(y - 1).charAt(x - 1) == '#' : isOnNext(lights, x, y);
                    boolean corner = (x == 1 || x == width) && (y == 1 || y == height);
                    next[y][x] = on || stuck && corner ? 1 : 0;
                }
            }
            lights = next;
        }
        return Arrays.stream(lights).flatMapToInt(Arrays::stream).sum();
    }

    private static boolean isOnNext(int[][] lights, int x, int y) {
        int neighbours = -lights[y][x];
        for (int row = y - 1; row <= y + 1; row++) {
            neighbours += lights[row][x - 1] + lights[row][x] + lights[row][x + 1];
        }
        return neighbours == 3 || neighbours == 2 && lights[y][x] == 1;
    }
}
