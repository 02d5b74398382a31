package aoc.y2023;

import aoc.days.DayChecks;
import aoc.kit.geometry.Direction;
import aoc.kit.geometry.Grid;
import aoc.kit.geometry.Point;
import aoc.store.Part;
import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class Day16Test extends DayChecks {
    private record Beam(Point at, int dx, int dy) {}

    Day16Test() {
        super(Day16.class);
    }

    @Test
    void rememberedLightAgreesWithFollowingEveryBeam() {
        assertAgrees(Part.TWO, 60, Day16Test::floor, input -> mostEnergized(Grid.parse(input)));
    }

    private static String floor(Random random) {
        Grid floor = new Grid(1 + random.nextInt(7), 1 + random.nextInt(7), '.');
        floor.points().forEach(tile -> floor.set(tile, "...//\\\\|-".charAt(random.nextInt(9))));
        return floor.toString();
    }

    private static int mostEnergized(Grid floor) {
        int most = 0;
        for (Point tile : floor.points().toList()) {
            for (Direction way : Direction.ALL) {
                if (!floor.contains(tile.move(way.opposite()))) {
                    Set<Beam> seen = new HashSet<>();
                    shine(floor, new Beam(tile, way.dx(), way.dy()), seen);
                    most = Math.max(
                            most,
                            seen.stream()
                                    .map(Beam::at)
                                    .collect(Collectors.toSet())
                                    .size());
                }
            }
        }
        return most;
    }

    private static void shine(Grid floor, Beam beam, Set<Beam> seen) {
        if (!floor.contains(beam.at) || !seen.add(beam)) {
            return;
        }
        char tile = floor.get(beam.at);
        boolean splits = tile == (beam.dx == 0 ? '-' : '|');
        if (splits || tile == '/') {
            shine(floor, new Beam(beam.at.plus(-beam.dy, -beam.dx), -beam.dy, -beam.dx), seen);
        }
        if (splits || tile == '\\') {
            shine(floor, new Beam(beam.at.plus(beam.dy, beam.dx), beam.dy, beam.dx), seen);
        }
        if (!splits && tile != '/' && tile != '\\') {
            shine(floor, new Beam(beam.at.plus(beam.dx, beam.dy), beam.dx, beam.dy), seen);
        }
    }
}
