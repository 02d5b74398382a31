package aoc.y2022;

import static org.assertj.core.api.Assertions.assertThat;

import aoc.api.Input;
import aoc.days.DayContract;
import aoc.store.Part;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class Day10Test extends DayContract {
    Day10Test() {
        super(Day10.class);
    }

    @Override
    protected String generate(Random random) {
        StringBuilder text = new StringBuilder();
        int x = 1;
        for (int instructions = random.nextInt(100, 200); instructions > 0; instructions--) {
            int next = random.nextInt(3) == 0 ? x : random.nextInt(-4, 44);
            text.append(next == x ? "noop\n" : "addx " + (next - x) + "\n");
            x = next;
        }
        return text.toString();
    }

    @Override
    protected Object referencePart1(Input input) {
        List<Long> during = registerByCycle(input);
        return List.of(20, 60, 100, 140, 180, 220).stream()
                .mapToLong(cycle -> cycle * during.get(cycle - 1))
                .sum();
    }

    /** The picture: no generated program or sample draws letters. */
    @Override
    protected Object referencePart2(Input input) {
        List<Long> during = registerByCycle(input);
        StringBuilder picture = new StringBuilder();
        for (int pixel = 0; pixel < 240; pixel++) {
            long x = during.get(pixel);
            picture.append(List.of(x - 1, x, x + 1).contains(pixel % 40L) ? '#' : '.');
            picture.append(pixel % 40 == 39 ? "\n" : "");
        }
        return picture.toString().strip();
    }

    private static List<Long> registerByCycle(Input input) {
        List<Long> during = new ArrayList<>();
        long x = 1;
        for (String instruction : input.lines()) {
            during.add(x);
            if (instruction.startsWith("addx")) {
                during.add(x);
                x += Long.parseLong(instruction.substring(5));
            }
        }
        while (during.size() < 240) {
            during.add(x);
        }
        return during;
    }

    @Test
    void aPictureOfLettersIsReadAsText() {
        List<String> letters =
                List.of("####.#..#.", "#....#..#.", "###..####.", "#....#..#.", "#....#..#.", "####.#..#.");
        String pixels =
                String.join("", letters.stream().map(row -> row.repeat(4)).toList());
        StringBuilder program = new StringBuilder();
        // Each addx places the sprite for the next two pixels.
        for (int pixel = 2, x = 1; pixel <= 240; pixel += 2) {
            int next =
                    pixel % 40 + List.of("#.", "##", ".#", "..").indexOf((pixels + "..").substring(pixel, pixel + 2));
            next += pixels.startsWith("#", pixel) ? -1 : 0;
            program.append("addx " + (next - x) + "\n");
            x = next;
        }
        assertThat(answer(Part.TWO, program.toString())).isEqualTo("EHEHEHEH");
    }

    @Test
    void aProgramThatEndsBeforeTheScreenIsDrawnGetsANote() {
        Input cutShort = Input.of("addx 4\nnoop");
        assertThat(answer(Part.ONE, cutShort)).isEqualTo("3600");
        assertThat(cutShort.notes()).containsExactly("the program ends after cycle 3 of 240; X keeps its last value");
        Input whole = Input.of("noop\n".repeat(240));
        assertThat(answer(Part.ONE, whole)).isEqualTo("720");
        assertThat(whole.notes()).isEmpty();
    }

    @Test
    void everyInstructionIsCheckedEvenAfterTheScreenIsDrawn() {
        assertRejected("noop\n".repeat(300) + "mulx 2", 301, 1, "expected 'addx' or 'noop', found 'm'");
        assertRejected("addx\nnoop", 1, 5, "expected ' ', found the end of the line");
        assertRejected("noop 1", 1, 5, "expected the end of the line, found ' '");
    }

    @Test
    void anAdditionThatCouldOverflowIsRefused() {
        assertRejected(
                "addx 10000000000001",
                1,
                6,
                "expected a number from -10000000000000 to 10000000000000, found 10000000000001");
    }
}
