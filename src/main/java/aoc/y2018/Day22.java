package aoc.y2018;

import aoc.api.Cursor;
import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.search.IntSearch;
import java.util.stream.IntStream;

/**
 * Rates the risk of a cave, and finds the quickest way to its target when a change of tool takes seven minutes.
 *
 * <p>A* searches the pairs of a region and a tool. The cave has no end, but a route that goes m regions past the target
 * must also come back, and so takes at least x + y + 2m minutes. A first search in a narrow margin finds some route.
 * Its time tells how wide a margin any quicker route could use, and a second search covers all of that. O(regions).
 */
@Title("Mode Maze")
public final class Day22 implements Solution<Day22.Cave> {
    private static final int MODULUS = 20_183;
    private static final int MAX_COORDINATE = 10_000;
    private static final int MAX_REGIONS = 8_000_000;
    private static final int FIRST_MARGIN = 8;
    private static final int CHANGE_MINUTES = 7;

    /** Nothing, the torch and the gear are numbered as the type that forbids each: rocky, wet and narrow. */
    private static final int TOOLS = 3;

    private static final int TORCH = 1;

    /** The scan of the cave. */
    public record Cave(int depth, int targetX, int targetY) {
        /** The types of the regions at the top left, row by row. */
        byte[] types(int width, int height) {
            if ((long) width * height > MAX_REGIONS) {
                throw InputException.tooLarge("the answer depends on more than " + MAX_REGIONS + " regions");
            }
            byte[] types = new byte[width * height];
            int[] erosion = new int[width];
            for (int y = 0; y < height; y++) {
                for (int x = 0; x < width; x++) {
                    int index = y == 0 ? x * 16_807 : x == 0 ? y * 48_271 : erosion[x - 1] * erosion[x];
                    erosion[x] = ((x == targetX && y == targetY ? 0 : index) + depth) % MODULUS;
                    types[y * width + x] = (byte) (erosion[x] % TOOLS);
                }
            }
            return types;
        }
    }

    @Override
    public Cave parse(Input input) {
        Cursor scan = input.cursor();
        int depth = scan.expect("depth: ").nextInt(0, 1_000_000);
        int[] target = scan.endLine().scanInts("target: {},{}", 0, MAX_COORDINATE);
        scan.endInput();
        return new Cave(depth, target[0], target[1]);
    }

    @Override
    public Integer part1(Cave cave) {
        byte[] types = cave.types(cave.targetX + 1, cave.targetY + 1);
        return IntStream.range(0, types.length).map(region -> types[region]).sum();
    }

    @Override
    public Integer part2(Cave cave) {
        if (cave.types(1, 1)[0] == TORCH) {
            throw InputException.noAnswer("at this depth the mouth and the target are wet, and allow no torch");
        }
        int minutes = quickestWithin(cave, FIRST_MARGIN);
        int margin = (minutes - cave.targetX - cave.targetY) / 2;
        return margin <= FIRST_MARGIN ? minutes : quickestWithin(cave, margin);
    }

    private static int quickestWithin(Cave cave, int margin) {
        int width = cave.targetX + margin + 1;
        byte[] types = cave.types(width, cave.targetY + margin + 1);
        int goal = (cave.targetY * width + cave.targetX) * TOOLS + TORCH;
        IntSearch.Edges moves = (state, step) -> {
            int region = state / TOOLS;
            int tool = state % TOOLS;
            int x = region % width;
            int otherTool = TOOLS - tool - types[region]; // The three numbers sum to three.
            step.to(region * TOOLS + otherTool, CHANGE_MINUTES);
            if (x > 0 && types[region - 1] != tool) {
                step.to(state - TOOLS, 1);
            }
            if (x + 1 < width && types[region + 1] != tool) {
                step.to(state + TOOLS, 1);
            }
            if (region >= width && types[region - width] != tool) {
                step.to(state - width * TOOLS, 1);
            }
            if (region + width < types.length && types[region + width] != tool) {
                step.to(state + width * TOOLS, 1);
            }
        };
        // Any two types share a tool, so there is always a route.
        return IntSearch.from(types.length * TOOLS, TORCH)
                .aStar(
                        moves,
                        state -> Math.abs(state / TOOLS % width - cave.targetX)
                                + Math.abs(state / TOOLS / width - cave.targetY)
                                + (state % TOOLS == TORCH ? 0 : CHANGE_MINUTES))
                .costTo(state -> state == goal)
                .orElseThrow();
    }
}
