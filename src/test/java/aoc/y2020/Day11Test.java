package aoc.y2020;

import aoc.api.Input;
import aoc.days.DayChecks;
import aoc.kit.geometry.Compass;
import aoc.kit.geometry.Grid;
import aoc.kit.geometry.Point;
import aoc.store.Part;
import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

class Day11Test extends DayChecks {
    Day11Test() {
        super(Day11.class);
    }

    @Test
    void wavesAgreeWithRounds() {
        assertAgrees(Part.ONE, 40, Day11Test::layout, input -> roundByRound(input, 4, 1));
        assertAgrees(Part.TWO, 40, Day11Test::layout, input -> roundByRound(input, 5, 9));
    }

    @Test
    void endlessBlinkingIsRefused() {
        assertRefused(
                Part.ONE, ".LL.\nLLLL\nLLLL\n.LL.", "no answer: the seats never settle: some fill and empty for ever");
    }

    private static String layout(Random random) {
        Grid layout = new Grid(random.nextInt(1, 10), random.nextInt(1, 10), 'L');
        layout.points().filter(square -> random.nextInt(5) == 0).forEach(square -> layout.set(square, '.'));
        return layout.toString();
    }

    private static Object roundByRound(Input input, int crowd, int sight) {
        Set<String> seen = new HashSet<>();
        for (Grid now = Grid.parse(input); seen.add(now.toString()); ) {
            Grid next = now.copy();
            for (int i = 0; i < now.size(); i++) {
                int people = peopleSeen(now, now.point(i), sight);
                if (now.get(i) == 'L' && people == 0) {
                    next.set(i, '#');
                } else if (now.get(i) == '#' && people >= crowd) {
                    next.set(i, 'L');
                }
            }
            if (next.equals(now)) {
                return now.count('#');
            }
            now = next;
        }
        return NO_ANSWER;
    }

    private static int peopleSeen(Grid seats, Point from, int sight) {
        int people = 0;
        for (Compass way : Compass.ALL) {
            char seen = '.';
            for (int far = 1; far <= sight && seen == '.'; far++) {
                seen = seats.getOrDefault(from.x() + far * way.dx(), from.y() + far * way.dy(), ' ');
            }
            people += seen == '#' ? 1 : 0;
        }
        return people;
    }
}
