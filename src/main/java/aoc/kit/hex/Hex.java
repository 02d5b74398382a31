package aoc.kit.hex;

import aoc.kit.search.Flood;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * A cell of a hexagonal grid in axial coordinates, or an offset between two. Levels are stacked by {@code height}, one
 * step apart; leave it out for a flat world. A method stays on its level unless its name says otherwise.
 *
 * <pre>
 *      0,-1   1,-1
 *   -1,0   0,0   1,0      q,r around the origin, with pointy tops
 *      -1,1   0,1
 * </pre>
 */
public record Hex(int q, int r, int height) {
    public static final Hex ORIGIN = new Hex(0, 0);

    /** Clockwise. */
    static final List<Hex> STEPS =
            List.of(new Hex(1, 0), new Hex(0, 1), new Hex(-1, 1), new Hex(-1, 0), new Hex(0, -1), new Hex(1, -1));

    /** A cell at height 0. */
    public Hex(int q, int r) {
        this(q, r, 0);
    }

    /** The third cube coordinate, so that q + r + s is 0. */
    public int s() {
        return Math.toIntExact(-(long) q - r);
    }

    public Hex plus(Hex offset) {
        return new Hex(Math.addExact(q, offset.q), Math.addExact(r, offset.r), Math.addExact(height, offset.height));
    }

    public Hex minus(Hex other) {
        return plus(other.times(-1));
    }

    public Hex times(int factor) {
        return new Hex(
                Math.multiplyExact(q, factor), Math.multiplyExact(r, factor), Math.multiplyExact(height, factor));
    }

    public Hex move(HexDirection direction) {
        return plus(direction.step());
    }

    public Hex move(HexDirection direction, int steps) {
        return plus(direction.step().times(steps));
    }

    /** So many levels higher; a negative number goes down. */
    public Hex up(int levels) {
        return new Hex(q, r, Math.addExact(height, levels));
    }

    /** The six around this one, clockwise. */
    public List<Hex> neighbours() {
        List<Hex> around = new ArrayList<>(STEPS.size() + 2);
        for (Hex step : STEPS) {
            around.add(plus(step));
        }
        return around;
    }

    /** The six around this one, the one above and the one below. */
    public List<Hex> neighboursAcrossLevels() {
        List<Hex> around = neighbours();
        around.add(up(1));
        around.add(up(-1));
        return around;
    }

    /** The fewest steps to there, those between levels included. */
    public long distance(Hex other) {
        long dq = (long) q - other.q;
        long dr = (long) r - other.r;
        return (Math.abs(dq) + Math.abs(dr) + Math.abs(dq + dr)) / 2 + Math.abs((long) height - other.height);
    }

    /** After so many sixths of a turn clockwise about the origin; a negative number turns the other way. */
    public Hex rotate(int sixths) {
        Hex turned = this;
        for (int i = Math.floorMod(sixths, 6); i > 0; i--) {
            turned = new Hex(Math.negateExact(turned.r), Math.addExact(turned.q, turned.r), height);
        }
        return turned;
    }

    /** As {@link #rotate(int)}, about another cell. */
    public Hex rotate(int sixths, Hex centre) {
        return minus(centre).rotate(sixths).plus(centre);
    }

    /** The straightest walk from here to there, on any level, both ends included, made lazily. */
    public Stream<Hex> line(Hex end) {
        Hex offset = end.minus(this);
        long steps = distance(end);
        long climb = Math.abs((long) offset.height);
        return LongStream.rangeClosed(0, steps).mapToObj(step -> {
            long climbed = climb == 0 ? 0 : (2 * step * climb + steps) / (2 * steps);
            Hex along = offset.fraction(step - climbed, steps - climb);
            return plus(along).up((int) climbed * Integer.signum(offset.height));
        });
    }

    /** The cell of level 0 nearest to a part of this offset. The nudges send a line along an edge to one side of it. */
    private Hex fraction(long part, long whole) {
        double share = whole == 0 ? 0 : (double) part / whole;
        double nudge = 0.01 / (whole + 1);
        double exactQ = q * share + nudge;
        double exactR = r * share + 2 * nudge;
        double roundQ = Math.rint(exactQ);
        double roundR = Math.rint(exactR);
        double roundS = Math.rint(-exactQ - exactR);
        double offQ = Math.abs(roundQ - exactQ);
        double offR = Math.abs(roundR - exactR);
        double offS = Math.abs(roundS + exactQ + exactR);
        if (offQ > offR && offQ > offS) {
            return new Hex((int) (-roundR - roundS), (int) roundR);
        }
        return new Hex((int) roundQ, (int) (offR > offS ? -roundQ - roundS : roundR));
    }

    /** The endless cells beyond this one in a direction. */
    public Stream<Hex> ray(HexDirection direction) {
        return Stream.iterate(move(direction), hex -> hex.move(direction));
    }

    /** The cells at exactly this distance, clockwise. */
    public List<Hex> ring(int radius) {
        List<Hex> ring = new ArrayList<>(checked(radius) == 0 ? List.of(this) : List.of());
        Hex hex = plus(STEPS.get(4).times(radius));
        for (Hex side : STEPS) {
            for (int i = 0; i < radius; i++) {
                ring.add(hex);
                hex = hex.plus(side);
            }
        }
        return ring;
    }

    /** The cells of any level at exactly this distance. */
    public List<Hex> ringAcrossLevels(int radius) {
        List<Hex> ring = new ArrayList<>();
        for (int levels = -checked(radius); levels <= radius; levels++) {
            ring.addAll(up(levels).ring(radius - Math.abs(levels)));
        }
        return ring;
    }

    /** The cells within this distance, nearest first. */
    public List<Hex> range(int radius) {
        return ringsUpTo(radius, this::ring);
    }

    /** The cells of any level within this distance, nearest first. */
    public List<Hex> rangeAcrossLevels(int radius) {
        return ringsUpTo(radius, this::ringAcrossLevels);
    }

    private static List<Hex> ringsUpTo(int radius, IntFunction<List<Hex>> ring) {
        List<Hex> range = new ArrayList<>();
        for (int distance = 0; distance <= checked(radius); distance++) {
            range.addAll(ring.apply(distance));
        }
        return range;
    }

    private static int checked(int radius) {
        if (radius < 0) {
            throw new IllegalArgumentException("a radius cannot be " + radius);
        }
        return radius;
    }

    /** An endless flood from here; give it {@link Flood#walls} and limits. */
    public Flood<Hex> flood() {
        return Flood.from(this, Hex::neighbours);
    }

    /** As {@link #flood}, also up and down. */
    public Flood<Hex> floodAcrossLevels() {
        return Flood.from(this, Hex::neighboursAcrossLevels);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Hex hex && q == hex.q && r == hex.r && height == hex.height;
    }

    @Override
    public int hashCode() {
        return (height * 0x85EBCA6B + q) * 0x9E3779B1 + r;
    }

    @Override
    public String toString() {
        return q + "," + r + (height == 0 ? "" : "," + height);
    }
}
