package aoc.y2023;

import aoc.api.Cursor;
import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.geometry.LongPoint3;
import aoc.kit.math.Fraction;
import aoc.kit.math.LinearSystem;
import aoc.kit.math.Whole;
import java.util.List;

/**
 * Hailstones fly in straight lines. How many paths cross in a test area, and from where can one rock hit them all?
 *
 * <p>Part 1 tries each pair, in whole numbers, so that a crossing on the area's very edge is judged rightly. O(n^2).
 *
 * <p>A rock at P with velocity V hits a stone at p with velocity v only if (P - p) x (V - v) = 0. The one term that is
 * not linear, P x V, is the same for every stone, so subtracting one stone's equation from another's leaves
 *
 * <pre>
 *   P x (v' - v) + (p' - p) x V = p' x v' - p x v
 * </pre>
 *
 * <p>Stones are added until these fix the rock, which is then tried on all of them. The params {@code min} and {@code
 * max} bound the test area. If all coordinates are under 1000, as in the example, they are taken as 7 and 27.
 */
@Title("Never Tell Me The Odds")
public final class Day24 implements Solution<Day24.Hail> {
    /** Within these, a sum of two products of a difference of places and a speed fits a long. */
    private static final long FARTHEST = 1_000_000_000_000_000L;

    private static final long FASTEST = 2000;
    private static final int LOW_BITS = 24;
    private static final long LOW_MASK = (1L << LOW_BITS) - 1;
    private static final int UNKNOWNS = 6;
    private static final int MOST_ROCK_BITS = 60;

    /** Where something is at time 0, and how it moves. */
    public record Stone(LongPoint3 at, LongPoint3 velocity) {}

    /** The stones, and the bounds of the test area. */
    public record Hail(List<Stone> stones, long min, long max) {}

    @Override
    public Hail parse(Input input) {
        List<Stone> stones = input.parseLines(line ->
                new Stone(vector(line, FARTHEST), vector(line.skipSpaces().expect('@'), FASTEST)));
        boolean small = stones.stream()
                .map(Stone::at)
                .allMatch(at -> Math.max(Math.abs(at.x()), Math.max(Math.abs(at.y()), Math.abs(at.z()))) < 1000);
        if (small && !(input.hasParam("min") && input.hasParam("max"))) {
            input.note("all coordinates are under 1000, so min and max default to 7 and 27; set them with --param");
        }
        long min = input.param("min", small ? 7 : 200_000_000_000_000L);
        long max = input.param("max", small ? 27 : 400_000_000_000_000L);
        if (min < -FARTHEST || min > max || max > FARTHEST) {
            throw new InputException("min and max must be in order, and within " + FARTHEST + " of 0");
        }
        return new Hail(stones, min, max);
    }

    private static LongPoint3 vector(Cursor line, long limit) {
        long[] parts = line.scanLongs("{},{},{}", -limit, limit);
        return new LongPoint3(parts[0], parts[1], parts[2]);
    }

    @Override
    public Long part1(Hail hail) {
        Stone[] stones = hail.stones.toArray(Stone[]::new);
        long crossings = 0;
        for (int i = 0; i < stones.length; i++) {
            crossings += crossingsWithEarlier(stones, i, hail);
        }
        return crossings;
    }

    private static int crossingsWithEarlier(Stone[] stones, int stone, Hail hail) {
        int crossings = 0;
        for (int other = 0; other < stone; other++) {
            crossings += crossings(stones[stone], stones[other], hail);
        }
        return crossings;
    }

    /**
     * 1 or 0, by Cramer's rule. The times at which the two stones get to the crossing are fractions over {@code scale}.
     * The conditions are gathered in one sign bit and not tested, as the processor could predict none of them.
     */
    private static int crossings(Stone one, Stone other, Hail hail) {
        LongPoint3 v = one.velocity;
        LongPoint3 w = other.velocity;
        long dx = other.at.x() - one.at.x();
        long dy = other.at.y() - one.at.y();
        long determinant = v.x() * w.y() - v.y() * w.x();
        int sign = Long.signum(determinant);
        long scale = sign * determinant;
        long time = sign * (dx * w.y() - dy * w.x());
        long otherTime = sign * (dx * v.y() - dy * v.x());
        long margins = (scale - 1)
                | time
                | otherTime
                | margin(one.at.x() - hail.min, v.x(), time, scale)
                | margin(hail.max - one.at.x(), -v.x(), time, scale)
                | margin(one.at.y() - hail.min, v.y(), time, scale)
                | margin(hail.max - one.at.y(), -v.y(), time, scale);
        return 1 - (int) (margins >>> Long.SIZE - 1);
    }

