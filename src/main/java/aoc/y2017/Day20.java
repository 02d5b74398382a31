package aoc.y2017;

import aoc.api.Cursor;
import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.geometry.Point3;
import aoc.kit.math.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;

/**
 * Particles accelerate through space: finds the one that stays nearest the origin, and how many never collide.
 *
 * <p>Nothing is simulated, so no last tick is guessed. After t ticks, each coordinate x obeys
 *
 * <pre>
 *   2x = a t^2 + (2v + a) t + 2p
 * </pre>
 *
 * <p>In the long run x keeps one sign, so the distance is a quadratic too, and quadratics rank by their coefficients.
 * Two particles meet at the whole roots of their difference, and these meetings are replayed in order of time.
 * O(particles^2).
 */
@Title("Particle Swarm")
public final class Day20 implements Solution<List<Day20.Particle>> {
    private static final int FARTHEST = 1_000_000;
    private static final int FASTEST = 10_000;
    private static final int MOST_PARTICLES = 2000;
    private static final long NEVER = Long.MAX_VALUE;

    /** A particle before the first tick. */
    public record Particle(Point3 position, Point3 velocity, Point3 acceleration) {
        Particle minus(Particle other) {
            return new Particle(
                    position.minus(other.position),
                    velocity.minus(other.velocity),
                    acceleration.minus(other.acceleration));
        }

        private List<Quadratic> axes() {
            return List.of(
                    Quadratic.of(position.x(), velocity.x(), acceleration.x()),
                    Quadratic.of(position.y(), velocity.y(), acceleration.y()),
                    Quadratic.of(position.z(), velocity.z(), acceleration.z()));
        }
    }

    private record Quadratic(long a, long b, long c) {
        static final Quadratic ZERO = new Quadratic(0, 0, 0);
        static final Comparator<Quadratic> LONG_RUN = Comparator.comparingLong(Quadratic::a)
                .thenComparingLong(Quadratic::b)
                .thenComparingLong(Quadratic::c);

        static Quadratic of(int position, int velocity, int acceleration) {
            return new Quadratic(acceleration, 2L * velocity + acceleration, 2L * position);
        }

        Quadratic plusMagnitude(Quadratic other) {
            int sign = Integer.signum(LONG_RUN.compare(other, ZERO));
            return new Quadratic(a + sign * other.a, b + sign * other.b, c + sign * other.c);
        }

        boolean isZeroAt(long t) {
            return (a * t + b) * t + c == 0;
        }

        /** Every whole root is among these, unless the quadratic is zero throughout. */
        long[] possibleRoots() {
            if (a == 0) {
                return b == 0 ? new long[0] : new long[] {-c / b};
            }
            long root = Numbers.sqrt(Math.max(0, b * b - 4 * a * c));
            return new long[] {(-b - root) / (2 * a), (-b + root) / (2 * a)};
        }
    }

    private record Meeting(long tick, int first, int second) {}

    @Override
    public List<Particle> parse(Input input) {
        return input.parseLines(line -> new Particle(
                vector(line.expect("p="), FARTHEST),
                vector(line.expect(", v="), FASTEST),
                vector(line.expect(", a="), FASTEST)));
    }

    private static Point3 vector(Cursor line, int most) {
        int x = line.expect('<').skipSpaces().nextInt(-most, most);
        int y = line.expect(',').skipSpaces().nextInt(-most, most);
        int z = line.expect(',').skipSpaces().nextInt(-most, most);
        line.expect('>');
        return new Point3(x, y, z);
    }

    @Override
    public Integer part1(List<Particle> swarm) {
        List<Quadratic> distances = swarm.stream().map(Day20::longRunDistance).toList();
        Quadratic least = Collections.min(distances, Quadratic.LONG_RUN);
        int nearest = distances.indexOf(least);
        int rival = distances.lastIndexOf(least);
        if (rival != nearest) {
            throw InputException.noAnswer("particles " + nearest + " and " + rival + " stay equally near");
        }
        return nearest;
    }

