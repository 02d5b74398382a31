package aoc.y2022;

import static org.assertj.core.api.Assertions.assertThat;

import aoc.api.Input;
import aoc.days.DayContract;
import aoc.store.Part;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class Day08Test extends DayContract {
    Day08Test() {
        super(Day08.class);
    }

    private static final int[][] DIRECTIONS = {{1, 0}, {-1, 0}, {0, 1}, {0, -1}};

    @Override
    protected String generate(Random random) {
        int width = random.nextInt(1, random.nextInt(8) == 0 ? 140 : 14);
        int height = random.nextInt(1, width < 8 && random.nextBoolean() ? 140 : 14);
        int usualHeights = random.nextInt(1, 11);
        StringBuilder text = new StringBuilder();
        for (int i = 1; i <= width * height; i++) {
            text.append(random.nextInt(random.nextInt(10) == 0 ? 10 : usualHeights));
            text.append(i % width == 0 ? "\n" : "");
        }
        return text.toString();
    }

    private record View(int distance, boolean clear) {}

    @Override
    protected Object referencePart1(Input input) {
        return viewsOfEachTree(input.lines()).stream()
                .filter(views -> views.stream().anyMatch(View::clear))
                .count();
    }

    @Override
    protected Object referencePart2(Input input) {
        return viewsOfEachTree(input.lines()).stream()
                .mapToLong(views -> views.stream().mapToLong(View::distance).reduce(1, (a, b) -> a * b))
                .max()
                .orElseThrow();
    }

    private static List<List<View>> viewsOfEachTree(List<String> rows) {
        List<List<View>> trees = new ArrayList<>();
        for (int y = 0; y < rows.size(); y++) {
            for (int x = 0; x < rows.get(y).length(); x++) {
                List<View> views = new ArrayList<>();
                for (int[] direction : DIRECTIONS) {
                    views.add(look(rows, x, y, direction));
                }
                trees.add(views);
            }
        }
        return trees;
    }

    private static View look(List<String> rows, int x, int y, int[] direction) {
        for (int distance = 1; ; distance++) {
            int column = x + distance * direction[0];
            int row = y + distance * direction[1];
            if (row < 0
                    || row >= rows.size()
                    || column < 0
                    || column >= rows.get(row).length()) {
                return new View(distance - 1, true);
            }
            if (rows.get(row).charAt(column) >= rows.get(y).charAt(x)) {
                return new View(distance, false);
            }
        }
    }

    @Test
    void aScenicScoreMayPass32Bits() {
        String flat = ("0".repeat(601) + "\n").repeat(300);
        String forest = flat + "0".repeat(300) + "1" + "0".repeat(300) + "\n" + flat;
        assertThat(answer(Part.TWO, forest)).isEqualTo("8100000000");
    }

    @Test
    void aForestIsARectangleOfDigits() {
        assertRejected("123\n4x6", 2, 2, "expected one of '0123456789', found 'x'");
        assertRejected("123\n45\n789", 2, 3, "this row is 2 wide, and the first is 3");
    }
}
