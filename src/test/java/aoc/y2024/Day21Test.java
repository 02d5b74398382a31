package aoc.y2024;

import aoc.api.Input;
import aoc.days.DayChecks;
import aoc.kit.geometry.Direction;
import aoc.kit.geometry.Grid;
import aoc.kit.geometry.Point;
import aoc.kit.search.Search;
import aoc.store.Part;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class Day21Test extends DayChecks {
    private static final List<Grid> PADS = Stream.of("_^A\n<v>", "_^A\n<v>", "789\n456\n123\n_0A")
            .map(keys -> Grid.parse(Input.of(keys)))
            .toList();

    /** Where the three arms point, and how much of the code has been typed. */
    private record State(List<Point> arms, int typed) {}

    Day21Test() {
        super(Day21.class);
    }

    @Test
    void agreesWithSearchingAllPresses() {
        assertAgrees(Part.ONE, 6, random -> random.nextInt(100, 1000) + "A", input -> {
            String code = input.lines().get(0);
            State start = new State(PADS.stream().map(pad -> pad.pointOf('A')).toList(), 0);
            long presses = Search.from(start)
                    .breadthFirst(state -> "^v<>A"
                            .chars()
                            .mapToObj(key -> press(state, 0, (char) key, code))
                            .flatMap(Optional::stream)
                            .toList())
                    .costTo(state -> state.typed == code.length())
                    .orElseThrow();
            return presses * Integer.parseInt(code.substring(0, 3));
        });
    }

    private static Optional<State> press(State state, int robot, char key, String code) {
        if (robot == PADS.size()) {
            return key == code.charAt(state.typed)
                    ? Optional.of(new State(state.arms, state.typed + 1))
                    : Optional.empty();
        }
        if (key == 'A') {
            return press(state, robot + 1, PADS.get(robot).get(state.arms.get(robot)), code);
        }
        List<Point> arms = new ArrayList<>(state.arms);
        arms.set(robot, arms.get(robot).move(Direction.of(key)));
        return PADS.get(robot).getOrDefault(arms.get(robot), '_') == '_'
                ? Optional.empty()
                : Optional.of(new State(arms, state.typed));
    }
}
