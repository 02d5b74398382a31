package aoc.y2017;

import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.collect.IntSet;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Sums a figure from each row of a spreadsheet: its spread, and then the one whole quotient of two of its entries.
 *
 * <p>In a sorted row the spread is between the ends, and a divisor stands before its multiple. O(entries^2) a row.
 */
@Title("Corruption Checksum")
public final class Day02 implements Solution<List<int[]>> {
    /** The rows, each sorted. */
    @Override
    public List<int[]> parse(Input input) {
        List<int[]> rows = input.parseLines(line -> line.nextInts(" ", 1, Integer.MAX_VALUE));
        rows.forEach(Arrays::sort);
        return rows;
    }

    @Override
    public Long part1(List<int[]> rows) {
        return rows.stream().mapToLong(row -> row[row.length - 1] - row[0]).sum();
    }

    @Override
    public Long part2(List<int[]> rows) {
        return IntStream.range(0, rows.size())
                .mapToLong(i -> quotient(rows.get(i), i + 1))
                .sum();
    }

    private static int quotient(int[] row, int number) {
        IntSet quotients = new IntSet();
        for (int larger = 1; larger < row.length; larger++) {
            for (int smaller = 0; smaller < larger; smaller++) {
                if (row[larger] % row[smaller] == 0) {
                    quotients.add(row[larger] / row[smaller]);
                }
            }
        }
        if (quotients.size() != 1) {
            throw InputException.noAnswer("row " + number + " has " + quotients.size() + " whole quotients, not one");
        }
        return quotients.toArray()[0];
    }
}
