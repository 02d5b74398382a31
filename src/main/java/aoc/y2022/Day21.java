package aoc.y2022;

import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.math.Fraction;
import aoc.kit.math.Whole;
import java.math.BigInteger;
import java.util.List;
import java.util.function.IntFunction;

/**
 * Works out what the monkey {@code root} yells, and then what {@code humn} must yell for root's two numbers to match.
 *
 * <p>With each monkey placed after those it waits for, one pass gives all their numbers. In part 2 humn yells an
 * unknown x, and the monkeys that depend on it yell formulas. Root subtracts its two, and the answer makes that zero:
 *
 * <pre>
 *   humn: x      a: humn - 2 = x - 2      b: a * 5 = 5x - 10      root: b - 40 = 5x - 50      so x = 10
 * </pre>
 *
 * <p>Both parts take O(n) steps of arithmetic. Division is exact, so fractions may occur on the way, but an answer must
 * be whole, and there must be only one.
 *
 * <p>There may be 500,000 monkeys, with numbers of 64 bits. A part that needs over 200 million operations is refused.
 * An equation that is not linear may raise x to the power 16 and have coefficients of 512 bits.
 */
@Title("Monkey Math")
public final class Day21 implements Solution<Day21.Riddle> {
    private static final long MAX_OPERATIONS = 200_000_000;

    /** A job: to yell a number, or to apply an operator to the numbers of two monkeys. */
    public sealed interface Job {}

    /** The job of yelling a number, which is null while it is unknown. */
    public record Yell(Fraction number) implements Job {}

    /** The operator is one of {@code + - * /}, and left and right are the monkeys that it waits for. */
    public record Operation(int left, char operator, int right) implements Job {}

    /**
     * The jobs of the monkeys, which are numbered from 0; {@code human} is -1 if there is none. The order lists those
     * that root needs, each after those it waits for, and ends with root.
     */
    public record Riddle(Job[] jobs, int[] order, int root, int human) {
        Riddle with(int monkey, Job job) {
            Job[] changed = jobs.clone();
            changed[monkey] = job;
            return new Riddle(changed, order, root, human);
        }
    }

    @Override
    public Riddle parse(Input input) {
        return new RiddleReader(input).read();
    }

    @Override
    public BigInteger part1(Riddle riddle) {
        Fraction number = numbers(riddle, workLimit())[riddle.root];
        if (number == null) {
            throw InputException.noAnswer("root waits for a monkey that divides by zero");
        }
        if (!number.isWhole()) {
            throw InputException.noAnswer("a division leaves a remainder, and root's number is not whole");
        }
        return number.toWhole().toBigInteger();
    }

    @Override
    public BigInteger part2(Riddle riddle) {
        if (riddle.human < 0) {
            throw InputException.noAnswer("no monkey is named humn");
        }
        if (!(riddle.jobs[riddle.root] instanceof Operation root)) {
            throw InputException.noAnswer("root yells a number, so it has no two numbers to compare");
        }
        Riddle equation = riddle.with(riddle.root, new Operation(root.left, '-', root.right));
        WorkLimit work = workLimit();
        // A zero of the formula is no answer if it makes some monkey divide by zero on the way.
        List<Whole> answers = rootFormula(equation, work).wholeZeros().stream()
                .filter(x -> numbers(equation.with(riddle.human, new Yell(Fraction.of(x))), work)[riddle.root] != null)
                .toList();
        if (answers.size() != 1) {
            throw InputException.noAnswer(
                    answers.isEmpty()
                            ? "no whole number makes root's numbers match"
                            : "root's numbers match for each of " + answers);
        }
        return answers.get(0).toBigInteger();
    }

    /** Each monkey's number, or null if that depends on an unknown number or on a division by zero. */
    private static Fraction[] numbers(Riddle riddle, WorkLimit work) {
        Fraction[] numbers = new Fraction[riddle.jobs.length];
        for (int monkey : riddle.order) {
            if (riddle.jobs[monkey] instanceof Yell yell) {
                numbers[monkey] = yell.number;
            } else if (riddle.jobs[monkey] instanceof Operation job) {
                numbers[monkey] = apply(numbers[job.left], job.operator, numbers[job.right], work);
            }
        }
        return numbers;
    }

    private static Fraction apply(Fraction left, char operator, Fraction right, WorkLimit work) {
        if (left == null || right == null || operator == '/' && right.signum() == 0) {
            return null;
        }
        Fraction result = switch (operator) {
            case '+' -> left.plus(right);
            case '-' -> left.minus(right);
            case '*' -> left.times(right);
            default -> left.dividedBy(right);
        };
        work.spend(Formula.cost(
                result.numerator().bitLength(), result.denominator().bitLength()));
        return result;
    }

    private static Formula rootFormula(Riddle riddle, WorkLimit work) {
        Riddle unknown = riddle.with(riddle.human, new Yell(null));
        Fraction[] numbers = numbers(unknown, work);
        Formula[] formulas = new Formula[numbers.length];
        formulas[riddle.human] = Formula.X;
        IntFunction<Formula> formula =
                monkey -> numbers[monkey] == null ? formulas[monkey] : Formula.of(numbers[monkey]);
        for (int monkey : riddle.order) {
            if (numbers[monkey] == null && unknown.jobs[monkey] instanceof Operation job) {
                formulas[monkey] = formula.apply(job.left).apply(job.operator, formula.apply(job.right), work);
            }
        }
        return formula.apply(riddle.root);
    }

    private static WorkLimit workLimit() {
        return new WorkLimit(MAX_OPERATIONS, "working out the numbers");
    }
}
