package aoc.y2021;

import aoc.days.DayChecks;
import aoc.store.Part;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class Day18Test extends DayChecks {
    private static final int OPEN = -1;
    private static final int CLOSE = -2;

    Day18Test() {
        super(Day18.class);
    }

    @Test
    void agreesWithRewritingTheText() {
        assertAgrees(
                Part.ONE,
                40,
                random -> number(random, 0) + "\n" + number(random, 0) + "\n" + number(random, 0),
                input -> magnitude(input.lines().stream()
                        .map(Day18Test::tokens)
                        .reduce(Day18Test::sum)
                        .orElseThrow()
                        .iterator()));
    }

    @Test
    void rejectsANumberThatIsNotReduced() {
        assertRejected(
                "[[[[[1,2],3],4],5],6]",
                1,
                5,
                "expected a digit, as a reduced number is at most four pairs deep, found '['");
    }

    private static String number(Random random, int depth) {
        return depth == 4 || depth > 0 && random.nextInt(4) == 0
                ? String.valueOf(random.nextInt(10))
                : "[" + number(random, depth + 1) + "," + number(random, depth + 1) + "]";
    }

    private static List<Integer> tokens(String line) {
        return line.replace(",", "")
                .chars()
                .mapToObj(c -> c == '[' ? OPEN : c == ']' ? CLOSE : c - '0')
                .toList();
    }

    private static List<Integer> sum(List<Integer> left, List<Integer> right) {
        List<Integer> sum = new ArrayList<>(List.of(OPEN));
        sum.addAll(left);
        sum.addAll(right);
        sum.add(CLOSE);
        boolean changed = true;
        while (changed) {
            changed = explode(sum) || split(sum);
        }
        return sum;
    }

    private static boolean explode(List<Integer> tokens) {
        int depth = 0;
        for (int i = 0; i < tokens.size(); i++) {
            depth += tokens.get(i) == OPEN ? 1 : tokens.get(i) == CLOSE ? -1 : 0;
            if (depth == 5) {
                throwValue(tokens, i + 1, -1);
                throwValue(tokens, i + 2, 1);
                tokens.subList(i, i + 4).clear();
                tokens.add(i, 0);
                return true;
            }
        }
        return false;
    }

    private static void throwValue(List<Integer> tokens, int from, int way) {
        for (int i = from + way; i >= 0 && i < tokens.size(); i += way) {
            if (tokens.get(i) >= 0) {
                tokens.set(i, tokens.get(i) + tokens.get(from));
                return;
            }
        }
    }

    private static boolean split(List<Integer> tokens) {
        for (int i = 0; i < tokens.size(); i++) {
            if (tokens.get(i) > 9) {
                int value = tokens.remove(i);
                tokens.addAll(i, List.of(OPEN, value / 2, (value + 1) / 2, CLOSE));
                return true;
            }
        }
        return false;
    }

    private static int magnitude(Iterator<Integer> tokens) {
        int token = tokens.next();
        while (token == CLOSE) {
            token = tokens.next();
        }
        return token == OPEN ? 3 * magnitude(tokens) + 2 * magnitude(tokens) : token;
    }
}
