package aoc.y2022;

import aoc.api.Cursor;
import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;

/**
 * Works out what the monkey {@code root} yells, and then what {@code humn} must yell for root's two numbers to match.
 *
 * <p>The monkeys are sorted so that each comes after those it waits for, and one pass gives all their numbers. Where a
 * single path leads from root to humn, part 2 walks down it and undoes one operation at a time:
 *
 * <pre>
 *   (humn - 2) * 5 = 40    so    humn - 2 = 8    so    humn = 10
 * </pre>
 *
 * <p>Both take O(n) time in longs. On anything else (a remainder, an overflow, humn heard along several paths) each
 * monkey's number becomes an exact quotient of two polynomials in humn. The answer is then the one whole root of the
 * difference between root's two sides at which nobody divides by zero.
 *
 * <p>Division is exact, so fractions may occur on the way, but an answer must be whole. The limits are 500,000 monkeys,
 * 64 bits for a number in the input, and 200 million operations on big numbers; an equation that is not linear may
 * have degree 16 and coefficients of 512 bits.
 */
@Title("Monkey Math")
public final class Day21 implements Solution<Day21.Riddle> {
    private static final int MAX_MONKEYS = 500_000;
    private static final int MAX_DEGREE = 16;
    private static final int MAX_COEFFICIENT_BITS = 512;
    private static final long MAX_OPERATIONS = 200_000_000;

    /** The job of a monkey that just yells a number. Any other job is its operator. */
    private static final byte NUMBER = '#';

    /** Stands for a number that depends on humn, or that arithmetic in longs cannot give. */
    private static final long UNKNOWN = Long.MIN_VALUE;

    /** The monkeys' jobs. A monkey is known by its line, from 0; {@code human} is -1 if there is none. */
    public static final class Riddle {
        private final byte[] jobs;
        private final long[] numbers;

        /** Monkey m waits for the monkeys at 2m and 2m + 1. */
        private final int[] operands;

        /** Every monkey after those it waits for. Those that root needs come first. */
        private final int[] order;

        private int root;
        private int human;

        private Riddle(int size) {
            jobs = new byte[size];
            numbers = new long[size];
            operands = new int[2 * size];
            order = new int[size];
        }

        private int left(int monkey) {
            return operands[2 * monkey];
        }

        private int right(int monkey) {
            return operands[2 * monkey + 1];
        }
    }

    @Override
    public Riddle parse(Input input) {
        return new Reader(input).read();
    }

    @Override
    public BigInteger part1(Riddle riddle) {
        long number = yell(riddle, -1)[riddle.root];
        if (number != UNKNOWN) {
            return BigInteger.valueOf(number);
        }
        Quotient exact = new Algebra(riddle).yell(null)[riddle.root];
        if (exact == null) {
            throw InputException.noAnswer("root waits for a monkey that divides by zero");
        }
        BigInteger[] whole = exact.above.coefficient(0).divideAndRemainder(exact.below.coefficient(0));
        if (whole[1].signum() != 0) {
            throw InputException.noAnswer("a division leaves a remainder, and root's number is not whole");
        }
        return whole[0];
    }

    @Override
    public BigInteger part2(Riddle riddle) {
        if (riddle.human < 0) {
            throw InputException.noAnswer("no monkey is named humn");
        }
        if (riddle.jobs[riddle.root] == NUMBER) {
            throw InputException.noAnswer("root yells a number, so it has no two numbers to compare");
        }
        long number = undoPathToHuman(riddle);
        return number != UNKNOWN ? BigInteger.valueOf(number) : new Algebra(riddle).solve();
    }

    /** The numbers of root and of all that it waits for, while one monkey, if any, keeps silent. */
    private static long[] yell(Riddle riddle, int silent) {
        long[] numbers = riddle.numbers;
        for (int i = 0, monkey = -1; monkey != riddle.root; i++) {
            monkey = riddle.order[i];
            if (monkey == silent) {
                numbers[monkey] = UNKNOWN;
            } else if (riddle.jobs[monkey] != NUMBER) {
                numbers[monkey] =
                        apply(numbers[riddle.left(monkey)], riddle.jobs[monkey], numbers[riddle.right(monkey)]);
            }
        }
        return numbers;
    }