    private static Quadratic longRunDistance(Particle particle) {
        Quadratic distance = Quadratic.ZERO;
        for (Quadratic axis : particle.axes()) {
            distance = distance.plusMagnitude(axis);
        }
        return distance;
    }

    @Override
    public Long part2(List<Particle> swarm) {
        if (swarm.size() > MOST_PARTICLES) {
            throw InputException.tooLarge("the swarm may have at most " + MOST_PARTICLES + " particles");
        }
        long[] removedAt = new long[swarm.size()];
        Arrays.fill(removedAt, NEVER);
        for (Meeting meeting : meetings(swarm.toArray(Particle[]::new))) {
            if (removedAt[meeting.first] >= meeting.tick && removedAt[meeting.second] >= meeting.tick) {
                removedAt[meeting.first] = meeting.tick;
                removedAt[meeting.second] = meeting.tick;
            }
        }
        return Arrays.stream(removedAt).filter(tick -> tick == NEVER).count();
    }

    private static List<Meeting> meetings(Particle[] swarm) {
        List<Meeting> meetings = new ArrayList<>();
        int[][] p = byAxis(swarm, Particle::position);
        int[][] v = byAxis(swarm, Particle::velocity);
        int[][] a = byAxis(swarm, Particle::acceleration);
        int[] determinants = new int[swarm.length];
        for (int i = 0; i < swarm.length; i++) {
            // A gap can close only if it lies in one plane with its velocity and acceleration, so that their
            // determinant
            // is zero. The ints may wrap: that only lets a few more pairs through to the exact test.
            Arrays.fill(determinants, 0, i, 0);
            addTerm(determinants, i, p[0], v[1], a[2], v[2], a[1]);
            addTerm(determinants, i, p[1], v[2], a[0], v[0], a[2]);
            addTerm(determinants, i, p[2], v[0], a[1], v[1], a[0]);
            addMeetings(meetings, swarm, i, determinants);
        }
        meetings.sort(Comparator.comparingLong(Meeting::tick));
        return meetings;
    }

    private static int[][] byAxis(Particle[] swarm, Function<Particle, Point3> vector) {
        int[][] axes = new int[3][swarm.length];
        for (int i = 0; i < swarm.length; i++) {
            Point3 point = vector.apply(swarm[i]);
            axes[0][i] = point.x();
            axes[1][i] = point.y();
            axes[2][i] = point.z();
        }
        return axes;
    }

    /** Adds p (v a - w b) of each earlier particle's gap to particle i, in a loop small enough to be vectorised. */
    private static void addTerm(int[] sums, int i, int[] p, int[] v, int[] a, int[] w, int[] b) {
        int pi = p[i];
        int vi = v[i];
        int ai = a[i];
        int wi = w[i];
        int bi = b[i];
        for (int j = 0; j < i; j++) {
            sums[j] += (p[j] - pi) * ((v[j] - vi) * (a[j] - ai) - (w[j] - wi) * (b[j] - bi));
        }
    }

    private static void addMeetings(List<Meeting> meetings, Particle[] swarm, int i, int[] determinants) {
        for (int j = 0; j < i; j++) {
            long tick = determinants[j] == 0 ? firstTickAtOrigin(swarm[i].minus(swarm[j])) : NEVER;
            if (tick != NEVER) {
                meetings.add(new Meeting(tick, i, j));
            }
        }
    }

    private static long firstTickAtOrigin(Particle particle) {
        List<Quadratic> axes = particle.axes();
        for (Quadratic axis : axes) {
            if (!axis.equals(Quadratic.ZERO)) {
                long first = NEVER;
                for (long t : axis.possibleRoots()) {
                    if (t > 0
                            && axes.get(0).isZeroAt(t)
                            && axes.get(1).isZeroAt(t)
                            && axes.get(2).isZeroAt(t)) {
                        first = Math.min(first, t);
                    }
                }
                return first;
            }
        }
        return 1;
    }
}
