package aoc.y2023;

import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.collect.IntDeque;
import aoc.kit.geometry.Direction;
import aoc.kit.geometry.Grid;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;

/**
 * Counts the tiles that a beam lights among mirrors and splitters: from the top left, and from the best entry.
 *
 * <p>A beam is one path until it hits the flat side of a splitter, and what is lit from there on depends on that
 * splitter alone. So the light of each entry's first splitter is remembered, and a later search that meets it takes all
 * its tiles at once. Most splitters reach each other, so most searches end after a few beams. O(entries * tiles) at
 * worst.
 */
@Title("The Floor Will Be Lava")
public final class Day16 implements Solution<Day16.Contraption> {
    private static final int LONGEST_SIDE = 500;
    private static final char WALL = '#';
    private static final int NONE = -1;

    /** The tiles that are lit, and the splitters whose beams are already counted among them. */
    private record Light(BitSet tiles, BitSet splitters) {}

    /** The floor inside a wall, and the light known to come from some of its splitters. */
    public static final class Contraption {
        private final Grid floor;
        private final Map<Integer, Light> known = new HashMap<>();

        private Contraption(Grid floor) {
            this.floor = floor;
        }

        /** The number of tiles lit by a beam that leaves the wall here. */
        int energized(int x, int y, Direction heading) {
            BitSet tiles = new BitSet(floor.size());
            int splitter = trace(floor.index(x, y), heading, tiles);
            if (splitter != NONE) {
                tiles.or(known.computeIfAbsent(splitter, this::lightFrom).tiles);
            }
            return tiles.cardinality();
        }

        private Light lightFrom(int first) {
            Light light = new Light(new BitSet(floor.size()), new BitSet(floor.size()));
            IntDeque hit = new IntDeque();
            hit.addLast(first);
            while (!hit.isEmpty()) {
                int splitter = hit.removeFirst();
                if (splitter == NONE || light.splitters.get(splitter)) {
                    continue;
                }
                Light beyond = known.get(splitter);
                if (beyond != null) {
                    light.tiles.or(beyond.tiles);
                    light.splitters.or(beyond.splitters);
                } else {
                    light.splitters.set(splitter);
                    Direction out = floor.get(splitter) == '|' ? Direction.UP : Direction.LEFT;
                    hit.addLast(trace(splitter, out, light.tiles));
                    hit.addLast(trace(splitter, out.opposite(), light.tiles));
                }
            }
            return light;
        }

        /** Lights a beam's path, and gives the splitter that splits it, if any. */
        private int trace(int start, Direction firstHeading, BitSet tiles) {
            Direction heading = firstHeading;
            int step = floor.offset(heading);
            int at = start + step;
            // Paths never merge, so a beam can only loop by coming back through its start.
            while (at != start && floor.get(at) != WALL) {
                tiles.set(at);
                char tile = floor.get(at);
                if (tile != '.') {
                    boolean horizontal = heading.isHorizontal();
                    if (tile == (horizontal ? '|' : '-')) {
                        return at;
                    } else if (tile == '/' || tile == '\\') {
                        heading = horizontal == (tile == '/') ? heading.turnLeft() : heading.turnRight();
                        step = floor.offset(heading);
                    }
                }
                at += step;
            }
            return NONE;
        }
    }

    @Override
    public Contraption parse(Input input) {
        Grid floor = Grid.parse(input, "./\\|-");
        if (Math.max(floor.width(), floor.height()) > LONGEST_SIDE) {
            throw InputException.tooLarge("a side of the contraption has at most " + LONGEST_SIDE + " tiles");
        }
        return new Contraption(floor.framed(WALL));
    }

    @Override
    public Integer part1(Contraption contraption) {
        return contraption.energized(0, 1, Direction.RIGHT);
    }

    @Override
    public Integer part2(Contraption contraption) {
        int right = contraption.floor.width() - 1;
        int bottom = contraption.floor.height() - 1;
        int most = 0;
        for (int x = 1; x < right; x++) {
            most = Math.max(most, contraption.energized(x, 0, Direction.DOWN));
            most = Math.max(most, contraption.energized(x, bottom, Direction.UP));
        }
        for (int y = 1; y < bottom; y++) {
            most = Math.max(most, contraption.energized(0, y, Direction.RIGHT));
            most = Math.max(most, contraption.energized(right, y, Direction.LEFT));
        }
        return most;
    }
}