    private static long undoPathToHuman(Riddle riddle) {
        long[] numbers = yell(riddle, riddle.human);
        // Root's two numbers match when their difference is zero.
        long wanted = 0;
        for (int monkey = riddle.root; monkey != riddle.human; ) {
            int job = monkey == riddle.root ? '-' : riddle.jobs[monkey];
            long left = numbers[riddle.left(monkey)];
            long right = numbers[riddle.right(monkey)];
            boolean onLeft = left == UNKNOWN;
            long known = onLeft ? right : left;
            if (job == NUMBER || onLeft == (right == UNKNOWN) || job == '/' && known == 0) {
                return UNKNOWN;
            }
            wanted = switch (job) {
                case '+' -> apply(wanted, '-', known);
                case '*' -> apply(wanted, '/', known);
                case '-' -> apply(known, onLeft ? '+' : '-', wanted);
                default -> apply(known, onLeft ? '*' : '/', wanted);
            };
            monkey = onLeft ? riddle.left(monkey) : riddle.right(monkey);
        }
        return wanted;
    }

    private static long apply(long left, int job, long right) {
        if (left == UNKNOWN || right == UNKNOWN) {
            return UNKNOWN;
        }
        if (job == '*') {
            return Math.multiplyHigh(left, right) == left * right >> 63 ? left * right : UNKNOWN;
        }
        if (job == '/') {
            return right != 0 && left % right == 0 ? left / right : UNKNOWN;
        }
        long addend = job == '+' ? right : -right;
        long sum = left + addend;
        return ((left ^ sum) & (addend ^ sum)) >= 0 ? sum : UNKNOWN;
    }

    /** Reads the jobs, turns names into lines, and sorts the monkeys. */
    private static final class Reader {
        private static final byte WAITING = 1;
        private static final byte SORTED = 2;

        private final Input input;
        private final byte[] bytes;
        private final Cursor cursor;
        private final Riddle riddle;
        private final long[] names;
        private final long[] operandNames;
        private final Map<String, Long> longNames = new HashMap<>();

        /** A hash table of monkeys by name, each plus one. */
        private final int[] table;

        Reader(Input input) {
            this.input = input;
            bytes = input.bytes();
            cursor = input.cursor();
            int lines = 0;
            for (byte character : bytes) {
                lines += character == '\n' ? 1 : 0;
            }
            if (lines > MAX_MONKEYS) {
                throw InputException.tooLarge("there may be at most " + MAX_MONKEYS + " monkeys");
            }
            riddle = new Riddle(lines);
            names = new long[lines];
            operandNames = new long[2 * lines];
            table = new int[8 * Integer.highestOneBit(lines | 1)];
        }

        Riddle read() {
            int count = 0;
            do {
                readJob(count++);
            } while (cursor.endLine().hasNext());
            for (int i = 0; i < operandNames.length; i++) {
                if (operandNames[i] != 0 && (riddle.operands[i] = find(operandNames[i])) < 0) {
                    String line = input.lines().get(i / 2);
                    int column = i % 2 == 0 ? line.indexOf(' ') : line.lastIndexOf(' ');
                    throw input.errorAt(i / 2, column + 1, "no monkey has this name");
                }
            }
            riddle.root = find('r' << 24 | 'o' << 16 | 'o' << 8 | 't');
            riddle.human = find('h' << 24 | 'u' << 16 | 'm' << 8 | 'n');
            if (riddle.root < 0) {
                throw new InputException("no monkey is named root");
            }
            sort();
            return riddle;
        }

        private void readJob(int monkey) {
            long name = readName();
            cursor.expect(':').expect(' ');
            int slot = slotOf(name);
            if (table[slot] != 0) {
                throw input.errorAt(monkey, 0, "this monkey already has a job");
            }
            names[monkey] = name;
            table[slot] = monkey + 1;
            if (cursor.atDigit() || cursor.peek() == '-') {
                riddle.jobs[monkey] = NUMBER;
                riddle.numbers[monkey] = cursor.nextLong();
            } else {
                operandNames[2 * monkey] = readName();
                riddle.jobs[monkey] = (byte) cursor.expect(' ').peek();
                cursor.nextOf("+-*/");
                cursor.expect(' ');
                operandNames[2 * monkey + 1] = readName();
            }
        }

        /** A key for the next name: the name itself if it is a few small letters, else a negative serial number. */
        private long readName() {
            int start = cursor.position();
            int end = start;
            long key = 0;
            for (; end < bytes.length && bytes[end] >= 'a' && bytes[end] <= 'z'; end++) {
                key = key << 8 | bytes[end];
            }
            if (end > start && end - start <= Long.BYTES && (bytes[end] == ':' || bytes[end] <= ' ')) {
                cursor.moveTo(end);
                return key;
            }
            String name = cursor.nextWord();
            longNames.putIfAbsent(name, -1L - longNames.size());
            return longNames.get(name);
        }

        private int find(long name) {
            return table[slotOf(name)] - 1;
        }

