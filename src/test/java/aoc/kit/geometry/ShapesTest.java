package aoc.kit.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import aoc.api.Input;
import aoc.api.InputException;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ShapesTest {
    private final Grid grid = Grid.parseDigits(Input.of("123\n456"));

    @Test
    void aGridIsFlippedAndReadByColumnOrDigit() {
        assertThat(grid.transpose()).hasToString("14\n25\n36");
        assertThat(grid.mirror()).hasToString("321\n654");
        assertThat(grid.transpose().mirror()).isEqualTo(grid.turnRight());
        assertThat(grid.column(2)).isEqualTo("36");
        assertThat(grid.digit(grid.pointOf('6'))).isEqualTo(6);
        assertThat(grid.getOrDefault(3, 0, '#')).isEqualTo('#');
        assertThatIllegalArgumentException().isThrownBy(() -> grid.framed('#').digit(0));
        assertThatExceptionOfType(InputException.class).isThrownBy(() -> grid.pointOf('7'));
    }

    @Test
    void offsetsAgreeWithMoves() {
        Grid framed = grid.framed('#');
        Point start = new Point(1, 1);
        assertThat(Compass.ALL.stream().map(start::move)).isEqualTo(start.surrounding());
        for (Compass way : Compass.ALL) {
            assertThat(framed.index(start) + framed.offset(way)).isEqualTo(framed.index(start.move(way)));
            assertThat(start.move(way.opposite())).isEqualTo(start.move(way, -1));
        }
        for (Direction way : Direction.ALL) {
            assertThat(framed.index(start.move(way)) - framed.index(start))
                    .isEqualTo(framed.offset(way))
                    .isEqualTo(framed.offsets()[way.ordinal()]);
        }
        assertThat(Compass.N.turn(-1)).isEqualTo(Compass.NW);
        assertThat(Direction.ALL.stream().filter(Direction::isHorizontal))
                .containsExactly(Direction.RIGHT, Direction.LEFT);
    }

    @Test
    void longPointsPass32BitsAndThrowPast64() {
        LongPoint far = LongPoint.ORIGIN.move(Direction.UP, 1L << 40).plus(3, 0);
        assertThat(far.times(2).manhattan(far)).isEqualTo((1L << 40) + 3);
        assertThat(far).isLessThan(LongPoint.ORIGIN);
        Point3 a = new Point3(2, -3, 5);
        Point3 b = new Point3(7, 11, -13);
        assertThat(LongPoint3.of(a).cross(LongPoint3.of(b))).isEqualTo(LongPoint3.of(a.cross(b)));
        assertThat(LongPoint3.of(a).dot(LongPoint3.of(b))).isEqualTo(a.dot(b));
        assertThat(LongPoint3.of(a).times(2).manhattan(LongPoint3.of(b)))
                .isEqualTo(a.times(2).manhattan(b));
        assertThatExceptionOfType(ArithmeticException.class).isThrownBy(() -> far.times(1L << 40));
    }

    @Test
    void aTriangleHoldsThePointsThatAreCountedInIt() {
        Random random = new Random(1);
        List<LongPoint> cells = new Grid(9, 9, '.').points().map(LongPoint::of).toList();
        for (int i = 0; i < 100; i++) {
            List<LongPoint> corners = Stream.generate(() -> cells.get(random.nextInt(cells.size())))
                    .limit(3)
                    .toList();
            Polygon triangle = new Polygon(corners);
            if (triangle.twiceArea() > 0) {
                assertThat(triangle.interiorPoints())
                        .isEqualTo(cells.stream()
                                .filter(cell -> Math.abs(sides(corners, cell).sum()) == 3)
                                .count());
                assertThat(triangle.coveredPoints())
                        .isEqualTo(cells.stream()
                                .filter(cell -> sides(corners, cell)
                                                .filter(side -> side != 0)
                                                .distinct()
                                                .count()
                                        == 1)
                                .count());
            }
        }
    }

    /** On which side of each edge a point lies: -1, 0 or 1. */
    private static LongStream sides(List<LongPoint> corners, LongPoint point) {
        return Stream.of(0, 1, 2)
                .mapToLong(i -> Long.signum(corners.get(i)
                        .minus(point)
                        .cross(corners.get((i + 1) % 3).minus(point))));
    }

    @Test
    void aPolygonMayBeConcaveAndFarAway() {
        Polygon ell = new Polygon(Stream.of(
                        new Point(0, 0),
                        new Point(4, 0),
                        new Point(4, 2),
                        new Point(2, 2),
                        new Point(2, 4),
                        new Point(0, 4),
                        new Point(0, 0))
                .map(corner -> LongPoint.of(corner).plus(1L << 60, 1L << 60))
                .toList());
        assertThat(List.of(ell.twiceArea(), ell.boundaryPoints(), ell.interiorPoints()))
                .containsExactly(24L, 16L, 5L);
    }
}
