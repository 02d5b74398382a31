package aoc.y2022;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import aoc.api.Input;
import aoc.days.DayContract;
import aoc.store.Part;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class Day15Test extends DayContract {
    private static final int LIMIT = 8;

    Day15Test() {
        super(Day15.class);
    }

    @Override
    protected Map<String, String> generatedParams() {
        return Map.of("row", "3", "limit", "" + LIMIT);
    }

    /** Adds sensors that stop short of one gap until it is the only one; now and then too few, or one too many. */
    @Override
    protected String generate(Random random) {
        int gapX = Math.max(0, Math.min(LIMIT, random.nextInt(-2, LIMIT + 3)));
        int gapY = Math.max(0, Math.min(LIMIT, random.nextInt(-2, LIMIT + 3)));
        String text = "";
        do {
            int x = random.nextInt(-4, LIMIT + 5);
            int y = random.nextInt(-4, LIMIT + 5);
            int range = Math.max(0, Math.abs(x - gapX) + Math.abs(y - gapY) - random.nextInt(1, 3));
            int across = random.nextInt(-range, range + 1);
            text += sensor(x, y, x + across, y + (range - Math.abs(across)) * (random.nextBoolean() ? 1 : -1));
        } while (gaps(sensors(Input.of(text)), LIMIT).size() > 1 && random.nextInt(80) > 0);
        return text;
    }

    private static String sensor(long x, long y, long beaconX, long beaconY) {
        return "Sensor at x=" + x + ", y=" + y + ": closest beacon is at x=" + beaconX + ", y=" + beaconY + "\n";
    }

    @Override
    protected Object referencePart1(Input input) {
        List<int[]> sensors = sensors(input);
        int row = input.param("row", 10);
        return IntStream.rangeClosed(-200, 200)
                .filter(x -> covered(sensors, x, row))
                .filter(x -> sensors.stream().noneMatch(sensor -> sensor[2] == x && sensor[3] == row))
                .count();
    }

    @Override
    protected Object referencePart2(Input input) {
        List<Long> gaps = gaps(sensors(input), input.param("limit", 20));
        return gaps.size() == 1 ? gaps.get(0) : NO_ANSWER;
    }

    private static List<int[]> sensors(Input input) {
        return input.lines().stream().map(line -> Input.of(line).ints()).toList();
    }

    private static List<Long> gaps(List<int[]> sensors, int limit) {
        List<Long> frequencies = new ArrayList<>();
        for (int x = 0; x <= limit; x++) {
            for (int y = 0; y <= limit; y++) {
                if (!covered(sensors, x, y)) {
                    frequencies.add(4_000_000L * x + y);
                }
            }
        }
        return frequencies;
    }

    private static boolean covered(List<int[]> sensors, int x, int y) {
        return sensors.stream().anyMatch(sensor -> distance(sensor, x, y) <= distance(sensor, sensor[2], sensor[3]));
    }

    private static int distance(int[] sensor, int x, int y) {
        return Math.abs(sensor[0] - x) + Math.abs(sensor[1] - y);
    }

    @Test
    void aLineNamesASensorAndItsBeacon() {
        assertRejected("Sensor at x=1, y=2", 1, 19, "expected ': closest beacon is at x=', found the end of the input");
    }

    @Test
    void smallCoordinatesMeanSmallParametersAndANoteSaysSo() {
        Input input = Input.of(sensor(0, 0, 20, 19));
        assertThat(answer(Part.ONE, input)).isEqualTo("59");
        assertThat(answer(Part.TWO, input)).isEqualTo("80000020");
        assertThat(input.notes())
                .containsExactly(
                        "all coordinates are under 1000, so row is taken as 10; set it with --param row=N",
                        "all coordinates are under 1000, so limit is taken as 20; set it with --param limit=N");
    }

    @Test
    void aGivenParameterWinsAndIsNotNoted() {
        Input input = Input.of(sensor(0, 0, 20, 19), Map.of("row", "38"));
        assertThat(answer(Part.ONE, input)).isEqualTo("3");
        assertThat(input.notes()).singleElement().asString().contains("limit");
    }

    @Test
    void oneLargeCoordinateMeansTheRealParameters() {
        Input input = Input.of(sensor(0, 10, -1000, 10));
        assertThat(answer(Part.ONE, input)).isEqualTo("0");
        assertThat(input.notes()).isEmpty();
    }

    @Test
    void noGapOrSeveralIsNoAnswer() {
        assertRefused(Part.TWO, sensor(0, 0, 20, 20), "no answer: the sensors cover every position from 0 to 20");
        assertRefused(
                Part.TWO,
                sensor(0, 0, 19, 19),
                "no answer: the distress beacon could be in several places, such as x=19, y=20 and x=20, y=19");
    }

    @Test
    void hugeCoordinatesAreSolvedUnlessTheAnswerOverflows() {
        long far = 100_000_000_000_000_000L;
        Input input = Input.of(sensor(0, 0, far, far - 1), Map.of("row", "0", "limit", "" + far));
        assertThat(answer(Part.ONE, input)).isEqualTo("" + (4 * far - 1));
        assertThatThrownBy(() -> answer(Part.TWO, input))
                .hasMessage("no answer: the tuning frequency does not fit in 64 bits");
    }

    @Test
    void aNegativeLimitAndTooManySensorsAreRefused() {
        assertThatThrownBy(() -> answer(Part.TWO, Input.of(sensor(0, 0, 1, 1), Map.of("limit", "-1"))))
                .hasMessage("the parameter limit must be from 0 to 100000000000000000, not -1");
        assertRefused(Part.TWO, sensor(0, 0, 1, 1).repeat(20_001), "too large: part 2 takes at most 20000 sensors");
    }
}
