package aoc.y2025;

import static org.assertj.core.api.Assertions.assertThat;

import aoc.api.Input;
import aoc.days.DayChecks;
import aoc.store.Part;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class Day10Test extends DayChecks {
    Day10Test() {
        super(Day10.class);
    }

    @Test
    void agreesWithTryingEveryNumberOfPresses() {
        assertAgrees(Part.ONE, 60, Day10Test::machine, input -> fewest(input, Part.ONE));
        assertAgrees(Part.TWO, 60, Day10Test::machine, input -> fewest(input, Part.TWO));
    }

    @Test
    void theLargestMachineHasRoomForItsCarries() {
        String buttons =
                IntStream.range(0, 11).mapToObj(light -> "(" + light + ",11) ").collect(Collectors.joining());
        String machine = "[...........#] " + buttons + "(11) ".repeat(5) + "{" + "1023,".repeat(11) + "1000000000}";
        assertThat(answer(Part.TWO, machine)).isEqualTo("1000000000");
        assertRefused(
                Part.TWO,
                machine.replace("{", "(0) {"),
                "too large: a machine may have at most 12 lights and 16 buttons");
    }

    private static String machine(Random random) {
        int[] targets = new int[2 + random.nextInt(3)];
        StringBuilder buttons = new StringBuilder();
        for (int i = 2 + random.nextInt(4); i > 0; i--) {
            int presses = random.nextInt(5);
            StringJoiner button = new StringJoiner(",", "(", ") ");
            random.ints(3, 0, targets.length).distinct().forEach(counter -> {
                button.add(String.valueOf(counter));
                targets[counter] += presses;
            });
            buttons.append(button);
        }
        targets[0] += random.nextInt(4) == 0 ? 1 : 0;
        String lights = Arrays.stream(targets)
                .mapToObj(target -> target % 2 == 0 ? "." : "#")
                .collect(Collectors.joining());
        return "[" + lights + "] " + buttons
                + Arrays.stream(targets).mapToObj(String::valueOf).collect(Collectors.joining(",", "{", "}"));
    }

    private static Object fewest(Input input, Part part) {
        List<int[]> lists = Arrays.stream(input.text().split(" "))
                .skip(1)
                .map(list -> Input.of(list).ints())
                .toList();
        int fewest = press(lists.subList(0, lists.size() - 1), lists.get(lists.size() - 1), part);
        return fewest >= 1000 ? NO_ANSWER : fewest;
    }

    /** The generated lights are on where the targets are odd. */
    private static int press(List<int[]> buttons, int[] targets, Part part) {
        if (buttons.isEmpty()) {
            return Arrays.stream(targets).allMatch(left -> (part == Part.ONE ? left % 2 : left) == 0) ? 0 : 1000;
        }
        int fewest = 1000;
        int[] left = targets.clone();
        int most = part == Part.ONE
                ? 1
                : Arrays.stream(buttons.get(0))
                        .map(counter -> left[counter])
                        .min()
                        .orElseThrow();
        for (int presses = 0; presses <= most; presses++) {
            fewest = Math.min(fewest, presses + press(buttons.subList(1, buttons.size()), left, part));
            for (int counter : buttons.get(0)) {
                left[counter]--;
            }
        }
        return fewest;
    }
}
