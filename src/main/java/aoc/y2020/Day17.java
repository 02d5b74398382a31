package aoc.y2020;

import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.geometry.Grid;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * Runs the Game of Life for six cycles from a flat start, in three dimensions and then in four.
 *
 * <p>Few cubes are active, so each adds one to the counts around it, and no cube has to look at its 80 neighbours. The
 * start is flat, so space stays its own mirror image in z and in w, and only the layers from 0 up are kept. Layer 0
 * hears twice from layer 1: once on behalf of layer -1. O(cycles * cubes).
 */
@Title("Conway Cubes")
public final class Day17 implements Solution<Grid> {
    private static final int CYCLES = 6;
    private static final int LAYERS = CYCLES + 1;
    private static final int LONGEST_SIDE = 200;

    private record Cube(int x, int y, int z, int w) {
        int mirrorImages() {
            return (z == 0 ? 1 : 2) * (w == 0 ? 1 : 2);
        }
    }

    /** Room for all that can grow. With one layer in w, it has three dimensions. */
    private record Space(int width, int height, int layersInW) {
        List<Cube> cycle(List<Cube> active) {
            byte[] counts = new byte[width * height * LAYERS * layersInW];
            BitSet wasActive = new BitSet(counts.length);
            for (Cube cube : active) {
                wasActive.set(index(cube.x, cube.y, cube.z, cube.w));
                countAround(cube, counts);
            }
            List<Cube> next = new ArrayList<>();
            for (int i = 0; i < counts.length; i++) {
                // An active cube has counted itself, so its 2 or 3 neighbours show as 3 or 4.
                if (counts[i] == 3 || counts[i] == 4 && wasActive.get(i)) {
                    int layer = i / (width * height);
                    next.add(new Cube(i % width, i / width % height, layer % LAYERS, layer / LAYERS));
                }
            }
            return next;
        }

        private void countAround(Cube cube, byte[] counts) {
            for (int w = Math.max(cube.w - 1, 0); w <= Math.min(cube.w + 1, layersInW - 1); w++) {
                for (int z = Math.max(cube.z - 1, 0); z <= cube.z + 1; z++) {
                    byte weight = (byte) ((cube.z == 1 && z == 0 ? 2 : 1) * (cube.w == 1 && w == 0 ? 2 : 1));
                    for (int y = cube.y - 1; y <= cube.y + 1; y++) {
                        int middle = index(cube.x, y, z, w);
                        counts[middle - 1] += weight;
                        counts[middle] += weight;
                        counts[middle + 1] += weight;
                    }
                }
            }
        }

        private int index(int x, int y, int z, int w) {
            return ((w * LAYERS + z) * height + y) * width + x;
        }
    }

    @Override
    public Grid parse(Input input) {
        Grid slice = Grid.parse(input, ".#");
        if (Math.max(slice.width(), slice.height()) > LONGEST_SIDE) {
            throw InputException.tooLarge("a side may have " + LONGEST_SIDE + " cubes");
        }
        return slice;
    }

    @Override
    public Integer part1(Grid slice) {
        return activeAfterBoot(slice, 1);
    }

    @Override
    public Integer part2(Grid slice) {
        return activeAfterBoot(slice, LAYERS);
    }

    private static int activeAfterBoot(Grid slice, int layersInW) {
        Space space = new Space(slice.width() + 2 * CYCLES, slice.height() + 2 * CYCLES, layersInW);
        List<Cube> active = slice.findAll('#').stream()
                .map(at -> new Cube(at.x() + CYCLES, at.y() + CYCLES, 0, 0))
                .toList();
        for (int cycle = 0; cycle < CYCLES; cycle++) {
            active = space.cycle(active);
        }
        return active.stream().mapToInt(Cube::mirrorImages).sum();
    }
}