        private int slotOf(long name) {
            int mask = table.length - 1;
            int slot = (int) (name * 0x9E37_79B9_7F4A_7C15L >>> Long.numberOfLeadingZeros(mask));
            while (table[slot] != 0 && names[table[slot] - 1] != name) {
                slot = slot + 1 & mask;
            }
            return slot;
        }

        /** Depth first from root and then from all the rest, on a stack of its own since chains may be long. */
        private void sort() {
            byte[] states = new byte[names.length];
            int[] stack = new int[names.length];
            for (int next = -1, sorted = 0; sorted < names.length; next++) {
                stack[0] = next < 0 ? riddle.root : next;
                for (int top = states[stack[0]] == SORTED ? -1 : 0; top >= 0; ) {
                    int monkey = stack[top];
                    states[monkey] = WAITING;
                    int awaited = states[riddle.left(monkey)] != SORTED ? riddle.left(monkey) : riddle.right(monkey);
                    if (riddle.jobs[monkey] == NUMBER || states[awaited] == SORTED) {
                        states[monkey] = SORTED;
                        riddle.order[sorted++] = monkey;
                        top--;
                    } else if (states[awaited] == WAITING) {
                        throw input.errorAt(awaited, 0, "this monkey waits, in the end, for itself");
                    } else {
                        stack[++top] = awaited;
                    }
                }
            }
        }
    }

    /** The riddle in exact arithmetic. */
    private static final class Algebra {
        private final Riddle riddle;
        private long operations;

        Algebra(Riddle riddle) {
            this.riddle = riddle;
        }

        BigInteger solve() {
            Quotient difference = difference(Polynomial.X);
            if (difference == null) {
                throw InputException.noAnswer("a monkey divides by zero whatever humn yells");
            }
            if (difference.above.degree() < 0) {
                throw InputException.noAnswer("root's numbers match whatever humn yells");
            }
            List<BigInteger> answers = new ArrayList<>();
            for (BigInteger candidate : difference.above.wholeRoots()) {
                if (difference(Polynomial.of(candidate)) != null) {
                    answers.add(candidate);
                }
            }
            if (answers.size() != 1) {
                throw InputException.noAnswer(
                        answers.isEmpty()
                                ? "no whole number makes root's numbers match"
                                : "root's numbers match for each of " + answers);
            }
            return answers.get(0);
        }

        private Quotient difference(Polynomial human) {
            Quotient[] numbers = yell(human);
            return apply(numbers[riddle.left(riddle.root)], '-', numbers[riddle.right(riddle.root)]);
        }

        /** Each monkey's number, or null after a division by zero. With a null argument, humn keeps its job. */
        Quotient[] yell(Polynomial human) {
            Quotient[] numbers = new Quotient[riddle.jobs.length];
            for (int monkey : riddle.order) {
                if (human != null && monkey == riddle.human) {
                    numbers[monkey] = new Quotient(human, Polynomial.ONE);
                } else if (riddle.jobs[monkey] == NUMBER) {
                    BigInteger number = BigInteger.valueOf(riddle.numbers[monkey]);
                    numbers[monkey] = new Quotient(Polynomial.of(number), Polynomial.ONE);
                } else if (human == null || monkey != riddle.root) {
                    numbers[monkey] =
                            apply(numbers[riddle.left(monkey)], riddle.jobs[monkey], numbers[riddle.right(monkey)]);
                }
                if (monkey == riddle.root) {
                    break;
                }
            }
            return numbers;
        }

        private Quotient apply(Quotient left, int job, Quotient right) {
            if (left == null || right == null || job == '/' && right.above.degree() < 0) {
                return null;
            }
            Quotient result = switch (job) {
                case '+' -> left.plus(right.above, right.below);
                case '-' -> left.plus(right.above.times(Polynomial.MINUS_ONE), right.below);
                case '*' -> left.times(right.above, right.below);
                default -> left.times(right.below, right.above);
            };
            if (Math.max(result.above.degree(), result.below.degree()) > MAX_DEGREE) {
                throw InputException.tooLarge("humn may be raised to at most the power " + MAX_DEGREE);
            }
            long aboveWords = result.above.bits() / Long.SIZE + 1;
            long belowWords = result.below.bits() / Long.SIZE + 1;
            // The second term is for the greatest common divisor.
            operations += (aboveWords * aboveWords + 32 * belowWords * belowWords) * (result.above.degree() + 2);
            if (operations > MAX_OPERATIONS) {
                throw InputException.tooLarge("the numbers need over " + MAX_OPERATIONS + " operations");
            }
            BigInteger common = result.above.gcd(result.below.gcd(BigInteger.ZERO));
            return new Quotient(result.above.over(common), result.below.over(common));
        }
    }

