package aoc.y2023;

import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.geometry.Grid;
import aoc.kit.geometry.Point;
import aoc.kit.math.Whole;
import java.util.Arrays;

/**
 * Adds up the distances between all pairs of galaxies, where each empty row and column counts as many.
 *
 * <p>Manhattan distances split by axis, and need no pairs: a column is crossed by as many paths as there are galaxies
 * before it times galaxies from it onward. O(cells).
 *
 * <pre>
 *   galaxies in the column   2   0   1   3
 *   paths that step in       0   8   8   9      the empty column's 8 are multiplied
 * </pre>
 *
 * <p>The param {@code expansion} is what an empty row or column counts as in part 2.
 */
@Title("Cosmic Expansion")
public final class Day11 implements Solution<Day11.Image> {
    private static final int YOUNG_EXPANSION = 2;
    private static final int OLD_EXPANSION = 1_000_000;

    /** The number of galaxies in each column and each row, and the expansion for part 2. */
    public record Image(int[] columns, int[] rows, long expansion) {}

    @Override
    public Image parse(Input input) {
        Grid grid = Grid.parse(input, ".#");
        Image image = new Image(new int[grid.width()], new int[grid.height()], input.param("expansion", OLD_EXPANSION));
        if (image.expansion < 1) {
            throw new InputException("the param expansion must be 1 or more");
        }
        for (Point galaxy : grid.findAll('#')) {
            image.columns[galaxy.x()]++;
            image.rows[galaxy.y()]++;
        }
        return image;
    }

    @Override
    public Whole part1(Image image) {
        return distances(image.columns, YOUNG_EXPANSION).plus(distances(image.rows, YOUNG_EXPANSION));
    }

    @Override
    public Whole part2(Image image) {
        return distances(image.columns, image.expansion).plus(distances(image.rows, image.expansion));
    }

    /** The sum of the distances along one axis. */
    private static Whole distances(int[] galaxies, long expansion) {
        long all = Arrays.stream(galaxies).sum();
        long before = 0;
        Whole sum = Whole.ZERO;
        for (int here : galaxies) {
            Whole paths = Whole.of(before * (all - before));
            sum = sum.plus(here == 0 ? paths.times(Whole.of(expansion)) : paths);
            before += here;
        }
        return sum;
    }
}
