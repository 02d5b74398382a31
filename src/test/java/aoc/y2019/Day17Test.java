package aoc.y2019;

import static org.assertj.core.api.Assertions.assertThat;

import aoc.days.DayChecks;
import aoc.kit.geometry.Direction;
import aoc.kit.geometry.Grid;
import aoc.kit.geometry.Point;
import aoc.store.Part;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class Day17Test extends DayChecks {
    Day17Test() {
        super(Day17.class);
    }

    @Test
    void coversAScaffoldWhicheverWayTheRobotFaces() {
        for (char robot : "^>v<".toCharArray()) {
            assertCovered(String.join(",", "R,10,L,12", "R,13,L,14", "R,10,L,12", "R,11,L,15", "R,13,L,14"), robot);
        }
    }

    @Test
    void splitsAStraightRunBetweenFunctionsWhereItMust() {
        String first = "2,R,3,L,3,R,4,L,2";
        String second = "3,R,5,L,2,R,2,L,3";
        String third = "4,R,2,L,6,R,7,L,5";
        assertCovered(String.join(",", first, second, third, first, third, second, second, first, first), '^');
    }

    @Test
    void refusesAScaffoldThatForks() {
        String camera =
                Assembler.assemble("add 0 0 [end]\nshow: out [view]; add [show+1] 1 [show+1]; lt [show+1] end [end]\n"
                        + "jnz [end] show; halt\nview: text #####\\n..#..\\n..^..\\n\nend: data 0");
        assertRefused(Part.TWO, camera, "no answer: the scaffold is not one line that starts at the robot");
    }

    private static void assertCovered(String moves, char robot) {
        Set<Point> scaffold = walk(moves, Direction.UP);
        Grid view = Grid.of(scaffold);
        view.set(0, view.height() - 1, robot);
        List<String> lines = Day17.routines(view);
        assertThat(lines).hasSize(4).allMatch(line -> line.length() <= 20);
        String called = lines.get(0)
                .replace("A", lines.get(1))
                .replace("B", lines.get(2))
                .replace("C", lines.get(3));
        assertThat(walk(called, Direction.of(robot))).isEqualTo(scaffold);
    }

    private static Set<Point> walk(String moves, Direction first) {
        Set<Point> tiles = new HashSet<>();
        Point at = Point.ORIGIN;
        Direction facing = first;
        for (String move : moves.split(",")) {
            if (move.equals("L") || move.equals("R")) {
                facing = move.equals("L") ? facing.turnLeft() : facing.turnRight();
            } else {
                Point to = at.move(facing, Integer.parseInt(move));
                at.line(to).forEach(tiles::add);
                at = to;
            }
        }
        return tiles;
    }
}
