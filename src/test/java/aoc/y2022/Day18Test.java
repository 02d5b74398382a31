package aoc.y2022;

import static org.assertj.core.api.Assertions.assertThat;

import aoc.api.Input;
import aoc.days.DayContract;
import aoc.store.Part;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class Day18Test extends DayContract {
    Day18Test() {
        super(Day18.class);
    }

    /** A porous block, at times with one cube far along z, which leaves a long gap in its column. */
    @Override
    protected String generate(Random random) {
        int side = random.nextInt(1, 7);
        int origin = random.nextInt(-9, 9);
        double density = random.nextDouble(0.4, 0.95);
        int strayZ = origin + (random.nextInt(3) == 0 ? 0 : random.nextInt(60, 66));
        StringBuilder text = new StringBuilder(origin + "," + origin + "," + strayZ + "\n");
        for (int i = 0; i < side * side * side; i++) {
            if (random.nextDouble() < density) {
                text.append((origin + i % side) + "," + (origin + i / side % side) + "," + (origin + i / side / side)
                        + "\n");
            }
        }
        return text.toString();
    }

    private record Cube(int x, int y, int z) {
        List<Cube> neighbours() {
            return List.of(
                    new Cube(x - 1, y, z),
                    new Cube(x + 1, y, z),
                    new Cube(x, y - 1, z),
                    new Cube(x, y + 1, z),
                    new Cube(x, y, z - 1),
                    new Cube(x, y, z + 1));
        }

        boolean isWithin(Cube low, Cube high) {
            return low.x <= x && x <= high.x && low.y <= y && y <= high.y && low.z <= z && z <= high.z;
        }
    }

    @Override
    protected Object referencePart1(Input input) {
        Set<Cube> lava = lava(input);
        return lava.stream()
                .flatMap(cube -> cube.neighbours().stream())
                .filter(cube -> !lava.contains(cube))
                .count();
    }

    @Override
    protected Object referencePart2(Input input) {
        Set<Cube> lava = lava(input);
        Cube low = lava.stream()
                .map(cube -> new Cube(cube.x - 1, cube.y - 1, cube.z - 1))
                .reduce((a, b) -> new Cube(Math.min(a.x, b.x), Math.min(a.y, b.y), Math.min(a.z, b.z)))
                .orElseThrow();
        Cube high = lava.stream()
                .map(cube -> new Cube(cube.x + 1, cube.y + 1, cube.z + 1))
                .reduce((a, b) -> new Cube(Math.max(a.x, b.x), Math.max(a.y, b.y), Math.max(a.z, b.z)))
                .orElseThrow();
        Set<Cube> steam = new HashSet<>(Set.of(low));
        for (Deque<Cube> pending = new ArrayDeque<>(steam); !pending.isEmpty(); ) {
            for (Cube next : pending.pop().neighbours()) {
                if (next.isWithin(low, high) && !lava.contains(next) && steam.add(next)) {
                    pending.add(next);
                }
            }
        }
        return lava.stream()
                .flatMap(cube -> cube.neighbours().stream())
                .filter(steam::contains)
                .count();
    }

    private static Set<Cube> lava(Input input) {
        return input.lines().stream()
                .map(line -> line.split(","))
                .map(xyz -> new Cube(Integer.parseInt(xyz[0]), Integer.parseInt(xyz[1]), Integer.parseInt(xyz[2])))
                .collect(Collectors.toSet());
    }

    @Test
    void cubesMayLieAnyDistanceApart() {
        String pocket = "1,0,0\n-1,0,0\n0,1,0\n0,-1,0\n0,0,1\n0,0,-1\n";
        String far = "9".repeat(18);
        for (String strays : List.of("F,F,F\n-F,-F,-F", "F,F,0\n-F,-F,0", "0,0,F\n0,0,-F", "0,F,0\n0,-F,0")) {
            assertThat(answer(Part.ONE, pocket + strays.replace("F", far))).isEqualTo("48");
            assertThat(answer(Part.TWO, pocket + strays.replace("F", far))).isEqualTo("42");
        }
    }

    @Test
    void steamEntersAPocketThroughAGapOfAnyLength() {
        String capsOnly = "0,0,0\n0,0,3\n";
        String walls = "1,0,1\n-1,0,1\n0,1,1\n0,-1,1\n1,0,2\n-1,0,2\n0,1,2\n";
        assertThat(answer(Part.TWO, capsOnly + walls + "0,-1,2")).isEqualTo("42");
        assertThat(answer(Part.TWO, capsOnly + walls + "0,-1," + "9".repeat(18)))
                .isEqualTo("54");
    }

    @Test
    void tooManyCubesAreRefused() {
        assertRefused(Part.ONE, "1,1,1\n".repeat(2_000_001), "too large: a droplet may have 2000000 cubes");
    }

    @Test
    void aCubeIsThreeNumbers() {
        assertRejected("1,2,3\n1,2", 2, 4, "expected ',', found the end of the input");
        assertRejected("1,2,3,4", 1, 6, "expected the end of the line, found ','");
    }
}
