package aoc.y2016;

import static org.assertj.core.api.Assertions.assertThat;

import aoc.api.Input;
import aoc.days.DayChecks;
import aoc.kit.geometry.Grid;
import aoc.kit.geometry.Point;
import aoc.kit.search.IntSearch;
import aoc.store.Part;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class Day22Test extends DayChecks {
    private static final int WIDTH = 5;
    private static final int HEIGHT = 4;
    private static final int NODES = WIDTH * HEIGHT;

    Day22Test() {
        super(Day22.class);
    }

    @Test
    void agreesWithMovingTheHoleOneStepAtATimeAmongScatteredWalls() {
        assertAgrees(Part.TWO, 80, Day22Test::cluster, Day22Test::literal);
    }

    @Test
    void aNodeIsNoPairWithItself() {
        assertThat(answer(Part.ONE, node(0, 9, 2) + node(1, 9, 7) + node(2, 9, 0)))
                .isEqualTo("4");
    }

    @Test
    void refusesWhatIsNoSlidingPuzzle() {
        assertNoPuzzle(node(0, 9, 0) + node(2, 9, 7), "the nodes must fill a rectangle");
        assertNoPuzzle(node(0, 9, 7) + node(1, 9, 7), "exactly one node must be empty");
        assertNoPuzzle(node(0, 9, 0) + node(1, 9, 4), "no node may have room for the data of two");
        assertNoPuzzle(node(0, 9, 0) + node(1, 50, 40) + node(2, 9, 7), "no node may have room for the data of two");
        assertNoPuzzle(node(0, 9, 0) + node(1, 50, 48), "the top right node must hold data that can move");
        assertNoPuzzle(
                node(0, 9, 0) + node(1, 6, 6) + node(2, 9, 7),
                "data that fits in the empty node must fit in every node but the walls");
        assertNoPuzzle(
                node(0, 9, 0) + node(1, 11, 10) + node(2, 11, 7),
                "data too large for the empty node must be too large for the others");
    }

    private void assertNoPuzzle(String text, String rule) {
        assertRefused(Part.TWO, text, "part 2 needs a sliding puzzle: " + rule);
    }

    private static String node(int index, int size, int used) {
        return "/dev/grid/node-x" + index % WIDTH + "-y" + index / WIDTH + " " + size + "T " + used + "T "
                + (size - used) + "T " + 100 * used / size + "%\n";
    }

    private static String cluster(Random random) {
        int hole = (WIDTH + random.nextInt(NODES - 1)) % NODES;
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < NODES; i++) {
            boolean wall = i != hole && i != WIDTH - 1 && random.nextInt(12) == 0;
            text.append(wall ? node(i, 50, 48) : node(i, 9, i == hole ? 0 : 7));
        }
        return text.toString();
    }

    private static Object literal(Input input) {
        List<Integer> used =
                input.lines().stream().map(line -> Input.of(line).ints()[3]).toList();
        Grid grid = new Grid(WIDTH, HEIGHT, '.');
        int moves = IntSearch.from(NODES * NODES, NODES * (WIDTH - 1) + used.indexOf(0))
                .breadthFirst((state, next) -> {
                    int goal = state / NODES;
                    int hole = state % NODES;
                    for (Point neighbour : grid.neighbours(grid.point(hole))) {
                        int source = grid.index(neighbour);
                        if (used.get(source) <= 9) {
                            next.accept(NODES * (source == goal ? hole : goal) + source);
                        }
                    }
                })
                .costTo(state -> state / NODES == 0)
                .orElse(-1);
        return moves < 0 ? NO_ANSWER : moves;
    }
}
