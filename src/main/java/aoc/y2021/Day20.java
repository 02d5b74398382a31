package aoc.y2021;

import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.geometry.Grid;
import java.util.Arrays;
import java.util.List;

/**
 * Enhances an endless image, where each 3 × 3 square of pixels looks up its new centre, and counts the lit pixels.
 *
 * <p>All pixels far from the picture are alike, though they may all flash together, so an image is a rectangle and one
 * background value. The rectangle grows by a pixel on each side at each step. Along a row, the square's number drops
 * its left column and takes in a new right one. O(steps × pixels).
 *
 * <p>The algorithm may be wrapped over several lines, as the puzzle prints it.
 */
@Title("Trench Map")
public final class Day20 implements Solution<Day20.Image> {
    private static final int SQUARES = 512;

    /** The bits of a square's number that hold its left and middle columns, and those that hold its right one. */
    private static final int LEFT_AND_MIDDLE = 0b110_110_110;

    private static final int RIGHT = 0b001_001_001;

    /** An image and the algorithm that enhances it. A pixel is 1 if it is lit, and 0 if not. */
    public record Image(byte[] algorithm, byte[][] rows, byte background) {
        Image enhanced() {
            int width = rows[0].length;
            byte[] outside = new byte[width];
            Arrays.fill(outside, background);
            byte[][] next = new byte[rows.length + 2][];
            for (int y = 0; y < next.length; y++) {
                next[y] = enhancedRow(row(y - 2, outside), row(y - 1, outside), row(y, outside));
            }
            return new Image(algorithm, next, algorithm[background * (SQUARES - 1)]);
        }

        private byte[] row(int y, byte[] outside) {
            return y >= 0 && y < rows.length ? rows[y] : outside;
        }

        private byte[] enhancedRow(byte[] above, byte[] middle, byte[] below) {
            byte[] row = new byte[middle.length + 2];
            int square = background * (SQUARES - 1);
            for (int x = 0; x < row.length; x++) {
                int column = x < middle.length ? above[x] << 6 | middle[x] << 3 | below[x] : background * RIGHT;
                square = square << 1 & LEFT_AND_MIDDLE | column;
                row[x] = algorithm[square];
            }
            return row;
        }
    }

    @Override
    public Image parse(Input input) {
        List<Input> blocks = input.blocks(2);
        String algorithm = String.join("", blocks.get(0).parseLines(line -> line.nextRun(".#")));
        if (algorithm.length() != SQUARES) {
            throw blocks.get(0).errorAt(0, "the algorithm must have " + SQUARES + " pixels, not " + algorithm.length());
        }
        Grid picture = Grid.parse(blocks.get(1), ".#");
        byte[][] rows = new byte[picture.height()][];
        Arrays.setAll(rows, y -> pixels(picture.row(y)));
        return new Image(pixels(algorithm), rows, (byte) 0);
    }

    private static byte[] pixels(String text) {
        byte[] pixels = new byte[text.length()];
        for (int i = 0; i < pixels.length; i++) {
            pixels[i] = (byte) (text.charAt(i) == '#' ? 1 : 0);
        }
        return pixels;
    }

    @Override
    public Integer part1(Image image) {
        return litAfter(2, image);
    }

    @Override
    public Integer part2(Image image) {
        return litAfter(50, image);
    }

    private static int litAfter(int steps, Image start) {
        Image image = start;
        for (int step = 0; step < steps; step++) {
            image = image.enhanced();
        }
        if (image.background == 1) {
            throw InputException.noAnswer("the endless background is lit after " + steps + " steps");
        }
        int lit = 0;
        for (byte[] row : image.rows) {
            for (byte pixel : row) {
                lit += pixel;
            }
        }
        return lit;
    }
}
