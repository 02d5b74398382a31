package aoc.y2022;

import static org.assertj.core.api.Assertions.assertThat;

import aoc.api.Input;
import aoc.days.DayContract;
import aoc.store.Part;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import java.util.StringTokenizer;
import org.junit.jupiter.api.Test;

class Day13Test extends DayContract {
    Day13Test() {
        super(Day13.class);
    }

    private static final List<String> INTEGERS =
            List.of("0", "-0", "1", "02", "6", "9", "10", "-3", "-12", "-13", "9".repeat(20), "9".repeat(19) + "8");

    @Override
    protected String generate(Random random) {
        StringJoiner text = new StringJoiner("\n");
        for (int pairs = random.nextInt(1, 30); pairs > 0; pairs--) {
            text.add(list(random, 3) + "\n" + list(random, 3) + "\n");
        }
        return text.toString();
    }

    /** Mostly twos, so that comparisons go deep and packets often equal a divider. */
    private static String list(Random random, int depth) {
        StringJoiner list = new StringJoiner(",", "[", "]");
        for (int values = random.nextInt(8) == 0 ? 0 : random.nextInt(1, 3); values > 0; values--) {
            String integer = random.nextBoolean() ? "2" : INTEGERS.get(random.nextInt(INTEGERS.size()));
            list.add(depth > 0 && random.nextInt(5) < 2 ? list(random, depth - 1) : integer);
        }
        return list.toString();
    }

    @Override
    protected Object referencePart1(Input input) {
        List<Object> packets = packets(input.lines());
        int sum = 0;
        for (int pair = 1; 2 * pair <= packets.size(); pair++) {
            sum += compare(packets.get(2 * pair - 2), packets.get(2 * pair - 1)) < 0 ? pair : 0;
        }
        return sum;
    }

    @Override
    protected Object referencePart2(Input input) {
        List<Object> dividers = packets(List.of("[[2]]", "[[6]]"));
        List<Object> all = new ArrayList<>(dividers);
        all.addAll(packets(input.lines()));
        all.sort(Day13Test::compare);
        return (all.indexOf(dividers.get(0)) + 1) * (all.indexOf(dividers.get(1)) + 1);
    }

    private static List<Object> packets(List<String> lines) {
        Deque<List<Object>> open = new ArrayDeque<>();
        open.push(new ArrayList<>());
        for (StringTokenizer tokens = new StringTokenizer(String.join("", lines), "[],", true);
                tokens.hasMoreTokens(); ) {
            String token = tokens.nextToken();
            if (token.equals("[")) {
                List<Object> inner = new ArrayList<>();
                open.peek().add(inner);
                open.push(inner);
            } else if (token.equals("]")) {
                open.pop();
            } else if (!token.equals(",")) {
                open.peek().add(new BigInteger(token));
            }
        }
        return open.pop();
    }

    private static int compare(Object left, Object right) {
        if (left instanceof BigInteger one && right instanceof BigInteger other) {
            return one.compareTo(other);
        }
        List<?> one = left instanceof List<?> list ? list : List.of(left);
        List<?> other = right instanceof List<?> list ? list : List.of(right);
        for (int i = 0; i < one.size() && i < other.size(); i++) {
            int order = compare(one.get(i), other.get(i));
            if (order != 0) {
                return order;
            }
        }
        return one.size() - other.size();
    }

    @Test
    void aHundredThousandBracketsMayBeOpen() {
        String deep = "[".repeat(100_000) + "3" + "]".repeat(100_000);
        String pairs = "[3,0]\n" + deep + "\n\n" + deep + "\n[3,0]\n\n" + deep + "\n" + deep;
        assertThat(answer(Part.ONE, pairs)).isEqualTo("2");
        assertThat(answer(Part.TWO, pairs)).isEqualTo("8");
    }

    @Test
    void tooManyPacketsAreRefused() {
        assertRefused(Part.ONE, "[]\n[]\n\n".repeat(2_000_001), "too large: a signal may have 4000000 packets");
    }

    @Test
    void aDividerGoesBeforeThePacketsThatEqualIt() {
        assertThat(answer(Part.TWO, "[2]\n[[2]]\n\n[[[6]]]\n[[6]]")).isEqualTo("4");
    }

    @Test
    void aPacketIsOneWellFormedList() {
        assertRejected("[1]\n2", 2, 1, "expected '[', found '2'");
        assertRejected("[[1]\n[2]", 1, 5, "expected ',' or ']', found the end of the line");
        assertRejected("[1],[2]\n[2]", 1, 4, "expected the end of the line, found ','");
        assertRejected("[1,]\n[2]", 1, 4, "expected a number or '[', found ']'");
        assertRejected("[,1]\n[2]", 1, 2, "expected a number, '[' or ']', found ','");
        assertRejected("[-]\n[2]", 1, 3, "expected a digit, found ']'");
    }

    @Test
    void packetsComeInPairs() {
        assertRejected("[1]\n[2]\n[3]\n[4]", 3, 1, "expected a blank line after a pair, found '['");
        assertRejected("[1]\n\n[2]", 2, 1, "expected '[', found the end of the line");
        assertRejected("[1]\n[2]\n\n[3]", 4, 4, "expected '[', found the end of the input");
    }
}