    /** Negative just if gap + speed * time / scale is. Gap and time are split in two, so that all fits a long. */
    private static long margin(long gap, long speed, long time, long scale) {
        long low = (gap & LOW_MASK) * scale + speed * (time & LOW_MASK);
        return (gap >> LOW_BITS) * scale + speed * (time >> LOW_BITS) + (low >> LOW_BITS);
    }

    @Override
    public Long part2(Hail hail) {
        LinearSystem system = new LinearSystem(UNKNOWNS);
        for (int i = 1; i < hail.stones.size() && system.rank() < UNKNOWNS; i++) {
            addEquations(system, hail.stones.get(0), hail.stones.get(i));
        }
        if (system.isConsistent() && system.rank() < UNKNOWNS) {
            throw InputException.noAnswer("the hailstones are too few or too alike to fix one throw");
        }
        Stone rock = system.solve()
                .filter(values -> values.stream().allMatch(Fraction::isWhole))
                .map(values -> new Stone(vector(values.subList(0, 3)), vector(values.subList(3, UNKNOWNS))))
                .filter(thrown -> hail.stones.stream().allMatch(stone -> hits(thrown, stone)))
                .orElseThrow(() -> InputException.noAnswer("no throw in whole numbers hits every hailstone"));
        return rock.at.x() + rock.at.y() + rock.at.z();
    }

    /** One equation for each axis. The unknowns are P and then V. */
    private static void addEquations(LinearSystem system, Stone one, Stone other) {
        LongPoint3 p = other.at.minus(one.at);
        LongPoint3 v = other.velocity.minus(one.velocity);
        LongPoint3 total = other.at.cross(other.velocity).minus(one.at.cross(one.velocity));
        system.add(0, v.z(), -v.y(), 0, -p.z(), p.y(), total.x());
        system.add(-v.z(), 0, v.x(), p.z(), 0, -p.x(), total.y());
        system.add(v.y(), -v.x(), 0, -p.y(), p.x(), 0, total.z());
    }

    private static LongPoint3 vector(List<Fraction> values) {
        List<Whole> parts = values.stream().map(Fraction::toWhole).toList();
        if (parts.stream().anyMatch(part -> part.bitLength() > MOST_ROCK_BITS)) {
            throw InputException.tooLarge("the rock's numbers may have at most " + MOST_ROCK_BITS + " bits");
        }
        return new LongPoint3(
                parts.get(0).toLong(), parts.get(1).toLong(), parts.get(2).toLong());
    }

    /** Whether the two start together, or the rock closes in straight along the gap between them. */
    private static boolean hits(Stone rock, Stone stone) {
        LongPoint3 gap = stone.at.minus(rock.at);
        LongPoint3 closing = rock.velocity.minus(stone.velocity);
        return gap.equals(LongPoint3.ORIGIN)
                || signs(gap).equals(signs(closing))
                        && compareProducts(gap.x(), closing.y(), gap.y(), closing.x()) == 0
                        && compareProducts(gap.y(), closing.z(), gap.z(), closing.y()) == 0
                        && compareProducts(gap.z(), closing.x(), gap.x(), closing.z()) == 0;
    }

    private static LongPoint3 signs(LongPoint3 vector) {
        return new LongPoint3(Long.signum(vector.x()), Long.signum(vector.y()), Long.signum(vector.z()));
    }

    /** Compares a * b with c * d, in 128 bits. */
    private static int compareProducts(long a, long b, long c, long d) {
        int high = Long.compare(Math.multiplyHigh(a, b), Math.multiplyHigh(c, d));
        return high != 0 ? high : Long.compareUnsigned(a * b, c * d);
    }
}
