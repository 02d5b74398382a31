package aoc.y2022;

import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.geometry.BitGrid;

/**
 * Sand pours into a cave of rock, each grain stepping down, else down-left, else down-right, until it rests.
 *
 * <p>In part 1 a grain follows the one before it up to that one's last step, so we keep the path and resume from its
 * end. Part 2 needs no grains at all: in the end a tile holds sand if it is not rock and one of the three tiles above
 * it holds sand. With a row as bits, that is two shifts and a mask for 64 tiles.
 *
 * <pre>
 *   ...ooooo...   a row of sand
 *   ..ooooooo..   spread by one tile each way
 *   ..o###ooo..   less the rock: the next row
 * </pre>
 *
 * <p>Once the rock is drawn, part 1 takes O(grains + depth) and part 2 O(depth^2 / 64).
 *
 * <p>Coordinates go up to 10^18. Rock lies at most 10,000 deep, but part 1 ignores rock that sand cannot reach. The
 * cone below the source holds at most 2 million lines of rock, with 500 million tiles in all.
 */
@Title("Regolith Reservoir")
public final class Day14 implements Solution<RockScan> {
    @Override
    public RockScan parse(Input input) {
        return RockScan.read(input.cursor());
    }

    /** The grains that rest before one falls into the abyss, or the source is blocked. */
    @Override
    public Integer part1(RockScan scan) {
        BitGrid solid = scan.drawDownTo(scan.lowestInReach());
        int abyss = solid.height() - 1;
        int[] path = new int[solid.height()]; // the falling grain's x in each row
        path[0] = solid.width() / 2;
        int resting = 0;
        int y = solid.get(path[0], 0) ? -1 : 0;
        while (y >= 0 && y < abyss) {
            int x = path[y];
            if (!solid.get(x, y + 1)) {
                path[++y] = x;
            } else if (!solid.get(x - 1, y + 1)) {
                path[++y] = x - 1;
            } else if (!solid.get(x + 1, y + 1)) {
                path[++y] = x + 1;
            } else {
                solid.set(x, y--);
                resting++;
            }
        }
        return resting;
    }

    /** The grains that rest on a floor two below the lowest rock, once the source is blocked. */
    @Override
    public Long part2(RockScan scan) {
        long floor = scan.lowest() + 2;
        if (floor < 0) {
            throw InputException.noAnswer("the floor is above the source, so the sand falls for ever");
        }
        BitGrid rock = scan.drawDownTo(Math.max(0, scan.lowest()));
        BitGrid sand = new BitGrid(rock.width(), rock.height());
        int source = rock.width() / 2;
        if (floor > 0 && !rock.get(source, 0)) {
            sand.set(source, 0);
        }
        for (int y = 1; y < floor; y++) {
            for (int i = 0; i < sand.wordsPerRow(); i++) {
                sand.setWord(i, y, spread(sand, i, y - 1) & ~rock.word(i, y));
            }
        }
        return sand.count();
    }

    /** 64 tiles of a row, with its sand spread by one tile each way. */
    private static long spread(BitGrid sand, int index, int y) {
        long here = sand.word(index, y);
        long fromLeft = index > 0 ? sand.word(index - 1, y) >>> 63 : 0;
        long fromRight = index + 1 < sand.wordsPerRow() ? sand.word(index + 1, y) << 63 : 0;
        return here | here << 1 | here >>> 1 | fromLeft | fromRight;
    }
}
