package aoc.y2018;

import static org.assertj.core.api.Assertions.assertThat;

import aoc.api.Input;
import aoc.days.DayChecks;
import aoc.kit.geometry.Grid;
import aoc.kit.geometry.Point;
import aoc.kit.search.Edge;
import aoc.kit.search.Search;
import aoc.store.Part;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class Day22Test extends DayChecks {
    private static final List<String> TOOLS_BY_TYPE = List.of("tg", "gn", "tn");

    private record State(Point at, char tool) {}

    Day22Test() {
        super(Day22.class);
    }

    @Test
    void agreesWithASearchOfAWideCave() {
        assertAgrees(
                Part.TWO,
                8,
                random -> scan(3 * random.nextInt(5000), random.nextInt(8), random.nextInt(8)),
                input -> quickest(input, 25));
    }

    @Test
    void followsARouteFarPastTheTarget() {
        Input scan = Input.of(scan(123, 0, 45));
        long minutes = quickest(scan, 40);
        assertThat(minutes).isLessThan(quickest(scan, 12));
        assertThat(answer(Part.TWO, scan)).isEqualTo("" + minutes);
    }

    static String scan(int depth, int x, int y) {
        return "depth: " + depth + "\ntarget: " + x + "," + y;
    }

    static long quickest(Input input, int margin) {
        int[] numbers = input.ints();
        Point target = new Point(numbers[1], numbers[2]);
        Grid types = new Grid(target.x() + margin + 1, target.y() + margin + 1, '0');
        int[][] erosion = new int[types.width()][types.height()];
        for (int x = 0; x < types.width(); x++) {
            for (int y = 0; y < types.height(); y++) {
                int index = y == 0 ? x * 16_807 : x == 0 ? y * 48_271 : erosion[x - 1][y] * erosion[x][y - 1];
                erosion[x][y] = ((target.equals(new Point(x, y)) ? 0 : index) + numbers[0]) % 20_183;
                types.set(x, y, (char) ('0' + erosion[x][y] % 3));
            }
        }
        return Search.from(new State(Point.ORIGIN, 't'))
                .dijkstra(state -> {
                    List<Edge<State>> moves = new ArrayList<>();
                    types.neighbours(state.at).forEach(to -> moves.add(new Edge<>(new State(to, state.tool), 1)));
                    for (char tool : "tgn".toCharArray()) {
                        moves.add(new Edge<>(new State(state.at, tool), 7));
                    }
                    moves.removeIf(
                            move -> TOOLS_BY_TYPE.get(types.digit(move.to().at)).indexOf(move.to().tool) < 0);
                    return moves;
                })
                .costTo(new State(target, 't')::equals)
                .orElseThrow();
    }
}
