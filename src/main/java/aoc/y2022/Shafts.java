package aoc.y2022;

import aoc.kit.math.Numbers;
import aoc.y2022.Chamber.Position;
import aoc.y2022.Day17.Repeat;
import java.util.Arrays;
import java.util.Optional;
import java.util.TreeMap;

/**
 * Proves a repeat in a tower of day 17 that grows in several places: at the top, and more slowly down in its shafts.
 * Each such place is a front.
 *
 * <pre>
 *   top front      moves up H rows a period, and leaves a pattern behind
 *   pattern        rocks only fall through it; gets H - h rows longer each period
 *   lower front    moves up h rows a period, into the pattern
 * </pre>
 *
 * <p>Say that after a period each front looks as it did, and the pattern repeats every H - h rows and every h rows.
 * Then the tower differs only by H - h more rows of pattern. If falling through those takes whole rounds of the jets,
 * and each rock leaves them in the column in which it entered, they change nothing, and every later period goes the
 * same way.
 */
final class Shafts {
    /** The rocks that land {@code speed} rows higher a period later. They rest on rows from lowest to highest. */
    private record Front(int speed, int lowest, int highest) {
        Front join(Front other) {
            return new Front(speed, Math.min(lowest, other.lowest), Math.max(highest, other.highest));
        }
    }

    private final byte[] jets;

    /** This many rocks fall unrecorded, and then as many are recorded. */
    private final int half;

    /** The tower before the first recorded rock, with room for all of them. */
    private final byte[] before;

    // For each recorded rock: the next jet and the tower's height when it appeared, and where it came to rest.
    private final int[] nextJets;
    private final int[] heights;
    private final Position[] rests;

    /** Records the second half of so many rocks. */
    Shafts(byte[] jets, int rocks) {
        this.jets = jets;
        half = rocks / 2;
        nextJets = new int[half];
        heights = new int[half];
        rests = new Position[half];
        Chamber chamber = new Chamber(jets).fillTo(half);
        before = Arrays.copyOf(chamber.tower(), chamber.height() + Rock.TALLEST * half + 1);
        for (int i = 0; i < half; i++) {
            nextJets[i] = chamber.nextJet();
            heights[i] = chamber.height();
            rests[i] = chamber.drop();
        }
    }

    /** The shortest period that the record proves, if there is one. */
    Optional<Repeat> repeat() {
        byte[] after = before.clone();
        for (int period = 1; 2 * period <= half; period++) {
            Position rest = rests[period - 1];
            rest.rock().settle(after, rest.x(), rest.y());
            if (period % Rock.SHAPE_COUNT == 0 && Arrays.equals(nextJets, 0, period, nextJets, period, 2 * period)) {
                Front[] fronts = fronts(period);
                int gain = heights[period] - heights[0];
                if (frontsLookTheSame(fronts, after, gain) && extraRowsKeepEachRocksColumn(fronts, period)) {
                    return Optional.of(new Repeat(period, gain));
                }
            }
        }
        return Optional.empty();
    }

    /** The slowest first. */
    private Front[] fronts(int period) {
        TreeMap<Integer, Front> bySpeed = new TreeMap<>();
        for (int i = 0; i < period; i++) {
            int speed = rests[i + period].y() - rests[i].y();
            int support = rests[i].y() - 1;
            bySpeed.merge(speed, new Front(speed, support, support), Front::join);
        }
        return bySpeed.values().toArray(new Front[0]);
    }

    /** Whether the rows from each front up to the next are found again after a period, moved up at its speed. */
    private boolean frontsLookTheSame(Front[] fronts, byte[] after, int gain) {
        if (fronts[0].speed <= 0 || fronts[fronts.length - 1].speed != gain) {
            return false;
        }
        for (int i = 0; i < fronts.length; i++) {
            Front front = fronts[i];
            boolean top = i == fronts.length - 1;
            int end = top ? heights[0] + 1 : fronts[i + 1].lowest;
            boolean reachesTheNext = !top && front.lowest + front.speed > end;
            if (reachesTheNext
                    || !Arrays.equals(before, front.lowest, end, after, front.lowest + front.speed, end + front.speed)
                    || i > 0 && !patternLiesBetween(fronts[i - 1], front, after)) {
                return false;
            }
        }
        return true;
    }

    /** Whether the rows that a period adds between two fronts continue a pattern, and take whole rounds of jets. */
    private boolean patternLiesBetween(Front lower, Front upper, byte[] after) {
        int extraRows = upper.speed - lower.speed;
        int unit = (int) Numbers.gcd(extraRows, lower.speed);
        int from = upper.lowest - extraRows - 2 * Rock.TALLEST;
        int to = upper.lowest + upper.speed;
        return extraRows % jets.length == 0
                && from > lower.highest + Rock.TALLEST
                && Arrays.equals(after, from, to - unit, after, from + unit, to);
    }

    private boolean extraRowsKeepEachRocksColumn(Front[] fronts, int period) {
        Chamber chamber = new Chamber(jets).fillTo(half);
        for (int rock = 0; rock < period; rock++, chamber.drop()) {
            for (int i = 1; i < fronts.length; i++) {
                int entry = fronts[i].lowest - Rock.TALLEST + 1;
                int exit = entry - (fronts[i].speed - fronts[i - 1].speed);
                boolean fallsThrough = rests[rock].y() < entry - 1;
                if (fallsThrough
                        && chamber.fallTo(entry).x() != chamber.fallTo(exit).x()) {
                    return false;
                }
            }
        }
        return true;
    }
}
