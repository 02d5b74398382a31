package aoc.y2021;

import aoc.api.Cursor;
import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.collect.IntSet;
import aoc.kit.geometry.Point3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Joins the reports of scanners, each with an unknown place and rotation, into one map of beacons.
 *
 * <p>The distance between two beacons is the same from every point of view. Scanners that share 12 beacons share the
 * 66 distances between them, which rules out most pairs of scanners cheaply. For the rest, two equal distances suggest
 * a rotation and a shift, and that guess counts only if it lays 12 beacons on 12 beacons. The map grows outward from
 * the first scanner. O(scanners² × beacons²), where few distances in a report are equal.
 *
 * <p>As the puzzle does, this trusts that 12 shared beacons fit together in only one way.
 */
@Title("Beacon Scanner")
public final class Day19 implements Solution<List<Day19.Scanner>> {
    private static final int RANGE = 1000;
    private static final int OVERLAP = 12;
    private static final int SHARED_DISTANCES = OVERLAP * (OVERLAP - 1) / 2;
    private static final int MOST_BEACONS = 100;
    private static final List<Rotation> ROTATIONS = Rotation.all();

    /** A scanner and its beacons, as it sees them or as the first scanner would. No move changes the distances. */
    public record Scanner(int id, Point3 position, List<Point3> beacons, int[] distances) {
        private Scanner moved(Rotation rotation, Point3 to) {
            return new Scanner(
                    id,
                    to,
                    beacons.stream().map(it -> rotation.apply(it).plus(to)).toList(),
                    distances);
        }
    }

    /** Where the three axes point. Any two at a right angle fix the third, which gives 6 × 4 rotations. */
    private record Rotation(Point3 x, Point3 y, Point3 z) {
        static List<Rotation> all() {
            List<Point3> axes = Point3.ORIGIN.neighbours();
            return axes.stream()
                    .flatMap(x -> axes.stream().filter(y -> x.dot(y) == 0).map(y -> new Rotation(x, y, x.cross(y))))
                    .toList();
        }

        Point3 apply(Point3 point) {
            return new Point3((int) x.dot(point), (int) y.dot(point), (int) z.dot(point));
        }
    }

    @Override
    public List<Scanner> parse(Input input) {
        Cursor text = input.cursor();
        List<Scanner> scanners = new ArrayList<>();
        do {
            int id = text.scanInts("--- scanner {} ---", 0, Integer.MAX_VALUE)[0];
            List<Point3> beacons = readBeacons(text.endLine());
            scanners.add(new Scanner(id, Point3.ORIGIN, beacons, distancesBetween(beacons)));
        } while (text.skipWhitespace().hasNext());
        return scanners;
    }

    private static List<Point3> readBeacons(Cursor text) {
        Set<Point3> beacons = new LinkedHashSet<>();
        while (text.hasNext() && !text.atLineEnd()) {
            int start = text.position();
            int[] at = text.scanInts("{},{},{}", -RANGE, RANGE);
            if (!beacons.add(new Point3(at[0], at[1], at[2]))) {
                throw text.moveTo(start).error("the scanner has reported this beacon already");
            }
            text.endLine();
        }
        if (beacons.size() > MOST_BEACONS) {
            throw InputException.tooLarge("a scanner may report " + MOST_BEACONS + " beacons");
        }
        return List.copyOf(beacons);
    }

    private static int[] distancesBetween(List<Point3> beacons) {
        int[] distances = new int[beacons.size() * (beacons.size() - 1) / 2];
        int next = 0;
        for (int i = 0; i < beacons.size(); i++) {
            for (int j = 0; j < i; j++) {
                distances[next++] = squaredDistance(beacons.get(i), beacons.get(j));
            }
        }
        return distances;
    }

    private static int squaredDistance(Point3 a, Point3 b) {
        Point3 gap = a.minus(b);
        return (int) gap.dot(gap);
    }

    @Override
    public Integer part1(List<Scanner> scanners) {
        Set<Point3> beacons = new HashSet<>();
        locate(scanners).forEach(scanner -> beacons.addAll(scanner.beacons));
        return beacons.size();
    }

    @Override
    public Long part2(List<Scanner> scanners) {
        List<Point3> positions =
                locate(scanners).stream().map(Scanner::position).toList();
        return positions.stream()
                .flatMapToLong(from -> positions.stream().mapToLong(from::manhattan))
                .max()
                .orElseThrow();
    }

    private static List<Scanner> locate(List<Scanner> scanners) {
        List<Scanner> lost = new ArrayList<>(scanners);
        List<Scanner> located = new ArrayList<>(List.of(lost.remove(0)));
        for (int i = 0; i < located.size() && !lost.isEmpty(); i++) {
            Scanner known = located.get(i);
            IntSet distances = new IntSet(4 * known.distances.length);
            Arrays.stream(known.distances).forEach(distances::add);
            for (Iterator<Scanner> others = lost.iterator(); others.hasNext(); ) {
                Scanner other = others.next();
                if (Arrays.stream(other.distances).filter(distances::contains).count() >= SHARED_DISTANCES) {
                    align(other, known, distances).ifPresent(found -> {
                        located.add(found);
                        others.remove();
                    });
                }
            }
        }
        if (!lost.isEmpty()) {
            throw InputException.noAnswer("no chain of overlaps of " + OVERLAP + " beacons leads from scanner "
                    + scanners.get(0).id + " to scanner " + lost.get(0).id);
        }
        return located;
    }

    private static Optional<Scanner> align(Scanner lost, Scanner known, IntSet knownDistances) {
        for (int i = 0; i < lost.beacons.size(); i++) {
            for (int j = 0; j < i; j++) {
                Point3 a = lost.beacons.get(i);
                Point3 b = lost.beacons.get(j);
                Optional<Scanner> found =
                        knownDistances.contains(squaredDistance(a, b)) ? alignBy(a, b, lost, known) : Optional.empty();
                if (found.isPresent()) {
                    return found;
                }
            }
        }
        return Optional.empty();
    }

    /** Tries each way to lay two beacons of the lost scanner on two of the known one. */
    private static Optional<Scanner> alignBy(Point3 a, Point3 b, Scanner lost, Scanner known) {
        Set<Point3> targets = new HashSet<>(known.beacons);
        for (Rotation rotation : ROTATIONS) {
            Point3 gap = rotation.apply(b.minus(a));
            for (Point3 target : known.beacons) {
                if (targets.contains(target.plus(gap))) {
                    Scanner guess = lost.moved(rotation, target.minus(rotation.apply(a)));
                    if (guess.beacons.stream().filter(targets::contains).count() >= OVERLAP) {
                        return Optional.of(guess);
                    }
                }
            }
        }
        return Optional.empty();
    }
}
