package aoc.y2023;

import aoc.api.Input;
import aoc.days.DayChecks;
import aoc.kit.geometry.Point3;
import aoc.store.Part;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class Day22Test extends DayChecks {
    Day22Test() {
        super(Day22.class);
    }

    @Test
    void keystonesAgreeWithTakingEachBrickOut() {
        assertAgrees(
                Part.ONE,
                10,
                Day22Test::bricks,
                input -> falls(input).filter(count -> count == 0).count());
        assertAgrees(Part.TWO, 15, Day22Test::bricks, input -> falls(input).sum());
    }

    @Test
    void impossibleBricksAreRefused() {
        assertRejected("0,0,1~1,1,1\n", 1, 1, "a brick must lie along one axis");
        assertRefused(Part.ONE, "0,0,1~0,0,3\n0,0,2~1,0,2\n", "two bricks share the cube 0,0,2");
    }

    private static String bricks(Random random) {
        List<String> lines = new ArrayList<>();
        for (int z = 1; z < 24; z += 2) {
            Point3 end = new Point3(random.nextInt(3), random.nextInt(3), z);
            List<Point3> others = List.of(
                    new Point3(2 - end.x(), end.y(), z), new Point3(end.x(), 2 - end.y(), z), end.plus(0, 0, 1));
            lines.add(end + "~" + others.get(random.nextInt(3)));
        }
        Collections.shuffle(lines, random);
        return String.join("\n", lines);
    }

    private static IntStream falls(Input input) {
        List<List<Point3>> pile = new ArrayList<>();
        for (String line : input.lines()) {
            int[] n = Input.of(line).ints();
            pile.add(new Point3(n[0], n[1], n[2])
                    .line(new Point3(n[3], n[4], n[5]))
                    .toList());
        }
        settle(pile);
        return IntStream.range(0, pile.size()).map(taken -> {
            List<List<Point3>> rest = new ArrayList<>(pile);
            rest.remove(taken);
            return settle(rest);
        });
    }

    private static int settle(List<List<Point3>> pile) {
        Set<Point3> filled = new HashSet<>();
        pile.forEach(filled::addAll);
        Set<Integer> fallen = new HashSet<>();
        for (boolean moved = true; moved; ) {
            moved = false;
            for (int i = 0; i < pile.size(); i++) {
                List<Point3> lower =
                        pile.get(i).stream().map(cube -> cube.plus(0, 0, -1)).toList();
                pile.get(i).forEach(filled::remove);
                if (lower.stream().allMatch(cube -> cube.z() > 0 && !filled.contains(cube))) {
                    pile.set(i, lower);
                    fallen.add(i);
                    moved = true;
                }
                filled.addAll(pile.get(i));
            }
        }
        return fallen.size();
    }
}
