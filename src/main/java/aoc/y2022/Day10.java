package aoc.y2022;

import aoc.api.Cursor;
import aoc.api.Input;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.geometry.Grid;
import aoc.kit.text.BlockLetters;
import java.util.Arrays;

/**
 * Runs a program on a CPU with one register, X, which places a sprite on a screen that draws one pixel a cycle.
 *
 * <p>Both parts ask only what X is <em>during</em> each of the first 240 cycles, so the program is run as it is read.
 * An {@code addx} shows the old value for both of its cycles.
 *
 * <pre>
 *   instruction   addx 7   noop   addx -4   noop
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

    /** X during each cycle, the first at index 0. */
    @Override
    public long[] parse(Input input) {
        long[] during = new long[CYCLES];
        long x = 1;
        int cycle = 0;
        Cursor cursor = input.cursor();
        do {
            boolean adds = cursor.skip("addx");
            if (!adds && !cursor.skip("noop")) {
                throw cursor.expected("'addx' or 'noop'");
            }
            for (int left = adds ? 2 : 1; left > 0 && cycle < CYCLES; left--) {
                during[cycle++] = x;
            }
            x += adds ? cursor.expect(' ').nextLong(-LARGEST_ADDEND, LARGEST_ADDEND) : 0;
        } while (cursor.endLine().hasNext());
        if (cycle < CYCLES) {
            input.note("the program ends after cycle " + cycle + " of " + CYCLES + "; X keeps its last value");
            Arrays.fill(during, cycle, CYCLES, x);
        }
        return during;
    }

    @Override
    public Long part1(long[] during) {
        long strengths = 0;
        for (int cycle = FIRST_SIGNAL; cycle < CYCLES; cycle += WIDTH) {
            strengths += cycle * during[cycle - 1];
        }
        return strengths;
    }

    @Override
    public String part2(long[] during) {
        String picture = screen(during).toString();
        return BlockLetters.read(picture).orElse(picture);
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
