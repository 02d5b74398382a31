package aoc.y2022;

import aoc.api.Cursor;
import aoc.api.Input;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.geometry.Grid;
import aoc.kit.text.BlockLetters;

/**
 * Runs a program on a CPU with one register, X, which places a sprite on a screen that draws one pixel a cycle.
 *
 * <p>Both parts ask only what X is <em>during</em> each of the first 240 cycles. A program is a list of what each
 * cycle adds to X as it ends: 0 for a {@code noop}, and 0 and then the number for an {@code addx}.
 *
 * <pre>
 *   instruction   addx 7   noop   addx -4   noop
 *   adds          0   7    0      0   -4    0
 *   X during      1   1    8      8   8     4
 *   column        0   1    2      3   4     5
 *   pixel         #   #    .      .   .     #      lit where X is within one of the column
 * </pre>
 *
 * <p>Part 2 is the letters on the screen, or the picture itself if it is not letters. If the program ends early, X
 * keeps its last value. Time is O(n). An {@code addx} adds at most 10^13 either way, so nothing overflows.
 */
@Title("Cathode-Ray Tube")
public final class Day10 implements Solution<long[]> {
    private static final int WIDTH = 40;
    private static final int HEIGHT = 6;
    private static final int CYCLES = WIDTH * HEIGHT;
    private static final int FIRST_SIGNAL = 20;
    private static final long LARGEST_ADDEND = 10_000_000_000_000L;

    /** What each cycle adds to X. Instructions after the last pixel are only checked. */
    @Override
    public long[] parse(Input input) {
        long[] additions = new long[CYCLES];
        int cycles = 0;
        Cursor cursor = input.cursor();
        do {
            if (cursor.skip("noop")) {
                cycles++;
            } else if (cursor.skip("addx")) {
                long addend = cursor.expect(' ').nextLong(-LARGEST_ADDEND, LARGEST_ADDEND);
                cycles += 2;
                if (cycles <= CYCLES) {
                    additions[cycles - 1] = addend;
                }
            } else {
                throw cursor.expected("'addx' or 'noop'");
            }
        } while (cursor.endLine().hasNext());
        if (cycles < CYCLES) {
            input.note("the program ends after cycle " + cycles + " of " + CYCLES + "; X keeps its last value");
        }
        return additions;
    }

    @Override
    public Long part1(long[] additions) {
        long[] during = run(additions);
        long strengths = 0;
        for (int cycle = FIRST_SIGNAL; cycle < CYCLES; cycle += WIDTH) {
            strengths += cycle * during[cycle - 1];
        }
        return strengths;
    }

    @Override
    public String part2(long[] additions) {
        String picture = screen(run(additions)).toString();
        return BlockLetters.read(picture).orElse(picture);
    }

    /** X during each cycle, the first at index 0. */
    static long[] run(long[] additions) {
        long[] during = new long[CYCLES];
        during[0] = 1;
        for (int cycle = 1; cycle < CYCLES; cycle++) {
            during[cycle] = during[cycle - 1] + additions[cycle - 1];
        }
        return during;
    }

    static Grid screen(long[] during) {
        Grid screen = new Grid(WIDTH, HEIGHT, '.');
        for (int pixel = 0; pixel < CYCLES; pixel++) {
            if (Math.abs(during[pixel] - pixel % WIDTH) <= 1) {
                screen.set(pixel, '#');
            }
        }
        return screen;
    }
}
