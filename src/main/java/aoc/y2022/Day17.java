package aoc.y2022;

import aoc.api.Cursor;
import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.math.Numbers;
import java.util.Arrays;
import java.util.Optional;
import java.util.TreeMap;

/**
 * Measures a tower of falling rocks that jets push left and right, after far more rocks than can be simulated.
 *
 * <p>A row of the chamber is a byte and a rock is four rows in an int, so a push is a shift and a collision an AND.
 *
 * <p>The tower comes to repeat itself, and the repeat is proven, not guessed. Take two moments at which the same rock
 * and the same jet are next, and note the lowest row that any rock touched between them:
 *
 * <pre>
 *                 |..#....|  \
 *                 |.###...|  /  the top at the second moment
 *   |..#....|  \  |.####..|
 *   |.###...|  /  |.####..|     all that the rocks could see of the tower at the first
 *   |##.##..|     |##.##..|     never touched, so it does not matter, even beside an open shaft
 * </pre>
 *
 * <p>If the two tops agree down to that depth, the next rocks see just what the last ones saw, and so on for ever. The
 * first moment is moved on at doubling intervals until that happens, so time and memory are linear in the rocks that
 * fall before the tower repeats. A few patterns send rocks ever deeper down a shaft that fills more slowly than the
 * tower grows; {@link Shafts} proves their repeat. The search gives up after 20 million rocks, or 400 million rows
 * fallen in all.
 */
@Title("Pyroclastic Flow")
public final class Day17 implements Solution<byte[]> {
    private static final int SHAPES = 5;
    private static final int SETTLING_ROCKS = 200;
    private static final int NO_JET = -1;
    private static final int DEEP = 16;
    private static final int MOST_ROCKS = 20_000_000;
    private static final long MOST_FALLS = 400_000_000;

    /** The jets, as the characters of the input. */
    @Override
    public byte[] parse(Input input) {
        byte[] text = input.bytes();
        int count = 0;
        while (count < text.length && (text[count] | 2) == '>') {
            count++;
        }
        Cursor cursor = input.cursor().moveTo(count);
        if (count == 0 || !cursor.atLineEnd()) {
            throw cursor.expected("'<' or '>'");
        }
        if (cursor.endLine().hasNext()) {
            throw cursor.error("the jets must be on one line");
        }
        return Arrays.copyOf(text, count);
    }

    @Override
    public Long part1(byte[] jets) {
        return heightAfter(2022, jets);
    }

    @Override
    public Long part2(byte[] jets) {
        return heightAfter(1_000_000_000_000L, jets);
    }

    static long heightAfter(long rocks, byte[] jets) {
        Chamber chamber = new Chamber(jets);
        chamber.dropUntil((int) Math.min(rocks, SETTLING_ROCKS), NO_JET);
        while (chamber.rocks < rocks) {
            Moment mark = chamber.mark();
            // A rock uses four jets or more, so this leaves time for a whole round of them.
            int nextMark = (int) Math.min(rocks, 2L * mark.rocks + jets.length / 4);
            while (chamber.dropUntil(nextMark, mark.jet)) {
                if (chamber.repeats(mark)) {
                    return skipAhead(
                            chamber, new Repeat(chamber.rocks - mark.rocks, chamber.height - mark.height), rocks);
                }
            }
            boolean fallsAreDeep = chamber.falls > (long) DEEP * chamber.rocks;
            if (fallsAreDeep && chamber.rocks < rocks / 2) {
                Optional<Repeat> repeat = new Shafts(jets, chamber.rocks).repeat();
                if (repeat.isPresent()) {
                    return skipAhead(chamber, repeat.get(), rocks);
                }
            }
        }
        return chamber.height;
    }

    private static long skipAhead(Chamber chamber, Repeat repeat, long rocks) {
        long left = rocks - chamber.rocks;
        chamber.dropUntil(chamber.rocks + (int) (left % repeat.rocks), NO_JET);
        return chamber.height + left / repeat.rocks * repeat.gain;
    }

    /** From now on, every so many rocks add this much height. */
    private record Repeat(int rocks, int gain) {}

    /** A copy of the chamber between two rocks. */
    private record Moment(int rocks, int jet, int height, byte[] rows) {}

