package aoc.y2022;

import static org.assertj.core.api.Assertions.assertThat;

import aoc.api.Input;
import aoc.days.DayContract;
import aoc.store.Part;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class Day17Test extends DayContract {
    private static final int WIDTH = 7;
    private static final long TRILLION = 1_000_000_000_000L;

    /** Each rock's cells as x, y, x, y and so on. */
    private static final int[][] ROCKS = {
        {0, 0, 1, 0, 2, 0, 3, 0},
        {1, 0, 0, 1, 1, 1, 2, 1, 1, 2},
        {0, 0, 1, 0, 2, 0, 2, 1, 2, 2},
        {0, 0, 0, 1, 0, 2, 0, 3},
        {0, 0, 1, 0, 0, 1, 1, 1}
    };

    /** Random patterns that send rocks ever deeper down a shaft. They are too rare to be sought on each run. */
    private static final String[] DEEP = """
            <><><>>><><> ><<>>><<><<><<>> ><><>><<<>><<<>> ><><>>><><>< <>><><<>>><>>< >><><><>>><< ><><><><><>>
            <>>><<>><><> ><<>><><><>> ><><>>><<>>< >><><<<>>><>>> >><<>><>>><<>><><><>< ><><><>>><<> ><><><>>><><
            <><>>><><><> <>>><><><><> <<>><><><>>> ><><>><<<><><<>> >><<><>><><><>> <><>>><<>><> ><><><<>>><>><
            ><><<><><><><>>>> ><><<>><<>>><>><<><><> ><>>><><><>< <>><><><>>>< ><<>>><<<>><<<>> >><><><><><>
            <>><>><<>>><< ><><>><<><><<<>> ><><><>>>>><><<>< <><><>>><<>> <><><><>>><> <><><><><>>> >>><<>><><><
            >><<>><><><> ><><><><>>>< >>><<><><<>><><>><< >>><<><>><><><> <><><<>><><>><<>>>< <>><<><><<<>>><>
            ><<><>><><><>>> <>><><><><><>>>>< >>>><<><>><><>< >>><><><><>< <>><><<>><>>>< <<<<>>><><<<<>>>>><
            <><><<>><<><>><<>>>> ><><><<>><>>><
            """.split("\\s");

    Day17Test() {
        super(Day17.class);
    }

    /** The tower's height after each rock, and how far below the top the deepest of the last 100 rocks landed. */
    private record Tower(int[] heights, int deepestFall, boolean hasOpenShaft) {
        boolean fallsGetEverDeeper() {
            return deepestFall > heights[heights.length - 1] / 10;
        }
    }

    @Override
    protected String generate(Random random) {
        return (random.nextInt(4) == 0 ? DEEP[random.nextInt(DEEP.length)] : randomJets(random)) + "\n";
    }

    private static String randomJets(Random random) {
        double leftward = random.nextBoolean() ? 0.5 : random.nextDouble();
        StringBuilder jets = new StringBuilder();
        for (int count = random.nextInt(1, 60); count > 0; count--) {
            jets.append(random.nextDouble() < leftward ? '<' : '>');
        }
        return jets.toString();
    }

    @Override
    protected void checkCoverage(Input input, boolean decided) {
        Tower tower = tower(input.text(), 1000);
        requireShare("rocks fall ever deeper", decided && tower.fallsGetEverDeeper(), 15);
        requireShare("a shaft stays empty", decided && tower.hasOpenShaft && !tower.fallsGetEverDeeper(), 15);
        requireShare("no shaft", decided && !tower.hasOpenShaft && !tower.fallsGetEverDeeper(), 15);
    }

    @Override
    protected Object referencePart1(Input input) {
        return tower(input.text(), 2022).heights[2022];
    }

    /** Extends the shortest period that the growth keeps to for the last 2,500 of 4,000 rocks. */
    @Override
    protected Object referencePart2(Input input) {
        int[] heights = tower(input.text(), 4000).heights;
        for (int period = 1; period <= 600; period++) {
            int step = period;
            int gain = heights[4000] - heights[4000 - period];
            if (IntStream.range(1500, 4000 - period).allMatch(i -> heights[i + step] - heights[i] == gain)) {
                return heights[1500 + (int) ((TRILLION - 1500) % period)] + (TRILLION - 1500) / period * gain;
            }
        }
        return UNKNOWN;
    }

    private static Tower tower(String jets, int rocks) {
        boolean[] solid = new boolean[WIDTH * (4 * rocks + 8)];
        int[] heights = new int[rocks + 1];
        int time = 0;
        int deepestFall = 0;
        for (int count = 0; count < rocks; count++) {
            int[] rock = ROCKS[count % ROCKS.length];
            int x = 2;
            int y = heights[count] + 4;
            do {
                y--;
                int push = jets.charAt(time++ % jets.length()) == '<' ? -1 : 1;
                x += fits(rock, x + push, y, solid) ? push : 0;
            } while (fits(rock, x, y - 1, solid));
            for (int i = 0; i < rock.length; i += 2) {
                solid[(y + rock[i + 1]) * WIDTH + x + rock[i]] = true;
            }
            heights[count + 1] = Math.max(heights[count], y + rock[rock.length - 1] + 1);
            deepestFall = count < rocks - 100 ? 0 : Math.max(deepestFall, heights[count] - y);
        }
        boolean hasOpenShaft = IntStream.range(0, WIDTH)
                .anyMatch(
                        x -> IntStream.range(heights[rocks] / 2, heights[rocks]).noneMatch(y -> solid[y * WIDTH + x]));
        return new Tower(heights, deepestFall, hasOpenShaft);
    }

    private static boolean fits(int[] rock, int x, int y, boolean[] solid) {
        for (int i = 0; i < rock.length; i += 2) {
            int column = x + rock[i];
            if (y < 0 || column < 0 || column >= WIDTH || solid[(y + rock[i + 1]) * WIDTH + column]) {
                return false;
            }
        }
        return true;
    }

    @Test
    void theJetsAreOneLineOfArrows() {
        assertRejected("<>=<", 1, 3, "expected '<' or '>', found '='");
        assertRejected("<>\n<>", 2, 1, "the jets must be on one line");
    }

    @Test
    void rocksMayFallEverDeeperDownAShaft() {
        for (String jets : Arrays.asList("<<>><><><>>>", "<>><>><<>>><<")) {
            assertThat(answer(Part.TWO, jets))
                    .isEqualTo(referencePart2(Input.of(jets)).toString());
        }
    }

    @Test
    void aPatternWrittenOutManyTimesBuildsTheSameTower() {
        assertThat(answer(Part.TWO, "<<>><>>".repeat(15_000))).isEqualTo(answer(Part.TWO, "<<>><>>"));
    }
}
