package aoc.kit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import aoc.kit.geometry.BitGrid;
import aoc.kit.geometry.Grid;
import aoc.kit.geometry.Point;
import aoc.kit.geometry.PointSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CellSetsTest {
    private final Random random = new Random(11);

    /** Near 0, or near either end of the ints. */
    private int anyCoordinate() {
        return random.nextInt(-10, 10) + (random.nextBoolean() ? 0 : Integer.MIN_VALUE);
    }

    @Test
    void pointSetAgreesWithTreeSet() {
        PointSet set = new PointSet();
        Set<Point> model = new TreeSet<>();
        for (int step = 0; step < 5_000; step++) {
            Point point = new Point(anyCoordinate(), anyCoordinate());
            assertThat(set.contains(point)).isEqualTo(model.contains(point));
            if (random.nextBoolean()) {
                assertThat(set.add(point)).isEqualTo(model.add(point));
            } else {
                assertThat(set.remove(point)).isEqualTo(model.remove(point));
            }
        }
        assertThat(set.toList()).isEqualTo(List.copyOf(model)).hasSize(set.size());
        assertThat(set).isNotEqualTo(new PointSet());
        model.forEach(set::remove);
        assertThat(set).isEqualTo(new PointSet()).hasSameHashCodeAs(new PointSet());
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 63, 64, 65, 130})
    void bitGridAgreesWithGrid(int width) {
        BitGrid bits = new BitGrid(width, 3);
        Grid model = new Grid(width, 3, '.');
        for (int step = 0; step < 500; step++) {
            Point cell = model.point(random.nextInt(model.size()));
            assertThat(bits.get(cell)).isEqualTo(model.get(cell) == '#');
            assertThat(bits.word(cell.x() / 64, cell.y()) >>> cell.x() & 1).isEqualTo(bits.get(cell) ? 1 : 0);
            model.set(cell, random.nextBoolean() ? '#' : '.');
            if (model.get(cell) == '#') {
                bits.set(cell);
            } else {
                bits.clear(cell);
            }
        }
        assertThat(bits.count()).isEqualTo(model.count('#'));
        assertThat(bits.copy()).isEqualTo(bits).hasToString(model.toString());
        assertThatThrownBy(() -> bits.get(width, 0)).hasMessage(width + ",0 is outside a grid of " + width + " by 3");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 63, 64, 65, 128})
    void aWordsBitsBeyondTheWidthAreDropped(int width) {
        BitGrid bits = new BitGrid(width, 2);
        for (int word = 0; word < bits.wordsPerRow(); word++) {
            bits.setWord(word, 0, -1);
        }
        assertThat(bits.count()).isEqualTo(width);
        assertThatThrownBy(() -> bits.word(bits.wordsPerRow(), 0)).isInstanceOf(IndexOutOfBoundsException.class);
    }
}
