package aoc.y2024;

import aoc.api.Input;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.geometry.Grid;
import java.util.ArrayList;
import java.util.List;

/**
 * Prices the fence around each region of like plants: by its length, and then by its number of straight sides.
 *
 * <p>A flood fill visits a region's plots and finds each piece of fence. Seen from inside, a piece is the last of its
 * side unless the plot to the right is in the region and has the same fence, so counting last pieces counts sides.
 * O(plots).
 *
 * <pre>
 *   . .      . .      . A
 *   A A      A .      A A       the fence above the left A
 *   goes on  ends     ends
 * </pre>
 */
@Title("Garden Groups")
public final class Day12 implements Solution<Grid> {
    private static final char OUTSIDE = '.';

    private record Region(long area, long perimeter, long sides) {}

    @Override
    public Grid parse(Input input) {
        return Grid.parse(input, "ABCDEFGHIJKLMNOPQRSTUVWXYZ").framed(OUTSIDE);
    }

    @Override
    public Long part1(Grid garden) {
        return regions(garden).stream()
                .mapToLong(region -> region.area * region.perimeter)
                .sum();
    }

    @Override
    public Long part2(Grid garden) {
        return regions(garden).stream()
                .mapToLong(region -> region.area * region.sides)
                .sum();
    }

    private static List<Region> regions(Grid garden) {
        List<Region> regions = new ArrayList<>();
        boolean[] seen = new boolean[garden.size()];
        int[] queue = new int[garden.size()];
        for (int plot = 0; plot < garden.size(); plot++) {
            if (!seen[plot] && garden.get(plot) != OUTSIDE) {
                regions.add(survey(garden, plot, seen, queue));
            }
        }
        return regions;
    }

    private static Region survey(Grid garden, int first, boolean[] seen, int[] queue) {
        int[] steps = garden.offsets();
        char plant = garden.get(first);
        seen[first] = true;
        queue[0] = first;
        int area = 1;
        int perimeter = 0;
        int sides = 0;
        for (int i = 0; i < area; i++) {
            int plot = queue[i];
            for (int way = 0; way < 4; way++) {
                int ahead = plot + steps[way];
                if (garden.get(ahead) != plant) {
                    int right = steps[(way + 1) % 4];
                    boolean goesOn = garden.get(plot + right) == plant && garden.get(ahead + right) != plant;
                    perimeter++;
                    sides += goesOn ? 0 : 1;
                } else if (!seen[ahead]) {
                    seen[ahead] = true;
                    queue[area++] = ahead;
                }
            }
        }
        return new Region(area, perimeter, sides);
    }
}
