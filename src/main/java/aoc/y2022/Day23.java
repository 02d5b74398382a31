package aoc.y2022;

import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.geometry.BitGrid;
import aoc.kit.geometry.Box;
import aoc.kit.geometry.Direction;
import aoc.kit.geometry.Grid;
import aoc.kit.geometry.Point;
import java.util.Arrays;
import java.util.List;

/**
 * Spreads elves over a grove, round by round, until none moves.
 *
 * <p>The elves are a grid of bits, and each rule is applied to all of them at once: "has an elf to the north" is the
 * grid shifted south, and "is an elf and has none there" is an and-not.
 *
 * <p>Only elves that face each other can propose the same tile, since one that came from the side would have seen the
 * other and not proposed it. So the moves north and south can be settled apart from those west and east.
 *
 * <pre>
 *   A.B    A and B may clash        A.    A sees C, so it cannot go east,
 *                                   .C    and C cannot go north
 * </pre>
 *
 * <p>Time is O(rounds * area / 64). Nothing proves that elves always settle, so part 2 has limits.
 *
 * <p>The rectangle around the elves may cover 134 million tiles, its width rounded up to a multiple of 64. Part 2 gives
 * up after a million rounds, or 1.25 * 10^11 tiles summed over its rounds. With no elves, part 1 is 0.
 */
@Title("Unstable Diffusion")
public final class Day23 implements Solution<BitGrid> {
    private static final int MAX_ROUNDS = 1_000_000;
    private static final long MAX_TILES = 1 << 27;
    private static final long MAX_TILES_IN_ALL = 125_000_000_000L;
    private static final Direction[] ORDER = {Direction.UP, Direction.DOWN, Direction.LEFT, Direction.RIGHT};

    @Override
    public BitGrid parse(Input input) {
        Grid scan = Grid.parse(input, "#.");
        requireRoom(scan.width(), scan.height());
        return BitGrid.of(scan, '#');
    }

    @Override
    public Long part1(BitGrid scan) {
        Grove grove = new Grove(scan);
        while (grove.rounds < 10) {
            grove.playRound();
        }
        return grove.elves.bounds().map(Box::area).orElse(0L) - grove.elves.count();
    }

    @Override
    public Integer part2(BitGrid scan) {
        return settle(new Grove(scan), MAX_ROUNDS, MAX_TILES_IN_ALL);
    }

    static int settle(Grove grove, int maxRounds, long maxTiles) {
        for (long tiles = 0; grove.playRound(); ) {
            tiles += 64L * grove.elves.wordsPerRow() * grove.elves.height();
            if (grove.rounds == maxRounds || tiles > maxTiles) {
                throw InputException.tooLarge("the elves still move in round " + grove.rounds + "; the limits are "
                        + maxRounds + " rounds and " + maxTiles + " tiles over all rounds");
            }
        }
        return grove.rounds;
    }

    private static void requireRoom(long width, long height) {
        if ((width + 63) / 64 * 64 * height > MAX_TILES) {
            throw InputException.tooLarge(
                    "the grove may cover " + MAX_TILES + " tiles, its width rounded up to a multiple of 64");
        }
    }

    /** The elves, in a window on the endless ground that grows with them. */
    static final class Grove {
        private static final int ROUNDS_BETWEEN_CHECKS = 4;

        private BitGrid elves;
        private Point corner = Point.ORIGIN;
        private int rounds;

        // Working space of the window's size, kept because a new grid costs more than an operation on one.
        private final BitGrid[] blocked = new BitGrid[4];
        private final BitGrid[] proposing = new BitGrid[4];
        private BitGrid spare;

        Grove(BitGrid scan) {
            elves = scan;
            setWindow(scan.bounds().orElse(new Box(corner, corner)));
        }

        /** Returns whether any elf moved. */
        boolean playRound() {
            if (rounds % ROUNDS_BETWEEN_CHECKS == 0) {
                elves.bounds().ifPresent(this::keepRoomAround);
            }
            look(Direction.UP);
            look(Direction.LEFT);
            propose();
            rounds++;
            boolean movedUpright = move(Direction.UP);
            return move(Direction.LEFT) || movedUpright;
        }

        /** Finds the tiles that have an elf on any of the three tiles this way, and likewise the opposite way. */
        private void look(Direction way) {
            BitGrid threeWide =
                    proposing[0].setToShifted(elves, way.turnLeft(), 1).or(elves);
            threeWide.or(spare.setToShifted(elves, way.turnRight(), 1));
            blocked[way.ordinal()].setToShifted(threeWide, way, -1);
            blocked[way.opposite().ordinal()].setToShifted(threeWide, way, 1);
        }

        /** An elf that has any neighbour proposes the first way that is not blocked. */
        private void propose() {
            BitGrid undecided = spare.setTo(blocked[0])
                    .or(blocked[1])
                    .or(blocked[2])
                    .or(blocked[3])
                    .and(elves);
            for (int i = 0; i < 4; i++) {
                int way = ORDER[(rounds + i) % 4].ordinal();
                proposing[way].setTo(undecided).andNot(blocked[way]);
                undecided.and(blocked[way]);
            }
        }

        /** Moves the elves that propose this way or the opposite, except pairs that want the tile between them. */
        private boolean move(Direction way) {
            BitGrid forth = proposing[way.ordinal()];
            BitGrid back = proposing[way.opposite().ordinal()];
            BitGrid clashing = blocked[0].setToShifted(back, way, -2).and(forth);
            forth.andNot(clashing);
            back.andNot(spare.setToShifted(clashing, way, 2));
            elves.andNot(forth).or(spare.setToShifted(forth, way, 1));
            elves.andNot(back).or(spare.setToShifted(back, way, -1));
            return !forth.isEmpty() || !back.isEmpty();
        }

        private void keepRoomAround(Box bounds) {
            Box reach = bounds.grow(ROUNDS_BETWEEN_CHECKS);
            if (!elves.contains(reach.min()) || !elves.contains(reach.max())) {
                setWindow(bounds);
            }
        }

        private void setWindow(Box bounds) {
            Box window = bounds.grow(ROUNDS_BETWEEN_CHECKS + 2);
            requireRoom(window.width(), window.height());
            elves = elves.crop(window);
            corner = corner.plus(window.min());
            Arrays.setAll(blocked, way -> elves.copy());
            Arrays.setAll(proposing, way -> elves.copy());
            spare = elves.copy();
        }

        List<Point> positions() {
            return elves.points().stream().map(corner::plus).toList();
        }
    }
}
