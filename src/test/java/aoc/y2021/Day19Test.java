package aoc.y2021;

import static org.assertj.core.api.Assertions.assertThat;

import aoc.days.DayChecks;
import aoc.kit.geometry.Point3;
import aoc.store.Part;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class Day19Test extends DayChecks {
    private static final String APART =
            "no answer: no chain of overlaps of 12 beacons leads from scanner 0 to scanner 1";

    private final Random random = new Random(19);
    private final List<Point3> beacons = IntStream.range(0, 13)
            .mapToObj(i -> new Point3(random.nextInt(500), random.nextInt(500), random.nextInt(500)))
            .toList();

    Day19Test() {
        super(Day19.class);
    }

    @Test
    void twelveSharedBeaconsJoinTwoScanners() {
        List<Point3> turned = beacons.stream()
                .skip(1)
                .map(it -> new Point3(it.y() - 7, 30 - it.x(), it.z() + 200))
                .toList();
        assertThat(answer(Part.ONE, reports(beacons, turned))).isEqualTo("13");
        assertThat(answer(Part.TWO, reports(beacons, turned))).isEqualTo("237");
    }

    @Test
    void elevenDoNotThoughEnoughDistancesMatch() {
        List<Point3> second = new ArrayList<>(beacons.subList(0, 11));
        beacons.subList(0, 11).forEach(it -> second.add(it.plus(-600, 0, 0)));
        assertRefused(Part.ONE, reports(beacons, second), APART);
    }

    @Test
    void aMirrorImageIsNoOverlap() {
        List<Point3> mirrored =
                beacons.stream().map(it -> new Point3(-it.x(), it.y(), it.z())).toList();
        assertRefused(Part.ONE, reports(beacons, mirrored), APART);
    }

    @Test
    void aBeaconCannotCountTwice() {
        assertRejected("--- scanner 0 ---\n1,2,3\n1,2,3", 3, 1, "the scanner has reported this beacon already");
    }

    private static String reports(List<Point3> first, List<Point3> second) {
        return "--- scanner 0 ---\n" + lines(first) + "\n--- scanner 1 ---\n" + lines(second);
    }

    private static String lines(List<Point3> points) {
        return points.stream().map(point -> point + "\n").collect(Collectors.joining());
    }
}
