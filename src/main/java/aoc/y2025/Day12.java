package aoc.y2025;

import aoc.api.Cursor;
import aoc.api.Input;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.geometry.Grid;
import java.util.ArrayList;
import java.util.List;

/**
 * Counts the regions that can hold all their presents, which may be turned and flipped but must not overlap.
 *
 * <p>Packing is hard in general, but a real input never asks for it. Each of its regions either has a 3x3 square for
 * every present, and so holds them whatever their shapes, or has fewer cells than they cover. O(regions).
 *
 * <p>A region of neither kind, as in the worked example, is really packed by an exhaustive search, and is refused if it
 * is too big for that.
 */
@Title("Christmas Tree Farm")
public final class Day12 implements Solution<Day12.Farm> {
    private static final int SIDE = 3;
    private static final int LARGEST_NUMBER = 1_000_000_000;

    /** A rectangle, and how many presents of each shape it must hold. */
    public record Region(int width, int height, int[] counts) {
        long area() {
            return (long) width * height;
        }
    }

    /** The shapes of presents, each within a 3x3 square, and the regions. */
    public record Farm(List<Grid> shapes, List<Region> regions) {}

    @Override
    public Farm parse(Input input) {
        Cursor cursor = input.cursor();
        List<Grid> shapes = new ArrayList<>();
        cursor.expect("0:\n");
        do {
            shapes.add(shape(cursor));
        } while (cursor.endLine().skip(shapes.size() + ":\n"));
        List<Region> regions = new ArrayList<>();
        do {
            regions.add(region(cursor, shapes.size()));
        } while (cursor.endLine().hasNext());
        return new Farm(shapes, regions);
    }

    private static Grid shape(Cursor cursor) {
        Grid shape = new Grid(SIDE, SIDE, '.');
        for (int y = 0; y < SIDE; y++, cursor.endLine()) {
            for (int x = 0; x < SIDE; x++) {
                shape.set(x, y, cursor.nextOf(".#") == 0 ? '.' : '#');
            }
        }
        if (shape.count('#') == 0) {
            throw cursor.error("the shape above has no '#'");
        }
        return shape;
    }

    private static Region region(Cursor line, int shapes) {
        int width = line.nextInt(1, LARGEST_NUMBER);
        int height = line.expect('x').nextInt(1, LARGEST_NUMBER);
        int[] counts = line.expect(':').nextInts(" ", 0, LARGEST_NUMBER);
        if (counts.length != shapes) {
            throw line.error("expected " + shapes + " counts, one for each shape, found " + counts.length);
        }
        return new Region(width, height, counts);
    }

    @Override
    public Long part1(Farm farm) {
        int[] sizes = farm.shapes.stream().mapToInt(shape -> shape.count('#')).toArray();
        return farm.regions.stream()
                .filter(region -> holdsAll(region, farm.shapes, sizes))
                .count();
    }

    private static boolean holdsAll(Region region, List<Grid> shapes, int[] sizes) {
        long presents = 0;
        long spareCells = region.area();
        for (int shape = 0; shape < sizes.length; shape++) {
            presents += region.counts[shape];
            spareCells -= (long) region.counts[shape] * sizes[shape];
        }
        long squares = (long) (region.width / SIDE) * (region.height / SIDE);
        return presents <= squares || spareCells >= 0 && new Packing(shapes, region).exists(spareCells);
    }
}
