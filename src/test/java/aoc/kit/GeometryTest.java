package aoc.kit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import aoc.api.Input;
import aoc.api.InputException;
import aoc.kit.geometry.Box;
import aoc.kit.geometry.Box3;
import aoc.kit.geometry.Direction;
import aoc.kit.geometry.Grid;
import aoc.kit.geometry.Point;
import aoc.kit.geometry.Point3;
import aoc.kit.text.BlockLetters;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class GeometryTest {
    @Property(seed = "1")
    void pointsTurnAsDirectionsDo(@ForAll Direction direction) {
        Point step = Point.ORIGIN.move(direction);
        assertThat(step.turnRight()).isEqualTo(Point.ORIGIN.move(direction.turnRight()));
        assertThat(step.turnLeft()).isEqualTo(Point.ORIGIN.move(direction.turnLeft()));
        assertThat(step.move(direction.opposite())).isEqualTo(Point.ORIGIN);
        assertThat(Direction.of(direction.arrow())).isEqualTo(direction);
    }

    @Property(seed = "1", tries = 200)
    void aLineHoldsThePointsOfItsBoxThatAreInLine(
            @ForAll @IntRange(min = -9, max = 9) int x, @ForAll @IntRange(min = -9, max = 9) int y) {
        Point end = new Point(x, y);
        List<Point> inLine = Box.around(List.of(Point.ORIGIN, end))
                .points()
                .filter(point -> point.x() * y == point.y() * x)
                .toList();
        assertThat(Point.ORIGIN.line(end))
                .containsExactlyInAnyOrderElementsOf(inLine)
                .endsWith(end);
    }

    @Test
    void farCoordinatesAreLazyAndNeverWrap() {
        Point left = new Point(Integer.MIN_VALUE, 0);
        Point right = new Point(Integer.MAX_VALUE, 0);
        assertThat(left.manhattan(right)).isEqualTo((1L << 32) - 1);
        assertThat(right.line(left).skip(1).findFirst()).contains(right.plus(-1, 0));
        assertThatThrownBy(() -> right.move(Direction.RIGHT)).isInstanceOf(ArithmeticException.class);
    }

    @Test
    void boxesInSpaceIncludeTheirCorners() {
        Box3 box = Box3.around(Point3.ORIGIN.neighbours());
        assertThat(box.volume()).isEqualTo(27);
        assertThat(box.contains(new Point3(1, 1, 2))).isFalse();
        assertThat(box.grow(1).contains(new Point3(1, 1, 2))).isTrue();
        assertThat(Point3.ORIGIN.line(new Point3(2, -4, 6)))
                .contains(new Point3(1, -2, 3))
                .hasSize(3);
    }

    @Test
    void aGridPrintsWhatItParsed() {
        Grid grid = Grid.parse(Input.of(" ab\nc"));
        assertThat(grid).hasToString(" ab\nc  ");
        assertThat(grid.framed('#')).hasToString("#####\n# ab#\n#c  #\n#####");
        assertThat(grid.turnRight().turnRight().turnRight().turnRight())
                .isEqualTo(grid)
                .hasSameHashCodeAs(grid);
        assertThat(grid.surrounding(Point.ORIGIN)).hasSize(3);
        assertThat(Grid.of(List.of(new Point(-1, 5), new Point(1, 6)))).hasToString("#..\n..#");
        assertThatThrownBy(() -> grid.get(3, 0)).hasMessage("3,0 is outside a grid of 3 by 2");
    }

    @Test
    void aStrictGridPointsAtWhatIsWrong() {
        assertThat(Grid.parse(Input.of("#.\n.#"), "#.").findAll('#')).containsExactly(Point.ORIGIN, new Point(1, 1));
        assertThatThrownBy(() -> Grid.parse(Input.of("#.\n.x"), "#."))
                .isInstanceOfSatisfying(
                        InputException.class,
                        e -> assertThat(e.place()).contains(new InputException.Place(2, 2, ".x")));
        assertThatThrownBy(() -> Grid.parse(Input.of("#.\n."), "#."))
                .hasMessage("this row is 1 wide, and the first is 2");
    }

    @Test
    void lettersAreReadWhereTheyTouchAndNothingElseIs() {
        String touching = "\n#...##...\n#...##...\n.#.#.#...\n..#..#...\n..#..#...\n..#..####\n";
        assertThat(BlockLetters.read(touching)).contains("YL");
        assertThat(BlockLetters.read(touching.replace('#', '█').replace('.', ' ')))
                .contains("YL");
        assertThat(BlockLetters.read("#.......#.....\n".repeat(9) + "######..######"))
                .contains("LL");
        assertThat(BlockLetters.read(touching.replace("####", "#####"))).isEmpty();
        assertThat(BlockLetters.read("....\n".repeat(6))).isEmpty();
    }
}
