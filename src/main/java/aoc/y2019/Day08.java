package aoc.y2019;

import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.geometry.Grid;
import aoc.kit.text.BlockLetters;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * Checks an image that is sent as layers of digits, and reads the letters that the stacked layers show.
 *
 * <p>Looking down through the stack, a pixel takes the first digit that is not transparent. O(digits). The parameters
 * {@code width} and {@code height} give a layer's size. A picture that is not letters is itself the answer.
 */
@Title("Space Image Format")
public final class Day08 implements Solution<Day08.Image> {
    private static final char DARK = '0';
    private static final char LIT = '1';
    private static final char TRANSPARENT = '2';
    private static final int LONGEST_SIDE = 10_000;

    /** The layers from front to back, each row by row. */
    public record Image(List<String> layers, int width, int height) {}

    @Override
    public Image parse(Input input) {
        int width = input.param("width", 25, 1, LONGEST_SIDE);
        int height = input.param("height", 6, 1, LONGEST_SIDE);
        String digits = input.parseLine(line -> line.nextRun("0123456789"));
        int size = width * height;
        if (digits.length() % size != 0) {
            throw input.errorAt(
                    0,
                    digits.length(),
                    "the last layer has " + digits.length() % size + " of its " + width + " x " + height + " pixels");
        }
        List<String> layers = new ArrayList<>();
        for (int start = 0; start < digits.length(); start += size) {
            layers.add(digits.substring(start, start + size));
        }
        return new Image(layers, width, height);
    }

    @Override
    public Long part1(Image image) {
        String layer = Collections.min(image.layers, Comparator.comparingLong(it -> count(it, DARK)));
        return count(layer, LIT) * count(layer, TRANSPARENT);
    }

    private static long count(String layer, char digit) {
        int count = 0;
        for (int i = 0; i < layer.length(); i++) {
            count += layer.charAt(i) == digit ? 1 : 0;
        }
        return count;
    }

    @Override
    public String part2(Image image) {
        Grid picture = new Grid(image.width, image.height, '.');
        for (int y = 0; y < image.height; y++) {
            for (int x = 0; x < image.width; x++) {
                picture.set(x, y, isLit(image, x, y) ? '#' : '.');
            }
        }
        return BlockLetters.read(picture).orElseGet(picture::toString);
    }

    private static boolean isLit(Image image, int x, int y) {
        for (String layer : image.layers) {
            char digit = layer.charAt(y * image.width + x);
            if (digit == LIT || digit == DARK) {
                return digit == LIT;
            } else if (digit != TRANSPARENT) {
                break;
            }
        }
        throw InputException.noAnswer("the pixel at " + x + "," + y + " is neither dark nor lit");
    }
}
