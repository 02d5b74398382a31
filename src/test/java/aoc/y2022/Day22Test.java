package aoc.y2022;

import static org.assertj.core.api.Assertions.assertThat;

import aoc.api.Input;
import aoc.days.DayContract;
import aoc.store.Part;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class Day22Test extends DayContract {
    private static final List<String> NETS = List.of(
            "x   /xxxx/x   ",
            "x   /xxxx/ x  ",
            "x   /xxxx/  x ",
            "x   /xxxx/   x",
            " x  /xxxx/ x  ",
            " x  /xxxx/  x ",
            "xx  / xxx/ x  ",
            "xx  / xxx/  x ",
            "xx  / xxx/   x",
            "xx  / xx /  xx",
            "xxx  /  xxx");

    private static final List<List<String>> LAYOUTS = everyTurnAndMirror();

    Day22Test() {
        super(Day22.class);
    }

    private static List<List<String>> everyTurnAndMirror() {
        Set<List<String>> layouts = new LinkedHashSet<>();
        for (String net : NETS) {
            List<String> layout = List.of(net.split("/"));
            for (int i = 0; i < 8; i++) {
                layout = i % 2 == 0 ? transposed(layout) : mirrored(layout);
                layouts.add(layout);
            }
        }
        return List.copyOf(layouts);
    }

    private static List<String> transposed(List<String> rows) {
        return IntStream.range(0, rows.get(0).length())
                .mapToObj(x -> String.join(
                        "", rows.stream().map(row -> row.substring(x, x + 1)).toList()))
                .toList();
    }

    private static List<String> mirrored(List<String> rows) {
        return rows.stream()
                .map(row -> new StringBuilder(row).reverse().toString())
                .toList();
    }

    @Override
    protected String generate(Random random) {
        if (random.nextBoolean()) {
            return notes(LAYOUTS.get(random.nextInt(LAYOUTS.size())), random.nextInt(1, 6), random);
        }
        List<String> anyShape = new ArrayList<>();
        for (int rows = random.nextInt(1, 5); rows > 0; rows--) {
            anyShape.add(Integer.toBinaryString(16 + random.nextInt(1, 16))
                    .substring(1)
                    .replace('0', ' '));
        }
        return notes(anyShape, random.nextInt(1, 4), random);
    }

    private static String notes(List<String> layout, int size, Random random) {
        StringBuilder text = new StringBuilder();
        String indent = " ".repeat(random.nextInt(3));
        int wallsInTen = random.nextInt(3);
        for (int y = 0; y < size * layout.size(); y++) {
            text.append(indent);
            for (int x = 0; x < size * layout.get(0).length(); x++) {
                boolean off = layout.get(y / size).charAt(x / size) == ' ';
                text.append(off ? ' ' : random.nextInt(10) < wallsInTen ? '#' : '.');
            }
            text.append('\n');
        }
        text.setCharAt(indent.length() + size * (layout.get(0).stripTrailing().length()) - 1, '.');
        text.append('\n').append(random.nextInt(9));
        for (int moves = random.nextInt(40); moves > 0; moves--) {
            text.append(random.nextBoolean() ? 'L' : 'R').append(random.nextInt(13 * size));
        }
        return text + "\n";
    }

    @Override
    protected Object referencePart1(Input input) {
        return new Day22Reference(input.lines()).flat();
    }

    @Override
    protected Object referencePart2(Input input) {
        return new Day22Reference(input.lines()).folded().map(String::valueOf).orElse(NO_ANSWER);
    }

    @Test
    void everyNetFoldsInEveryTurnAndMirrorAtAnySize() {
        assertThat(LAYOUTS).hasSize(64);
        Random random = new Random(22);
        for (List<String> layout : LAYOUTS) {
            for (int size : new int[] {1, 2, 3, 7}) {
                Input input = Input.of(notes(layout, size, random));
                assertThat(answer(Part.TWO, input)).as(input.text()).isEqualTo(referencePart2(input));
            }
        }
    }

    @Test
    void wholeLapsOfALongMoveAreSkipped() {
        String net = ".\n....\n.\n\n0R1L";
        for (Part part : Part.values()) {
            assertThat(answer(part, net + 2_000_000_001)).isEqualTo("2008");
            assertThat(answer(part, net + Long.MAX_VALUE)).isEqualTo("2016");
        }
    }

    @Test
    void aPathMayBeginOrEndWithATurn() {
        assertThat(answer(Part.ONE, "..\n..\n\nR1R")).isEqualTo("2006");
    }

    @Test
    void onlyPart2NeedsACube() {
        assertThat(answer(Part.ONE, "...\n...\n\n4")).isEqualTo("1008");
        assertRefused(Part.TWO, "...\n...\n\n4", "no answer: the board does not fold into a cube");
        assertRefused(Part.TWO, "....\n...\n\n4", "no answer: a board of 7 tiles is not six equal squares");
    }

    @Test
    void theNotesAreABoardAndOnePath() {
        assertRejected("..\n.x\n\n1", 2, 2, "expected '.', '#' or a space, found 'x'");
        assertRejected("..\n..", 2, 1, "expected a board, an empty line and a path");
        assertRejected(" #\n..\n\n1", 1, 1, "the top row needs an open tile to start on");
        assertRejected("..\n\n-1", 3, 1, "expected a path such as 10R5, found '-'");
        assertRejected("..\n\n1U2", 3, 2, "expected 'L' or 'R', found 'U'");
        assertRejected("..\n\n1RR2", 3, 3, "expected a number of tiles, found 'R'");
        assertRejected("..\n\n1\n2", 4, 1, "expected nothing after the path, found '2'");
    }

    @Test
    void aBoardInAHugeRectangleIsRefused() {
        assertRefused(
                Part.ONE,
                ".".repeat(9000) + "\n.".repeat(9000) + "\n\n1",
                "too large: the board's rectangle may hold 67108864 cells");
    }
}
