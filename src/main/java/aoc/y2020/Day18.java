package aoc.y2020;

import aoc.api.Cursor;
import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import java.util.ArrayList;
import java.util.List;

/**
 * Evaluates sums and products, first from left to right and then with addition before multiplication.
 *
 * <p>Brackets alone shape the tree, so both parts share it. Where addition comes first, a chain is a product of sums:
 * each {@code *} closes the sum so far and opens another. O(n).
 *
 * <pre>
 *   2 + 5 * 3 + 1 * 4    is    7 * 4 * 4
 * </pre>
 */
@Title("Operation Order")
public final class Day18 implements Solution<List<Day18.Expression>> {
    private static final int DEEPEST = 200;

    /** A number, or a chain of operations. */
    public sealed interface Expression {
        /** The value, under the rules of part 2 if {@code additionFirst}. */
        long value(boolean additionFirst);
    }

    private record Literal(long number) implements Expression {
        @Override
        public long value(boolean additionFirst) {
            return number;
        }
    }

    private record Step(boolean adds, Expression operand) {}

    /** Steps that start from 0, so the first one adds. */
    private record Chain(List<Step> steps) implements Expression {
        @Override
        public long value(boolean additionFirst) {
            long closed = 1;
            long open = 0;
            for (Step step : steps) {
                long operand = step.operand.value(additionFirst);
                if (step.adds) {
                    open = Math.addExact(open, operand);
                } else if (additionFirst) {
                    closed = Math.multiplyExact(closed, open);
                    open = operand;
                } else {
                    open = Math.multiplyExact(open, operand);
                }
            }
            return Math.multiplyExact(closed, open);
        }
    }

    @Override
    public List<Expression> parse(Input input) {
        return input.parseLines(line -> chain(line, 0));
    }

    private static Expression chain(Cursor cursor, int depth) {
        List<Step> steps = new ArrayList<>();
        steps.add(new Step(true, operand(cursor, depth)));
        // A line needs an operator, or any list of numbers would pass for homework.
        while (depth == 0 && steps.size() == 1 && steps.get(0).operand instanceof Literal
                || !cursor.skipSpaces().atLineEnd() && cursor.peek() != ')') {
            steps.add(new Step(cursor.skipSpaces().nextOf("+*") == 0, operand(cursor, depth)));
        }
        return new Chain(steps);
    }

    private static Expression operand(Cursor cursor, int depth) {
        if (!cursor.skipSpaces().skip('(')) {
            return new Literal(cursor.nextLong(0, Long.MAX_VALUE));
        }
        if (depth == DEEPEST) {
            throw InputException.tooLarge("brackets may nest " + DEEPEST + " deep");
        }
        Expression inner = chain(cursor, depth + 1);
        cursor.expect(')');
        return inner;
    }

    @Override
    public Long part1(List<Expression> homework) {
        return total(homework, false);
    }

    @Override
    public Long part2(List<Expression> homework) {
        return total(homework, true);
    }

    private static long total(List<Expression> homework, boolean additionFirst) {
        try {
            return homework.stream()
                    .mapToLong(line -> line.value(additionFirst))
                    .reduce(0, Math::addExact);
        } catch (ArithmeticException e) {
            throw InputException.tooLarge("every value must fit in 64 bits");
        }
    }
}