    private record Quotient(Polynomial above, Polynomial below) {
        Quotient plus(Polynomial otherAbove, Polynomial otherBelow) {
            return Arrays.equals(below.coefficients, otherBelow.coefficients)
                    ? new Quotient(above.plus(otherAbove), below)
                    : new Quotient(above.times(otherBelow).plus(otherAbove.times(below)), below.times(otherBelow));
        }

        Quotient times(Polynomial otherAbove, Polynomial otherBelow) {
            return new Quotient(above.times(otherAbove), below.times(otherBelow));
        }
    }

    /** Whole coefficients from the constant up, of which the last is not zero. */
    private record Polynomial(BigInteger[] coefficients) {
        static final Polynomial ONE = of(BigInteger.ONE);
        static final Polynomial MINUS_ONE = of(BigInteger.ONE.negate());
        static final Polynomial X = of(BigInteger.ZERO, BigInteger.ONE);

        static Polynomial of(BigInteger... coefficients) {
            int length = coefficients.length;
            while (length > 0 && coefficients[length - 1].signum() == 0) {
                length--;
            }
            return new Polynomial(Arrays.copyOf(coefficients, length));
        }

        /** The highest power; -1 for the zero polynomial. */
        int degree() {
            return coefficients.length - 1;
        }

        BigInteger coefficient(int power) {
            return power < coefficients.length ? coefficients[power] : BigInteger.ZERO;
        }

        int bits() {
            return Arrays.stream(coefficients)
                    .mapToInt(BigInteger::bitLength)
                    .max()
                    .orElse(0);
        }

        BigInteger gcd(BigInteger other) {
            return Arrays.stream(coefficients).reduce(other, BigInteger::gcd);
        }

        Polynomial over(BigInteger divisor) {
            return divisor.equals(BigInteger.ONE)
                    ? this
                    : of(Arrays.stream(coefficients).map(c -> c.divide(divisor)).toArray(BigInteger[]::new));
        }

        Polynomial plus(Polynomial other) {
            BigInteger[] sum = new BigInteger[Math.max(degree(), other.degree()) + 1];
            Arrays.setAll(sum, power -> coefficient(power).add(other.coefficient(power)));
            return of(sum);
        }

        Polynomial times(Polynomial other) {
            BigInteger[] product = new BigInteger[coefficients.length + other.coefficients.length];
            Arrays.fill(product, BigInteger.ZERO);
            for (int i = 0; i <= degree(); i++) {
                for (int j = 0; j <= other.degree(); j++) {
                    product[i + j] = product[i + j].add(coefficients[i].multiply(other.coefficients[j]));
                }
            }
            return of(product);
        }

        int signAt(BigInteger x) {
            BigInteger value = BigInteger.ZERO;
            for (int power = degree(); power >= 0; power--) {
                value = value.multiply(x).add(coefficients[power]);
            }
            return value.signum();
        }

        List<BigInteger> wholeRoots() {
            if (degree() > 1 && bits() > MAX_COEFFICIENT_BITS) {
                throw InputException.tooLarge(
                        "an equation that is not linear may have numbers of at most " + MAX_COEFFICIENT_BITS + " bits");
            }
            Collection<BigInteger> candidates = degree() == 1
                    ? List.of(coefficients[0].negate().divide(coefficients[1]))
                    : fences(BigInteger.TWO.shiftLeft(bits()));
            return candidates.stream().filter(x -> signAt(x) == 0).toList();
        }

        /**
         * Whole numbers out to a bound on the roots, with no root between neighbours that are more than 1 apart.
         * Between the derivative's fences this only rises or only falls, so bisection finds its one root there.
         */
        private SortedSet<BigInteger> fences(BigInteger bound) {
            if (degree() < 1) {
                return new TreeSet<>(List.of(bound.negate(), bound));
            }
            BigInteger[] derivative = new BigInteger[degree()];
            Arrays.setAll(derivative, power -> coefficients[power + 1].multiply(BigInteger.valueOf(power + 1)));
            SortedSet<BigInteger> fences = of(derivative).fences(bound);
            List<BigInteger> turns = List.copyOf(fences);
            for (int i = 1; i < turns.size(); i++) {
                BigInteger low = turns.get(i - 1);
                BigInteger high = turns.get(i);
                int lowSign = signAt(low);
                if (lowSign * signAt(high) < 0) {
                    for (BigInteger middle; !(middle = low.add(high).shiftRight(1)).equals(low); ) {
                        if (signAt(middle) == lowSign) {
                            low = middle;
                        } else {
                            high = middle;
                        }
                    }
                    fences.addAll(List.of(low, high));
                }
            }
            return fences;
        }
    }
}
