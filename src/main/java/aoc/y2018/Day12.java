package aoc.y2018;

import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.math.Cycle;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Grows plants in an endless row of pots, and sums their positions after 20 and after fifty billion generations.
 *
 * <p>The rules are the same at every pot. So once the whole pattern of plants equals an earlier one, moved or not, it
 * must repeat for ever with that period and that drift. A steady growth of the sum would prove nothing. Part 2 refuses
 * plants whose pattern has not repeated in 2,000 generations. O(generations x pots).
 *
 * <pre>
 *   .##.#....
 *   ..##.#...      the same pattern, one pot on
 * </pre>
 */
@Title("Subterranean Sustainability")
public final class Day12 implements Solution<Day12.Tunnel> {
    private static final int REACH = 2;
    private static final int WINDOW = 2 * REACH + 1;
    private static final int PATTERNS = 1 << WINDOW;
    private static final int MAX_GENERATIONS = 2000;
    private static final int MAX_POTS = 5000;

    /** The pots from the first plant to the last, and the number of the first. */
    public record Row(String pots, long first, int generation) {
        static Row trimmed(String pots, long first, int generation) {
            int from = Math.max(0, pots.indexOf('#'));
            return new Row(pots.substring(from, pots.lastIndexOf('#') + 1), first + from, generation);
        }

        long sumFrom(long start) {
            return IntStream.range(0, pots.length())
                    .filter(i -> pots.charAt(i) == '#')
                    .mapToLong(i -> start + i)
                    .sum();
        }
    }

    /** The results are indexed by five pots, read as a binary number. */
    public record Tunnel(Row initial, char[] results) {
        Row grow(Row row) {
            if (row.generation == MAX_GENERATIONS) {
                throw InputException.tooLarge("the plants do not repeat in " + MAX_GENERATIONS + " generations");
            }
            char[] next = new char[row.pots.length() + 2 * REACH];
            int window = 0;
            for (int i = 0; i < next.length; i++) {
                int entering = i < row.pots.length() && row.pots.charAt(i) == '#' ? 1 : 0;
                window = (2 * window + entering) & (PATTERNS - 1);
                next[i] = results[window];
            }
            return Row.trimmed(new String(next), row.first - REACH, row.generation + 1);
        }
    }

    @Override
    public Tunnel parse(Input input) {
        List<Input> blocks = input.blocks(2);
        String pots =
                blocks.get(0).parseLine(line -> line.expect("initial state: ").nextRun(".#"));
        if (pots.length() > MAX_POTS) {
            throw InputException.tooLarge("the initial state has more than " + MAX_POTS + " pots");
        }
        char[] results = ".".repeat(PATTERNS).toCharArray();
        Set<Integer> listed = new HashSet<>();
        blocks.get(1).forEachLine(rule -> {
            int window = 0;
            for (int i = 0; i < WINDOW; i++) {
                window = 2 * window + rule.nextOf(".#");
            }
            char result = rule.expect(" => ").nextOf(".#") == 1 ? '#' : '.';
            if (!listed.add(window) && results[window] != result) {
                throw rule.error("an earlier rule gives these pots another result");
            }
            results[window] = result;
        });
        if (results[0] == '#') {
            throw InputException.noAnswer("the rule ..... => # makes infinitely many plants");
        }
        return new Tunnel(Row.trimmed(pots, 0, 0), results);
    }

    @Override
    public Long part1(Tunnel tunnel) {
        Row row = tunnel.initial;
        while (row.generation < 20) {
            row = tunnel.grow(row);
        }
        return row.sumFrom(row.first);
    }

    @Override
    public Long part2(Tunnel tunnel) {
        long generations = 50_000_000_000L;
        Cycle<Row> cycle = Cycle.find(tunnel.initial, tunnel::grow, Row::pots);
        return cycle.stateAfter(generations).sumFrom(cycle.totalAfter(generations, Row::first));
    }
}
