package aoc.y2020;

import aoc.api.Input;
import aoc.days.DayChecks;
import aoc.store.Part;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class Day22Test extends DayChecks {
    Day22Test() {
        super(Day22.class);
    }

    @Test
    void shortCutsAgreeWithPlayingEveryGame() {
        assertAgrees(Part.TWO, 60, Day22Test::deal, input -> {
            List<Integer> one = cards(input, 0);
            List<Integer> two = cards(input, 1);
            List<Integer> winner = oneWins(one, two) ? one : two;
            return IntStream.range(0, winner.size())
                    .map(i -> winner.get(i) * (winner.size() - i))
                    .sum();
        });
    }

    @Test
    void anEndlessPlainGameIsRefused() {
        assertRefused(Part.ONE, "Player 1:\n5\n3\n\nPlayer 2:\n1\n4\n2\n", "no answer: the game never ends");
    }

    private static String deal(Random random) {
        List<String> lines = new ArrayList<>(IntStream.rangeClosed(1, random.nextInt(8, 19))
                .mapToObj(String::valueOf)
                .toList());
        Collections.shuffle(lines, random);
        lines.add(lines.size() / 2, "\nPlayer 2:");
        return "Player 1:\n" + String.join("\n", lines);
    }

    private static List<Integer> cards(Input input, int player) {
        return new ArrayList<>(
                Arrays.stream(input.blocks().get(player).ints()).skip(1).boxed().toList());
    }

    private static boolean oneWins(List<Integer> one, List<Integer> two) {
        Set<List<List<Integer>>> seen = new HashSet<>();
        while (!one.isEmpty() && !two.isEmpty() && seen.add(List.of(List.copyOf(one), List.copyOf(two)))) {
            int a = one.remove(0);
            int b = two.remove(0);
            boolean recurses = a <= one.size() && b <= two.size();
            if (recurses ? oneWins(new ArrayList<>(one.subList(0, a)), new ArrayList<>(two.subList(0, b))) : a > b) {
                one.addAll(List.of(a, b));
            } else {
                two.addAll(List.of(b, a));
            }
        }
        return !one.isEmpty();
    }
}
