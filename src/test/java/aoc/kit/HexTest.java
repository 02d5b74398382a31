package aoc.kit;

import static org.assertj.core.api.Assertions.assertThat;

import aoc.kit.hex.FlatTop;
import aoc.kit.hex.Hex;
import aoc.kit.hex.PointyTop;
import aoc.kit.search.Flood;
import aoc.kit.search.Reached;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class HexTest {
    @Provide
    Arbitrary<Hex> hexes() {
        return Arbitraries.randomValue(
                random -> new Hex(random.nextInt(-40, 40), random.nextInt(-40, 40), random.nextInt(-3, 4)));
    }

    @Property(seed = "1", tries = 50)
    void rangeAndRingEqualTheFloodWithNoWalls(@ForAll("hexes") Hex centre, @ForAll @IntRange(max = 4) int radius) {
        assertFlooded(centre.flood(), radius, centre.range(radius), centre.ring(radius));
        assertFlooded(
                centre.floodAcrossLevels(), radius, centre.rangeAcrossLevels(radius), centre.ringAcrossLevels(radius));
        assertThat(centre.floodAcrossLevels().within(radius))
                .allMatch(reached -> reached.distance() == centre.distance(reached.node()));
    }

    private static void assertFlooded(Flood<Hex> flood, int radius, List<Hex> range, List<Hex> ring) {
        assertThat(flood.within(radius).nodes()).containsExactlyInAnyOrderElementsOf(range);
        assertThat(flood.within(radius).stream()
                        .filter(it -> it.distance() == radius)
                        .map(Reached::node))
                .containsExactlyInAnyOrderElementsOf(ring);
    }

    @Property(seed = "1", tries = 500)
    void aLineIsAShortestWalk(@ForAll("hexes") Hex from, @ForAll("hexes") Hex to) {
        List<Hex> line = from.line(to).toList();
        assertThat(line).startsWith(from).endsWith(to).hasSize((int) from.distance(to) + 1);
        for (int i = 1; i < line.size(); i++) {
            assertThat(line.get(i).distance(line.get(i - 1))).isOne();
        }
    }

    @Property(seed = "1", tries = 100)
    void rotationKeepsDistanceAndCanBeUndone(
            @ForAll("hexes") Hex hex, @ForAll("hexes") Hex centre, @ForAll @IntRange(min = -7, max = 7) int sixths) {
        Hex turned = hex.rotate(sixths, centre);
        assertThat(turned.distance(centre)).isEqualTo(hex.distance(centre));
        assertThat(turned.rotate(-sixths, centre)).isEqualTo(hex);
    }

    @Property(seed = "1")
    void directionsTurnAsTheirStepsRotate(@ForAll FlatTop flat, @ForAll PointyTop pointy) {
        assertThat(flat.turn(1).step()).isEqualTo(flat.step().rotate(1));
        assertThat(pointy.turn(-2).step()).isEqualTo(pointy.step().rotate(-2));
    }

    @Test
    void aFloodAcrossLevelsClimbsOverAWall() {
        Flood<Hex> penned = Hex.ORIGIN.floodAcrossLevels().walls((from, to) -> from.height() == 0 && to.height() == 0);
        assertThat(penned.within(3)).contains(new Reached<>(new Hex(1, 0), 3));
    }
}
