package aoc.y2018;

import static org.assertj.core.api.Assertions.assertThat;

import aoc.api.Input;
import aoc.days.DayChecks;
import aoc.kit.geometry.Grid;
import aoc.kit.geometry.Point;
import aoc.kit.search.Search;
import aoc.store.Part;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class Day15Test extends DayChecks {
    private static final Comparator<Point> READING =
            Comparator.comparingInt(Point::y).thenComparingInt(Point::x);

    Day15Test() {
        super(Day15.class);
    }

    @Test
    void agreesWithTheLiteralCombat() {
        assertAgrees(Part.ONE, 25, Day15Test::cave, input -> combat(input, 3, true));
    }

    @Test
    void agreesWithTryingEveryPower() {
        assertAgrees(Part.TWO, 4, Day15Test::cave, Day15Test::firstCleanWin);
    }

    @Test
    void refusesArmiesThatCannotMeet() {
        assertRefused(Part.ONE, "E.#.G", "no answer: the last elves and goblins cannot reach each other");
    }

    @Test
    void findsTheFirstWinThoughMorePowerLosesAnElf() {
        Input cave = Input.of("""
                ########
                #......#
                #.G#E..#
                #..#...#
                #.....##
                #E.E.GG#
                ########""");
        assertThat(combat(cave, 5, false)).isEqualTo(NO_ANSWER);
        assertThat(answer(Part.TWO, cave)).isEqualTo(combat(cave, 4, false)).isEqualTo("21450");
    }

    static String cave(Random random) {
        Grid cave = new Grid(6, 5, '.');
        for (char c : "####GGGEEGE".toCharArray()) {
            cave.set(random.nextInt(cave.size()), c);
        }
        return cave.framed('#').toString();
    }

    static String firstCleanWin(Input input) {
        return IntStream.rangeClosed(4, 200)
                .mapToObj(power -> combat(input, power, false))
                .filter(outcome -> !outcome.equals(NO_ANSWER))
                .findFirst()
                .orElse(NO_ANSWER);
    }

    static String combat(Input input, int elfPower, boolean elvesMayDie) {
        Grid cave = Grid.parse(input);
        Map<Point, Integer> health = new HashMap<>();
        cave.points().filter(at -> Character.isLetter(cave.get(at))).forEach(at -> health.put(at, 200));
        for (int round = 0; ; round++) {
            Map<Point, Integer> before = new HashMap<>(health);
            List<Point> waiting = new ArrayList<>(health.keySet());
            waiting.sort(READING);
            while (!waiting.isEmpty()) {
                Point from = waiting.remove(0);
                char side = cave.get(from);
                char enemy = side == 'E' ? 'G' : 'E';
                if (cave.count(enemy) == 0) {
                    return ""
                            + round
                                    * health.values().stream()
                                            .mapToInt(points -> points)
                                            .sum();
                }
                Point to = step(cave, from, enemy);
                cave.set(from, '.');
                cave.set(to, side);
                health.put(to, health.remove(from));
                List<Point> targets = beside(cave, to, enemy);
                if (targets.isEmpty()) {
                    continue;
                }
                Point target = least(targets, health);
                if (health.merge(target, side == 'E' ? -elfPower : -3, Integer::sum) <= 0) {
                    if (enemy == 'E' && !elvesMayDie) {
                        return NO_ANSWER;
                    }
                    health.remove(target);
                    waiting.remove(target);
                    cave.set(target, '.');
                }
            }
            if (health.equals(before)) {
                return NO_ANSWER;
            }
        }
    }

    private static Point step(Grid cave, Point from, char enemy) {
        if (!beside(cave, from, enemy).isEmpty()) {
            return from;
        }
        Map<Point, Long> there = distances(cave, from);
        List<Point> inRange = there.keySet().stream()
                .filter(at -> !beside(cave, at, enemy).isEmpty())
                .toList();
        if (inRange.isEmpty()) {
            return from;
        }
        Map<Point, Long> back = distances(cave, least(inRange, there));
        return least(from.neighbours().stream().filter(back::containsKey).toList(), back);
    }

    private static Map<Point, Long> distances(Grid cave, Point from) {
        return Search.from(from).breadthFirst(at -> beside(cave, at, '.')).costs();
    }

    private static List<Point> beside(Grid cave, Point at, char wanted) {
        List<Point> found = new ArrayList<>(at.neighbours());
        found.removeIf(next -> cave.get(next) != wanted);
        return found;
    }

    private static Point least(List<Point> points, Map<Point, ? extends Number> values) {
        return Collections.min(
                points,
                Comparator.<Point>comparingLong(at -> values.get(at).longValue())
                        .thenComparing(READING));
    }
}
