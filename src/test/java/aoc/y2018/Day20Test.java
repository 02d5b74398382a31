package aoc.y2018;

import static org.assertj.core.api.Assertions.assertThat;

import aoc.api.Cursor;
import aoc.api.Input;
import aoc.days.DayChecks;
import aoc.kit.geometry.Direction;
import aoc.kit.geometry.Point;
import aoc.kit.search.Search;
import aoc.store.Part;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

class Day20Test extends DayChecks {
    Day20Test() {
        super(Day20.class);
    }

    @Test
    void agreesWithWalkingEveryRoute() {
        assertAgrees(Part.ONE, 100, random -> "^" + pattern(random, 2) + "$", Day20Test::furthest);
    }

    @Test
    void mergesWalkersAfterDetours() {
        assertThat(answer(Part.ONE, "^" + "E(NS|)".repeat(100) + "$")).isEqualTo("101");
    }

    @Test
    void rejectsUnbalancedGroups() {
        assertRejected("^N(E|S$", 1, 3, "this '(' is never closed");
        assertRejected("^NE)S$", 1, 4, "this ends an option of a group that was never opened");
    }

    private static String pattern(Random random, int depth) {
        StringBuilder text = new StringBuilder();
        for (int i = random.nextInt(5); i > 0; i--) {
            if (depth > 0 && random.nextInt(3) == 0) {
                text.append('(').append(pattern(random, depth - 1)).append('|').append(pattern(random, depth - 1));
                text.append(random.nextInt(4) == 0 ? "|)" : ")");
            } else {
                text.append("NESW".charAt(random.nextInt(4)));
            }
        }
        return text.toString();
    }

    private static long furthest(Input input) {
        Set<List<Point>> doors = new HashSet<>();
        walk(input.cursor().expect('^'), Set.of(Point.ORIGIN), doors);
        return Collections.max(Search.from(Point.ORIGIN)
                .breadthFirst(at -> at.neighbours().stream()
                        .filter(to -> doors.contains(List.of(at, to)) || doors.contains(List.of(to, at)))
                        .toList())
                .costs()
                .values());
    }

    private static Set<Point> walk(Cursor text, Set<Point> from, Set<List<Point>> doors) {
        if ("|)$".indexOf(text.peek()) >= 0) {
            return from;
        }
        Set<Point> ends = new HashSet<>();
        if (text.skip('(')) {
            do {
                ends.addAll(walk(text, from, doors));
            } while (text.next() == '|');
        } else {
            Direction way = Direction.of(text.next());
            for (Point room : from) {
                doors.add(List.of(room, room.move(way)));
                ends.add(room.move(way));
            }
        }
        return walk(text, ends, doors);
    }
}