    /** The tower so far. Row 0 is the floor, and bit 6 of a row is at the left wall. */
    static final class Chamber {
        /** Each rock where it appears, with its bottom row in the lowest byte. */
        private static final int[] ROCKS = {0x1E, 0x081C08, 0x04041C, 0x10101010, 0x1818};

        /** Bit 7 is both walls: a rock is pushed by rotating its bits, so it runs into that bit on either side. */
        private static final int WALLS = 0x80808080;

        private static final int GAP = 3;

        private final byte[] jets;
        private byte[] rows = new byte[4096];
        private int height;
        private int rocks;
        private int jet;
        private long falls;
        private int lowestTouched;
        private int lastRock;
        private int lastSupport;

        Chamber(byte[] jets) {
            this.jets = jets;
            rows[0] = 0x7F;
        }

        int height() {
            return height;
        }

        /** The last rock to rest, with its bottom row in the lowest byte. */
        int lastRock() {
            return lastRock;
        }

        /** The row that it rests on. */
        int lastSupport() {
            return lastSupport;
        }

        /** Drops rocks until there are so many, or until this jet is next, and tells whether it was the jet. */
        private boolean dropUntil(int count, int wantedJet) {
            while (rocks < count) {
                if (rocks >= MOST_ROCKS || falls > MOST_FALLS) {
                    throw InputException.tooLarge(
                            "the tower does not provably repeat within 20 million rocks or 400 million rows fallen");
                }
                drop();
                if (jet == wantedJet) {
                    return true;
                }
            }
            return false;
        }

        /** Lets the next rock fall until it rests. */
        void drop() {
            if (height + Integer.BYTES >= rows.length) {
                rows = Arrays.copyOf(rows, 2 * rows.length);
            }
            int rock = ROCKS[rocks++ % SHAPES];
            for (int i = 0; i < GAP; i++) {
                rock = push(rock, WALLS);
            }
            int below = height;
            for (int around = WALLS; ; below--) {
                rock = push(rock, around);
                around = around << Byte.SIZE | rows[below] | WALLS;
                if ((rock & around) != 0) {
                    break;
                }
            }
            place(rock, below, rows);
            lastRock = rock;
            lastSupport = below;
            falls += height - below;
            lowestTouched = Math.min(lowestTouched, below);
            height = Math.max(height, below + Integer.BYTES - Integer.numberOfLeadingZeros(rock) / Byte.SIZE);
        }

        private static void place(int rock, int support, byte[] rows) {
            rows[support + 1] |= (byte) rock;
            rows[support + 2] |= (byte) (rock >> 8);
            rows[support + 3] |= (byte) (rock >> 16);
            rows[support + 4] |= (byte) (rock >> 24);
        }

        /** The next rock as it will be just above a row that it is known to fall to. The chamber is left as it was. */
        private int passing(int row) {
            int firstJet = jet;
            int rock = ROCKS[rocks % SHAPES];
            int around = WALLS;
            for (int below = height + GAP; below > row; below--) {
                rock = push(rock, around);
                around = around << Byte.SIZE | (below > height ? 0 : rows[below]) | WALLS;
            }
            jet = firstJet;
            return rock;
        }

        private int push(int rock, int around) {
            // The characters '<' and '>' are 60 and 62.
            int pushed = Integer.rotateLeft(rock, '=' - jets[jet]);
            jet = jet + 1 == jets.length ? 0 : jet + 1;
            return (pushed & around) == 0 ? pushed : rock;
        }

        private Moment mark() {
            lowestTouched = height;
            return new Moment(rocks, jet, height, Arrays.copyOf(rows, height + 1));
        }

        private boolean repeats(Moment mark) {
            int gain = height - mark.height;
            return (rocks - mark.rocks) % SHAPES == 0
                    && Arrays.equals(mark.rows, lowestTouched, mark.height + 1, rows, lowestTouched + gain, height + 1);
        }
    }

    /**
     * Proves a repeat in a tower that is built at several fronts: at the top, and more slowly down in its shafts.
     *
     * <pre>
     *   top front      moves up H rows a period, and leaves a pattern behind
     *   pattern        untouched; gets H - h rows longer
     *   lower front    moves up h rows a period, into the pattern
     * </pre>
     *
     * <p>Say that after a period each front looks as it did, and the pattern repeats every H - h rows and every h rows.
     * Then the tower differs only by H - h more rows of pattern. If those use up whole rounds of the jets, and each
     * rock leaves them in the column in which it entered, no rock can tell, and every later period goes the same way.
     */
    private static final class Shafts {
        private static final int TALLEST_ROCK = 4;

