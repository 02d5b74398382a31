package aoc.y2016;

import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import java.util.List;

/**
 * Counts the triples of lengths that make a triangle, read along the rows and then down the columns.
 *
 * <p>Any two sides must be longer together than the third. Part 2 needs the rows to come in threes. O(rows).
 */
@Title("Squares With Three Sides")
public final class Day03 implements Solution<List<int[]>> {
    private static final int SIDES = 3;
    private static final int MAX_LENGTH = 1_000_000_000;

    @Override
    public List<int[]> parse(Input input) {
        return input.parseLines(line -> line.skipSpaces().scanInts("{} {} {}", 0, MAX_LENGTH));
    }

    @Override
    public Long part1(List<int[]> rows) {
        return rows.stream().filter(row -> isTriangle(row[0], row[1], row[2])).count();
    }

    @Override
    public Long part2(List<int[]> rows) {
        if (rows.size() % SIDES != 0) {
            throw InputException.noAnswer("the rows must come in threes, but their count is " + rows.size());
        }
        long triangles = 0;
        for (int top = 0; top < rows.size(); top += SIDES) {
            for (int column = 0; column < SIDES; column++) {
                if (isTriangle(rows.get(top)[column], rows.get(top + 1)[column], rows.get(top + 2)[column])) {
                    triangles++;
                }
            }
        }
        return triangles;
    }

    private static boolean isTriangle(int a, int b, int c) {
        return a + b > c && a + c > b && b + c > a;
    }
}
