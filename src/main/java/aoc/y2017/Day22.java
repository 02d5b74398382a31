package aoc.y2017;

import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.geometry.Direction;
import aoc.kit.geometry.Grid;
import aoc.kit.geometry.Point;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * A carrier turns by the state of the node it is on, changes that state and steps on: counts the nodes it infects.
 *
 * <p>A block of 2x2 nodes fits in a byte, and the carrier has 16 ways to stand in it. A table gives, for each such case,
 * all that happens until the carrier leaves the block, so one look-up does several bursts. The blocks lie in square tiles
 * that are made when first entered, so the plane has no edge. O(bursts).
 *
 * <p>The param {@code bursts} serves either part.
 */
@Title("Sporifica Virus")
public final class Day22 implements Solution<Day22.Cluster> {
    // Clean, weakened, infected and flagged are 0 to 3, so the carrier makes (state - 1) right turns on a node.
    private static final int INFECTED = 2;
    private static final int STATES = 4;
    private static final int MOST_BURSTS = 10_000_000;

    /** A tile's side, in blocks. Its rows are twice as long, so that a step off any edge sets a bit of OUTSIDE. */
    private static final int TILE = 128;

    private static final int STRIDE = 2 * TILE;
    private static final int OUTSIDE = ~((TILE - 1) * STRIDE + TILE - 1);

    // A visit is packed in an int, from the top: move to the next block (12 bits), infections (4), bursts (4),
    // the carrier's heading (2), row (1) and column (1), and the block's four states (8).
    private static final int BLOCK = 0xFF;
    private static final int CARRIER = 0xF00;
    private static final int COLUMN_SHIFT = 8;
    private static final int ROW_SHIFT = 9;
    private static final int HEADING_SHIFT = 10;
    private static final int BURSTS_SHIFT = 12;
    private static final int INFECTIONS_SHIFT = 16;
    private static final int MOVE_SHIFT = 20;

    /** No visit takes more bursts: the carrier stays in a block after at most three on each node. */
    private static final int LONGEST_VISIT = 0xF;

    /** The map, and the bursts of each part. */
    public record Cluster(Grid map, int few, int many) {}

    @Override
    public Cluster parse(Input input) {
        Grid map = Grid.parse(input, ".#");
        if (map.width() % 2 == 0 || map.height() % 2 == 0) {
            throw input.errorAt(0, "the map has no middle: its width and height must be odd");
        }
        if (Math.max(map.width(), map.height()) > 2 * TILE) {
            throw InputException.tooLarge("the map's sides must be under " + 2 * TILE);
        }
        return new Cluster(
                map, input.param("bursts", 10_000, 0, MOST_BURSTS), input.param("bursts", MOST_BURSTS, 0, MOST_BURSTS));
    }

    @Override
    public Integer part1(Cluster cluster) {
        return new Carrier(2, cluster.few).infect(cluster.map);
    }

    @Override
    public Integer part2(Cluster cluster) {
        return new Carrier(1, cluster.many).infect(cluster.map);
    }

    private static final class Carrier {
        private final int stateStep;
        private final int[] visits = new int[(CARRIER | BLOCK) + 1];
        private int burstsLeft;
        private int infections;
        private int stance = Direction.UP.ordinal() << HEADING_SHIFT;

        Carrier(int stateStep, int bursts) {
            this.stateStep = stateStep;
            burstsLeft = bursts;
            Arrays.setAll(visits, start -> visit(start, LONGEST_VISIT));
        }

        int infect(Grid map) {
            Point corner = Point.ORIGIN;
            Map<Point, byte[]> tiles = new HashMap<>(Map.of(corner, tileOf(map)));
            int at = TILE / 2 * STRIDE + TILE / 2;
            while (burstsLeft > 0) {
                at = roam(tiles.computeIfAbsent(corner, unseen -> new byte[TILE * STRIDE]), at);
                Direction heading = Direction.ALL.get(stance >> HEADING_SHIFT);
                corner = corner.move(heading, TILE);
                at -= TILE * offset(heading);
            }
            return infections;
        }

        /** Works until the bursts run out or the carrier is off the tile, and returns its index then. */
        private int roam(byte[] tile, int entry) {
            int[] table = visits;
            int at = entry;
            int carrier = stance;
            int left = burstsLeft;
            int infected = 0;
            while (left > 0 && (at & OUTSIDE) == 0) {
                int start = carrier | tile[at] & BLOCK;
                int visit = left >= LONGEST_VISIT ? table[start] : visit(start, left);
                tile[at] = (byte) visit;
                at += visit >> MOVE_SHIFT;
                carrier = visit & CARRIER;
                left -= visit >> BURSTS_SHIFT & LONGEST_VISIT;
                infected += visit >> INFECTIONS_SHIFT & LONGEST_VISIT;
            }
            stance = carrier;
            burstsLeft = left;
            infections += infected;
            return at;
        }

        private int visit(int start, int mostBursts) {
            int block = start & BLOCK;
            int x = start >> COLUMN_SHIFT & 1;
            int y = start >> ROW_SHIFT & 1;
            Direction heading = Direction.ALL.get(start >> HEADING_SHIFT);
            int bursts = 0;
            int infected = 0;
            for (; bursts < mostBursts && x >= 0 && x < 2 && y >= 0 && y < 2; bursts++) {
                int state = (block >> shiftOf(x, y)) % STATES;
                int next = (state + stateStep) % STATES;
                block ^= (state ^ next) << shiftOf(x, y);
                infected += next == INFECTED ? 1 : 0;
                heading = heading.turn(state - 1);
                x += heading.dx();
                y += heading.dy();
            }
            return offset(heading) << MOVE_SHIFT
                    | infected << INFECTIONS_SHIFT
                    | bursts << BURSTS_SHIFT
                    | heading.ordinal() << HEADING_SHIFT
                    | (y & 1) << ROW_SHIFT
                    | (x & 1) << COLUMN_SHIFT
                    | block;
        }
    }

    /** The first tile, with the middle of the map at the top left of its middle block. */
    private static byte[] tileOf(Grid map) {
        byte[] tile = new byte[TILE * STRIDE];
        for (Point node : map.findAll('#')) {
            int x = node.x() - map.width() / 2 + TILE;
            int y = node.y() - map.height() / 2 + TILE;
            tile[y / 2 * STRIDE + x / 2] |= (byte) (INFECTED << shiftOf(x % 2, y % 2));
        }
        return tile;
    }

    private static int shiftOf(int column, int row) {
        return 2 * (2 * row + column);
    }

    private static int offset(Direction heading) {
        return heading.dy() * STRIDE + heading.dx();
    }
}