        private final byte[] jets;
        private final int first;
        private final int[] shapes;
        private final int[] supports;
        private final int[] nextJets;
        private final int[] heights;
        private final byte[] before;

        /** The rocks that land this many rows higher a period later; they rest on rows from lowest to highest. */
        private record Front(int speed, int lowest, int highest) {
            Front join(Front other) {
                return new Front(speed, Math.min(lowest, other.lowest), Math.max(highest, other.highest));
            }
        }

        /** Records the second half of so many rocks. */
        Shafts(byte[] jets, int rocks) {
            this.jets = jets;
            first = rocks / 2;
            shapes = new int[first];
            supports = new int[first];
            nextJets = new int[first];
            heights = new int[first];
            Chamber chamber = chamberAtFirst();
            before = Arrays.copyOf(chamber.rows, chamber.height + TALLEST_ROCK * first + 1);
            for (int i = 0; i < first; i++) {
                nextJets[i] = chamber.jet;
                heights[i] = chamber.height;
                chamber.drop();
                shapes[i] = chamber.lastRock;
                supports[i] = chamber.lastSupport;
            }
        }

        private Chamber chamberAtFirst() {
            Chamber chamber = new Chamber(jets);
            chamber.dropUntil(first, NO_JET);
            return chamber;
        }

        Optional<Repeat> repeat() {
            byte[] after = before.clone();
            for (int period = 1; 2 * period <= first; period++) {
                Chamber.place(shapes[period - 1], supports[period - 1], after);
                if (period % SHAPES == 0 && Arrays.equals(nextJets, 0, period, nextJets, period, 2 * period)) {
                    Front[] fronts = fronts(period);
                    if (rowsRepeat(fronts, after, heights[period]) && rocksCannotTell(fronts, period)) {
                        return Optional.of(new Repeat(period, heights[period] - heights[0]));
                    }
                }
            }
            return Optional.empty();
        }

        /** The slowest first. */
        private Front[] fronts(int period) {
            TreeMap<Integer, Front> bySpeed = new TreeMap<>();
            for (int i = 0; i < period; i++) {
                int speed = supports[i + period] - supports[i];
                bySpeed.merge(speed, new Front(speed, supports[i], supports[i]), Front::join);
            }
            return bySpeed.values().toArray(new Front[0]);
        }

        private boolean rowsRepeat(Front[] fronts, byte[] after, int heightAfter) {
            if (fronts[0].speed <= 0 || fronts[fronts.length - 1].speed != heightAfter - heights[0]) {
                return false;
            }
            for (int i = 0; i < fronts.length; i++) {
                Front front = fronts[i];
                boolean top = i == fronts.length - 1;
                int end = top ? heights[0] + 1 : fronts[i + 1].lowest;
                if (!top && front.lowest + front.speed > end
                        || !Arrays.equals(
                                before, front.lowest, end, after, front.lowest + front.speed, end + front.speed)
                        || i > 0 && !patternLiesBetween(fronts[i - 1], front, after)) {
                    return false;
                }
            }
            return true;
        }

        private boolean patternLiesBetween(Front lower, Front upper, byte[] after) {
            int stretch = upper.speed - lower.speed;
            int unit = (int) Numbers.gcd(stretch, lower.speed);
            int from = upper.lowest - stretch - 2 * TALLEST_ROCK;
            int to = upper.lowest + upper.speed;
            return stretch % jets.length == 0
                    && from > lower.highest + TALLEST_ROCK
                    && Arrays.equals(after, from, to - unit, after, from + unit, to);
        }

        private boolean rocksCannotTell(Front[] fronts, int period) {
            Chamber chamber = chamberAtFirst();
            for (int rock = 0; rock < period; rock++, chamber.drop()) {
                for (int i = 1; i < fronts.length; i++) {
                    int entry = fronts[i].lowest - TALLEST_ROCK - 1;
                    int exit = entry - (fronts[i].speed - fronts[i - 1].speed);
                    if (supports[rock] < entry && chamber.passing(entry) != chamber.passing(exit)) {
                        return false;
                    }
                }
            }
            return true;
        }
    }
}
