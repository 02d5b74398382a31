package aoc.y2022;

import static org.assertj.core.api.Assertions.assertThat;

import aoc.api.Input;
import aoc.days.DayContract;
import aoc.store.Part;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class Day05Test extends DayContract {
    Day05Test() {
        super(Day05.class);
    }

    private static final String DRAWING = "[A]\n[B] [C]\n 1   2\n\n";

    @Override
    protected String generate(Random random) {
        int[] heights = random.ints(random.nextInt(1, 14), 0, 5).toArray();
        StringBuilder text = new StringBuilder();
        for (int level = 4; level > 0; level--) {
            for (int height : heights) {
                text.append(height >= level ? "[" + (char) random.nextInt('A', 'Z' + 1) + "] " : "    ");
            }
            text.append('\n');
        }
        for (int label = 1; label <= heights.length; label++) {
            text.append(" %-3d".formatted(label));
        }
        text.append("\n\n");
        for (int moves = random.nextInt(25); moves > 0; moves--) {
            int from = random.nextInt(heights.length);
            int to = random.nextInt(heights.length);
            int count = random.nextInt(heights[from] + 1);
            heights[from] -= count;
            heights[to] += count;
            text.append("move %d from %d to %d\n".formatted(count, from + 1, to + 1));
        }
        return text.toString();
    }

    @Override
    protected Object referencePart1(Input input) {
        return rearrange(input, 1);
    }

    @Override
    protected Object referencePart2(Input input) {
        return rearrange(input, Integer.MAX_VALUE);
    }

    private static String rearrange(Input input, int cratesPerLift) {
        List<Deque<String>> stacks = stacks(input.blocks().get(0).lines());
        for (String line :
                input.lines().stream().filter(line -> line.startsWith("move")).toList()) {
            int[] move = Input.of(line).ints();
            for (int left = move[0]; left > 0; ) {
                Deque<String> lifted = new ArrayDeque<>();
                for (; left > 0 && lifted.size() < cratesPerLift; left--) {
                    lifted.push(stacks.get(move[1] - 1).pop());
                }
                lifted.forEach(stacks.get(move[2] - 1)::push);
            }
        }
        String tops = stacks.stream()
                .filter(stack -> !stack.isEmpty())
                .map(Deque::peek)
                .collect(Collectors.joining());
        return tops.isEmpty() ? NO_ANSWER : tops;
    }

    private static List<Deque<String>> stacks(List<String> drawing) {
        List<Deque<String>> stacks = new ArrayList<>();
        String labels = drawing.remove(drawing.size() - 1);
        Arrays.stream(labels.strip().split(" +")).forEach(label -> stacks.add(new ArrayDeque<>()));
        for (String row : drawing) {
            for (int at = row.indexOf('['); at >= 0; at = row.indexOf('[', at + 1)) {
                stacks.get(at / 4).addLast(row.substring(at + 1, at + 2));
            }
        }
        return stacks;
    }

    @Test
    void anImpossibleMoveIsRejectedWhereItStands() {
        assertRejected(
                DRAWING + "move 1 from 1 to 2\nmove 2 from 1 to 2", 6, 6, "cannot move 2 from stack 1, which holds 1");
        assertRejected(DRAWING + "move 1 from 0 to 2", 5, 13, "expected a number from 1 to 2, found 0");
        assertRejected(DRAWING + "move 1 from 1 to 3", 5, 18, "expected a number from 1 to 2, found 3");
        assertRejected(DRAWING + "move 1 fr", 5, 10, "expected ' from ', found the end of the input");
    }

    @Test
    void cratesStandInLabelledColumnsAndDoNotFloat() {
        assertRejected("[A]\n    [B]\n 1   2", 2, 1, "this row leaves a crate above it with nothing to stand on");
        assertRejected("[A]  [B]\n 1   2", 1, 6, "a crate must start in column 1, 5, 9 and so on");
        assertRejected("[A] [B]\n 1", 2, 3, "expected the label 2, found the end of the input");
        assertRejected("[A] [B]\n 1   3", 2, 6, "expected the label 2, found '3'");
        assertRejected("move 1 from 1 to 2", 1, 1, "expected a crate or the label 1, found 'm'");
    }

    @Test
    void aTallStackMayBeMovedManyTimes() {
        String thereAndBack = "move 50001 from 1 to 2\nmove 50001 from 2 to 1\n";
        String text = "[T]\n" + "[B]\n".repeat(50_000) + " 1   2\n\n" + thereAndBack.repeat(10_000);
        assertThat(answer(Part.ONE, text + "move 50001 from 1 to 2")).isEqualTo("B");
        assertThat(answer(Part.TWO, text + "move 50001 from 1 to 2")).isEqualTo("T");
    }

    @Test
    void theLimitsAreNamed() {
        assertRefused(Part.ONE, "    ".repeat(100_000) + "[A]", "too large: there may be at most 100000 stacks");
        StringBuilder text = new StringBuilder("[A]\n");
        for (int label = 1; label <= 100_000; label++) {
            text.append(' ').append(label);
        }
        text.append("\n\n").append("move 0 from 1 to 2\n".repeat(20_001));
        assertRefused(Part.ONE, text.toString(), "too large: stacks times moves may be at most 2000000000");
    }
}
