package aoc.kit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import aoc.api.Input;
import aoc.kit.geometry.BitGrid;
import aoc.kit.geometry.Box;
import aoc.kit.geometry.Direction;
import aoc.kit.geometry.Grid;
import aoc.kit.geometry.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiPredicate;
import org.junit.jupiter.api.Test;

/** Each whole-grid operation against its definition, cell by cell. */
class BitGridOperationsTest {
    private static final int[] WIDTHS = {0, 1, 5, 63, 64, 65, 128, 150};

    private final Random random = new Random(23);

    private static BitGrid cells(int width, int height, BiPredicate<Integer, Integer> isSet) {
        BitGrid grid = new BitGrid(width, height);
        for (int i = 0; i < width * height; i++) {
            if (isSet.test(i % width, i / width)) {
                grid.set(i % width, i / width);
            }
        }
        return grid;
    }

    private static BitGrid like(BitGrid size, BiPredicate<Integer, Integer> isSet) {
        return cells(size.width(), size.height(), isSet);
    }

    private static boolean at(BitGrid grid, int x, int y) {
        return grid.contains(x, y) && grid.get(x, y);
    }

    private BitGrid anyGrid() {
        double density = Math.pow(random.nextDouble(), 4);
        return cells(WIDTHS[random.nextInt(WIDTHS.length)], random.nextInt(6), (x, y) -> random.nextDouble() < density);
    }

    private int anyOffset(int most) {
        return random.nextInt(3) == 0 ? 0 : random.nextInt(-most, most + 1);
    }

    @Test
    void logicAppliesToEveryCellAndNoneBeyond() {
        for (int trial = 0; trial < 200; trial++) {
            BitGrid a = anyGrid();
            BitGrid b = like(a, (x, y) -> random.nextBoolean());
            assertThat(a.copy().and(b)).isEqualTo(like(a, (x, y) -> a.get(x, y) && b.get(x, y)));
            assertThat(a.copy().or(b)).isEqualTo(like(a, (x, y) -> a.get(x, y) || b.get(x, y)));
            assertThat(a.copy().xor(b)).isEqualTo(like(a, (x, y) -> a.get(x, y) != b.get(x, y)));
            assertThat(a.copy().andNot(b)).isEqualTo(like(a, (x, y) -> a.get(x, y) && !b.get(x, y)));
            assertThat(a.copy().not()).isEqualTo(like(a, (x, y) -> !a.get(x, y)));
            assertThat(a.copy().setTo(b)).isEqualTo(b);
        }
    }

    @Test
    void aShiftLosesCellsAndAWrapKeepsThemAlsoInPlace() {
        for (int trial = 0; trial < 1500; trial++) {
            BitGrid a = anyGrid();
            int dx = anyOffset(random.nextBoolean() ? 66 : 200);
            int dy = anyOffset(6);
            BitGrid shifted = like(a, (x, y) -> at(a, x - dx, y - dy));
            BitGrid wrapped =
                    like(a, (x, y) -> a.get(Math.floorMod(x - dx, a.width()), Math.floorMod(y - dy, a.height())));
            assertThat(a.copy().not().setToShifted(a, dx, dy)).isEqualTo(shifted);
            assertThat(a.copy().not().setToWrapped(a, dx, dy)).isEqualTo(wrapped);
            BitGrid self = a.copy();
            assertThat(self.setToShifted(self, dx, dy)).isEqualTo(shifted);
            assertThat(self.setTo(a).setToWrapped(self, dx, dy)).isEqualTo(wrapped);
            assertThat(self.setTo(a).orShifted(self, dx, dy)).isEqualTo(shifted.or(a));
        }
    }

    @Test
    void gridsOfAnySizeAreOverlaidAndCropped() {
        for (int trial = 0; trial < 500; trial++) {
            BitGrid a = anyGrid();
            BitGrid b = anyGrid();
            int dx = anyOffset(140);
            int dy = anyOffset(4);
            assertThat(a.copy().orShifted(b, dx, dy))
                    .isEqualTo(like(a, (x, y) -> a.get(x, y) || at(b, x - dx, y - dy)));
            Box box = new Box(new Point(dx, dy), new Point(dx + b.width(), dy + b.height()));
            assertThat(a.crop(box)).isEqualTo(cells(b.width() + 1, b.height() + 1, (x, y) -> at(a, x + dx, y + dy)));
        }
    }

    @Test
    void theCellsThatAreSetAreListedAndBounded() {
        for (int trial = 0; trial < 300; trial++) {
            BitGrid a = anyGrid();
            List<Point> points = new ArrayList<>();
            like(a, (x, y) -> a.get(x, y) && points.add(new Point(x, y)));
            assertThat(a.points()).isEqualTo(points);
            assertThat(a.isEmpty()).isEqualTo(points.isEmpty());
            assertThat(a.bounds()).isEqualTo(points.isEmpty() ? Optional.empty() : Optional.of(Box.around(points)));
            if (!points.isEmpty()) {
                assertThat(BitGrid.of(Grid.parse(Input.of(a.toString())), '#')).isEqualTo(a);
            }
        }
    }

    @Test
    void aShiftMayBeByADirectionOrVeryFar() {
        BitGrid row = BitGrid.of(Grid.parse(Input.of("#..")), '#');
        assertThat(row.copy().setToShifted(row, Direction.LEFT, -2)).hasToString("..#");
        assertThat(row.copy().setToShifted(row, Long.MIN_VALUE, 0)).hasToString("...");
        assertThat(row.copy().setToWrapped(row, Long.MAX_VALUE, Long.MIN_VALUE)).hasToString(".#.");
    }

    @Test
    void gridsOfDifferentSizesAreNotCombined() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new BitGrid(3, 2).and(new BitGrid(4, 2)))
                .withMessage("a grid of 3 by 2 cannot be combined with one of 4 by 2");
    }
}
