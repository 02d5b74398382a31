package aoc.y2022;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import aoc.api.Input;
import aoc.api.InputException;
import aoc.days.DayContract;
import aoc.store.Part;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

class Day23Test extends DayContract {
    private record Tile(int x, int y) {
        Tile plus(Tile step) {
            return new Tile(x + step.x, y + step.y);
        }
    }

    /** North, south, west and east: the step, then the two diagonals beside it. */
    private static final List<List<Tile>> SIDES = List.of(
            List.of(new Tile(0, -1), new Tile(-1, -1), new Tile(1, -1)),
            List.of(new Tile(0, 1), new Tile(-1, 1), new Tile(1, 1)),
            List.of(new Tile(-1, 0), new Tile(-1, -1), new Tile(-1, 1)),
            List.of(new Tile(1, 0), new Tile(1, -1), new Tile(1, 1)));

    Day23Test() {
        super(Day23.class);
    }

    @Override
    protected String generate(Random random) {
        double density = random.nextDouble();
        return switch (random.nextInt(6)) {
            case 0 -> scan(random.nextInt(40, 140), random.nextInt(1, 4), density, random);
            case 1 -> scan(random.nextInt(1, 4), random.nextInt(40, 80), density, random);
            default -> scan(random.nextInt(1, 10), random.nextInt(1, 10), density, random);
        };
    }

    private static String scan(int width, int height, double density, Random random) {
        StringBuilder text = new StringBuilder();
        for (int i = 1; i <= width * height; i++) {
            text.append(random.nextDouble() < density ? '#' : '.').append(i % width == 0 ? "\n" : "");
        }
        return text.toString();
    }

    @Override
    protected Object referencePart1(Input input) {
        Set<Tile> elves = elves(input);
        for (int round = 0; round < 10; round++) {
            elves = play(elves, round);
        }
        IntSummaryStatistics xs = elves.stream().mapToInt(Tile::x).summaryStatistics();
        IntSummaryStatistics ys = elves.stream().mapToInt(Tile::y).summaryStatistics();
        return elves.isEmpty() ? 0 : (xs.getMax() - xs.getMin() + 1) * (ys.getMax() - ys.getMin() + 1) - elves.size();
    }

    @Override
    protected Object referencePart2(Input input) {
        Set<Tile> elves = elves(input);
        for (int round = 0; ; round++) {
            Set<Tile> next = play(elves, round);
            if (next.equals(elves)) {
                return round + 1;
            }
            elves = next;
        }
    }

    private static Set<Tile> elves(Input input) {
        Set<Tile> elves = new HashSet<>();
        List<String> rows = input.lines();
        for (int y = 0; y < rows.size(); y++) {
            for (int x = 0; x < rows.get(y).length(); x++) {
                if (rows.get(y).charAt(x) == '#') {
                    elves.add(new Tile(x, y));
                }
            }
        }
        return elves;
    }

    private static Set<Tile> play(Set<Tile> elves, int round) {
        Map<Tile, List<Tile>> proposers = new HashMap<>();
        for (Tile elf : elves) {
            List<Tile> free = new ArrayList<>();
            for (int i = 0; i < 4; i++) {
                List<Tile> side = SIDES.get((round + i) % 4);
                if (side.stream().noneMatch(step -> elves.contains(elf.plus(step)))) {
                    free.add(elf.plus(side.get(0)));
                }
            }
            Tile wish = free.isEmpty() || free.size() == 4 ? elf : free.get(0);
            proposers.computeIfAbsent(wish, tile -> new ArrayList<>()).add(elf);
        }
        Set<Tile> next = new HashSet<>();
        proposers.forEach((tile, rivals) -> next.addAll(rivals.size() == 1 ? List.of(tile) : rivals));
        return next;
    }

    @Test
    void aCrowdSpreadsPastTheWidthOfItsWindow() {
        Input input = Input.of(scan(43, 16, 0.9, new Random(23)));
        assertThat(answer(Part.TWO, input)).isEqualTo(referencePart2(input).toString());
    }

    @Test
    void aGroveWithNoElvesHasNoRectangleAndIsSettled() {
        assertThat(answer(Part.ONE, "...\n...")).isEqualTo("0");
        assertThat(answer(Part.TWO, "...\n...")).isEqualTo("1");
    }

    @Test
    void elvesThatOutlastEitherLimitAreRefused() {
        Input crowd = Input.of("#####\n".repeat(5));
        assertThatExceptionOfType(InputException.class)
                .isThrownBy(() -> Day23.settle(new Day23.Grove(new Day23().parse(crowd)), 3, 99_999))
                .withMessage("too large: the elves still move in round 3;"
                        + " the limits are 3 rounds and 99999 tiles over all rounds");
        assertThatExceptionOfType(InputException.class)
                .isThrownBy(() -> Day23.settle(new Day23.Grove(new Day23().parse(crowd)), 99, 1000))
                .withMessage("too large: the elves still move in round 1;"
                        + " the limits are 99 rounds and 1000 tiles over all rounds");
    }

    @Test
    void aHugeGroveIsRefused() {
        assertRefused(
                Part.ONE,
                "#\n".repeat(2_100_000),
                "too large: the grove may cover 134217728 tiles, its width rounded up to a multiple of 64");
    }

    @Test
    void theScanIsARectangleOfElvesAndGround() {
        assertRejected("#.\n.o", 2, 2, "expected one of '#.', found 'o'");
        assertRejected("#..\n.\n...", 2, 2, "this row is 1 wide, and the first is 3");
        assertRejected("#.\n..#", 2, 3, "this row is 3 wide, and the first is 2");
    }
}
