package aoc.y2022;

import static org.assertj.core.api.Assertions.assertThat;

import aoc.api.Input;
import aoc.days.DayContract;
import aoc.store.Part;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

class Day12Test extends DayContract {
    Day12Test() {
        super(Day12.class);
    }

    /** Slopes down from E with some squares at random, so that paths must wind. */
    @Override
    protected String generate(Random random) {
        int length = random.nextInt(28, random.nextInt(8) == 0 ? 140 : 45);
        int breadth = random.nextInt(1, 8);
        boolean wide = random.nextBoolean();
        int width = wide ? length : breadth;
        int size = length * breadth;
        int end = random.nextBoolean() ? random.nextInt(2) : size - 1 - random.nextInt(2);
        // S is at the lowest elevation, so it can only climb away if it is far from E.
        int farFromEnd = end < 2 ? size - 1 - random.nextInt(2) : random.nextInt(2);
        int start = random.nextBoolean() ? farFromEnd : (end + random.nextInt(1, size)) % size;
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < size; i++) {
            int distance = Math.abs(i % width - end % width) + Math.abs(i / width - end / width);
            int elevation = random.nextInt(90) < breadth ? random.nextInt(26) : Math.max(0, 25 - distance);
            text.append(i == start ? 'S' : i == end ? 'E' : (char) ('a' + elevation));
            text.append((i + 1) % width == 0 ? "\n" : "");
        }
        return text.toString();
    }

    private record Square(int x, int y) {
        List<Square> neighbours() {
            return List.of(new Square(x - 1, y), new Square(x + 1, y), new Square(x, y - 1), new Square(x, y + 1));
        }

        char on(List<String> rows) {
            return y >= 0 && y < rows.size() && x >= 0 && x < rows.get(y).length()
                    ? rows.get(y).charAt(x)
                    : '~';
        }

        char elevation(List<String> rows) {
            return on(rows) == 'S' ? 'a' : on(rows) == 'E' ? 'z' : on(rows);
        }
    }

    @Override
    protected Object referencePart1(Input input) {
        return climb(input.lines(), "S");
    }

    @Override
    protected Object referencePart2(Input input) {
        return climb(input.lines(), "Sa");
    }

    private static Object climb(List<String> rows, String starts) {
        Set<Square> reached = new HashSet<>();
        for (int y = 0; y < rows.size(); y++) {
            for (int x = 0; x < rows.get(y).length(); x++) {
                if (starts.indexOf(rows.get(y).charAt(x)) >= 0) {
                    reached.add(new Square(x, y));
                }
            }
        }
        for (int steps = 0; ; steps++) {
            if (reached.stream().anyMatch(square -> square.on(rows) == 'E')) {
                return steps;
            }
            List<Square> next = reached.stream()
                    .flatMap(from ->
                            from.neighbours().stream().filter(to -> to.elevation(rows) <= from.elevation(rows) + 1))
                    .toList();
            if (!reached.addAll(next)) {
                return NO_ANSWER;
            }
        }
    }

    @Test
    void aStartThatIsWalledInDoesNotSpoilPart2() {
        String hill = "SzabcdefghijklmnopqrstuvwxyE";
        assertRefused(Part.ONE, hill, "no answer: no path climbs from S to E");
        assertThat(answer(Part.TWO, hill)).isEqualTo("25");
        assertRefused(Part.TWO, "SabE", "no answer: no path climbs from elevation a to E");
    }

    @Test
    void aHeightmapIsARectangleOfLettersWithOneStartAndOneEnd() {
        assertRejected("Sab\na1E", 2, 2, "expected one of 'abcdefghijklmnopqrstuvwxyzSE', found '1'");
        assertRejected("Sab\naSE", 2, 2, "a second 'S': the heightmap must have just one");
        assertRejected("SEb\nabE", 2, 3, "a second 'E': the heightmap must have just one");
        assertRejected("Sab\naE", 2, 3, "this row is 2 wide, and the first is 3");
        assertRefused(Part.ONE, "Sab", "the heightmap has no 'E'");
        assertRefused(Part.ONE, "abE", "the heightmap has no 'S'");
    }
}
