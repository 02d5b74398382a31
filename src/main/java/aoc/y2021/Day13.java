package aoc.y2021;

import aoc.api.Cursor;
import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.geometry.Box;
import aoc.kit.geometry.Grid;
import aoc.kit.geometry.Point;
import aoc.kit.geometry.PointSet;
import aoc.kit.text.BlockLetters;
import java.util.List;

/**
 * Folds a transparent sheet of dots: how many show after one fold, and what they spell after all.
 *
 * <p>No sheet is needed. Each dot goes through the folds alone, and a set merges those that land together. A fold
 * mirrors a dot that lies beyond its line. O(dots x folds).
 *
 * <pre>
 *   0 1 2 3 4 5 6
 *   . o . | . # .      5 goes to 2 * 3 - 5 = 1
 * </pre>
 *
 * <p>Part 2 is the letters, or the picture itself if it is not letters. A dot on the line of a fold is refused.
 */
@Title("Transparent Origami")
public final class Day13 implements Solution<Day13.Manual> {
    /** The dots on the sheet, and the folds in order. */
    public record Manual(List<Point> dots, List<Fold> folds) {}

    /** A fold along the line where the coordinate {@code axis}, which is x or y, has the value {@code line}. */
    public record Fold(char axis, int line) {
        Point move(Point dot) {
            return axis == 'x' ? new Point(mirror(dot.x()), dot.y()) : new Point(dot.x(), mirror(dot.y()));
        }

        private int mirror(int coordinate) {
            if (coordinate == line) {
                throw InputException.noAnswer("a dot lies on the fold along " + axis + "=" + line);
            }
            return coordinate < line ? coordinate : 2 * line - coordinate;
        }
    }

    private static final String AXES = "xy";
    private static final int FARTHEST = 1_000_000;
    private static final int LARGEST_PICTURE = 1_000_000;

    @Override
    public Manual parse(Input input) {
        List<Input> blocks = input.blocks(2);
        return new Manual(blocks.get(0).parseLines(Day13::dot), blocks.get(1).parseLines(Day13::fold));
    }

    private static Point dot(Cursor line) {
        return new Point(line.nextInt(0, FARTHEST), line.expect(',').nextInt(0, FARTHEST));
    }

    private static Fold fold(Cursor line) {
        char axis = AXES.charAt(line.expect("fold along ").nextOf(AXES));
        return new Fold(axis, line.expect('=').nextInt(0, FARTHEST));
    }

    @Override
    public Integer part1(Manual manual) {
        return folded(manual.dots, manual.folds.subList(0, 1)).size();
    }

    @Override
    public String part2(Manual manual) {
        List<Point> dots = folded(manual.dots, manual.folds).toList();
        if (Box.around(dots).area() > LARGEST_PICTURE) {
            throw InputException.tooLarge("the folded dots may cover at most " + LARGEST_PICTURE + " cells");
        }
        String picture = Grid.of(dots).toString();
        return BlockLetters.read(picture).orElse(picture);
    }

    private static PointSet folded(List<Point> dots, List<Fold> folds) {
        PointSet visible = new PointSet();
        for (Point dot : dots) {
            Point landed = dot;
            for (Fold fold : folds) {
                landed = fold.move(landed);
            }
            visible.add(landed);
        }
        return visible;
    }
}
