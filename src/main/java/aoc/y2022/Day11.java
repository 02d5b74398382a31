package aoc.y2022;

import aoc.api.Cursor;
import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;

/**
 * Counts how often each monkey inspects the items that they throw to one another.
 *
 * <p>Items never affect each other, so each is followed alone. A throw to a later monkey stays in the round, and any
 * other throw ends the item's round.
 *
 * <p>The tests see a worry level only modulo L, the least common multiple of the divisors. A division by three spoils
 * that, but it turns a level known modulo 3m into one known modulo m. So in part 1, with at most k divisions to come,
 * a level that outgrows 64 bits is kept modulo L * 3^k, and stays exact however often it is squared.
 *
 * <p>In part 2 there are only so many pairs of monkey and level, so an item's path runs into itself or into an earlier
 * item's. Each step is worked out once, and whole stretches and laps are then counted at a stroke:
 *
 * <pre>
 *   item 1   o--o--o--o--o--o--o
 *                  |     |     |
 *   item 2   o--o--o     o--o--o
 * </pre>
 *
 * <p>That takes time in proportion to the different steps, at worst items * rounds * monkeys. If L passes 62 bits,
 * every step is taken, with big numbers. Numbers in the notes must fit in 64 bits, and a part that needs more than 500
 * million operations is refused. An item that a monkey throws to itself waits for the next round.
 */
@Title("Monkey in the Middle")
public final class Day11 implements Solution<Day11.Monkey[]> {
    private static final int RELIEF = 3;
    private static final int CALM_ROUNDS = 20;
    private static final int WORRIED_ROUNDS = 10_000;
    private static final long MAX_OPERATIONS = 500_000_000;

    /** A monkey's notes. Its operation is {@code new = old * (squares ? old : factor) + addend}. */
    public record Monkey(
            long[] items, boolean squares, long factor, long addend, long divisor, int ifTrue, int ifFalse) {
        long multiplier(long worry) {
            return squares ? worry : factor;
        }

        int target(long worry) {
            return worry % divisor == 0 ? ifTrue : ifFalse;
        }

        BigInteger inspect(BigInteger worry) {
            return worry.multiply(squares ? worry : BigInteger.valueOf(factor)).add(BigInteger.valueOf(addend));
        }

        int target(BigInteger worry) {
            return worry.remainder(BigInteger.valueOf(divisor)).signum() == 0 ? ifTrue : ifFalse;
        }
    }

    @Override
    public Monkey[] parse(Input input) {
        int count = 0;
        for (int at = 0; (at = input.text().indexOf("Monkey", at)) >= 0; at++) {
            count++;
        }
        List<Monkey> monkeys = new ArrayList<>();
        Cursor cursor = input.cursor();
        do {
            cursor.expect("Monkey ").expect(Integer.toString(monkeys.size())).expect(":\n");
            monkeys.add(parseMonkey(cursor, count));
        } while (cursor.skipWhitespace().hasNext());
        return monkeys.toArray(new Monkey[0]);
    }

    private static Monkey parseMonkey(Cursor cursor, int monkeys) {
        long[] items = parseItems(cursor.skipSpaces().expect("Starting items:"));
        cursor.endLine().skipSpaces().expect("Operation: new = old ");
        boolean multiplies = cursor.nextOf("+*") == 1;
        boolean byItself = cursor.expect(' ').skip("old");
        long operand = byItself ? 0 : cursor.nextLong();
        long factor = multiplies ? operand : byItself ? 2 : 1;
        long divisor =
                cursor.endLine().skipSpaces().expect("Test: divisible by ").nextLong(1, Long.MAX_VALUE);
        int ifTrue = cursor.endLine()
                .skipSpaces()
                .expect("If true: throw to monkey ")
                .nextInt(0, monkeys - 1);
        int ifFalse = cursor.endLine()
                .skipSpaces()
                .expect("If false: throw to monkey ")
                .nextInt(0, monkeys - 1);
        cursor.endLine();
        return new Monkey(items, multiplies && byItself, factor, multiplies ? 0 : operand, divisor, ifTrue, ifFalse);
    }

    private static long[] parseItems(Cursor cursor) {
        long[] items = new long[8];
        int count = 0;
        for (boolean more = !cursor.atLineEnd(); more; more = cursor.skip(',')) {
            if (count == items.length) {
                items = Arrays.copyOf(items, 2 * count);
            }
            items[count++] = cursor.skipSpaces().nextLong();
        }
        return Arrays.copyOf(items, count);
    }

    @Override
    public BigInteger part1(Monkey[] monkeys) {
        Game game = new Game(monkeys);
        for (int holder = 0; holder < monkeys.length; holder++) {
            for (long worry : monkeys[holder].items) {
                game.followWithRelief(holder, worry);
            }
        }
        return game.monkeyBusiness();
    }

    @Override
    public BigInteger part2(Monkey[] monkeys) {
        Game game = new Game(monkeys);
        BigInteger lcm = game.lcm();
        Paths paths = lcm.bitLength() <= 62 ? new Paths(game, lcm.longValue()) : null;
        for (int holder = 0; holder < monkeys.length; holder++) {
            for (long worry : monkeys[holder].items) {
                if (paths != null) {
                    paths.follow(holder, worry);
                } else {
                    game.followBig(holder, worry, WORRIED_ROUNDS, false, lcm);
                }
            }
        }
        if (paths != null) {
            paths.settle();
        }
        return game.monkeyBusiness();
    }

    /** Whether {@code a * b + c} fits in 64 bits. */
    private static boolean fits(long a, long b, long c) {
        long product = a * b;
        long sum = product + c;
        return Math.multiplyHigh(a, b) == product >> 63 && ((product ^ sum) & (c ^ sum)) >= 0;
    }

    /** One if this throw ends the item's round, else zero. */
    private static int roundsEnded(int thrower, int catcher) {
        return (catcher - thrower - 1) >>> 31;
    }

    /** The count of inspections, and the ways to follow an item throw by throw. */
    private static final class Game {
        private final Monkey[] monkeys;
        private final long[] inspections;
        private long operations;
        private BigInteger reliefModulus;

        Game(Monkey[] monkeys) {
            this.monkeys = monkeys;
            inspections = new long[monkeys.length];
        }

        BigInteger lcm() {
            BigInteger lcm = BigInteger.ONE;
            for (Monkey monkey : monkeys) {
                BigInteger divisor = BigInteger.valueOf(monkey.divisor);
                lcm = lcm.multiply(divisor.divide(divisor.gcd(lcm)));
                spend(lcm.bitLength() / Long.SIZE);
            }
            return lcm;
        }

        void followWithRelief(int first, long startingWorry) {
            long worry = startingWorry;
            for (int holder = first, rounds = CALM_ROUNDS; rounds > 0; ) {
                Monkey monkey = monkeys[holder];
                if (!fits(worry, monkey.multiplier(worry), monkey.addend)) {
                    followBig(holder, worry, rounds, true, reliefModulus());
                    return;
                }
                spend(1);
                inspections[holder]++;
                worry = Math.floorDiv(worry * monkey.multiplier(worry) + monkey.addend, RELIEF);
                int catcher = monkey.target(worry);
                rounds -= roundsEnded(holder, catcher);
                holder = catcher;
            }
        }

        private BigInteger reliefModulus() {
            if (reliefModulus == null) {
                reliefModulus = lcm().multiply(BigInteger.valueOf(RELIEF).pow(CALM_ROUNDS * monkeys.length));
            }
            return reliefModulus;
        }

        void followBig(int first, long startingWorry, int roundsLeft, boolean relief, BigInteger modulus) {
            BigInteger worry = BigInteger.valueOf(startingWorry);
            for (int holder = first, rounds = roundsLeft; rounds > 0; ) {
                Monkey monkey = monkeys[holder];
                long words = worry.bitLength() / Long.SIZE + 4;
                spend(monkey.squares ? words * words : words);
                inspections[holder]++;
                worry = monkey.inspect(worry);
                // Reducing is the dear step, so it waits until there is a word to gain.
                if (worry.signum() < 0 || worry.bitLength() > modulus.bitLength() + Long.SIZE) {
                    worry = worry.mod(modulus);
                }
                worry = relief ? worry.divide(BigInteger.valueOf(RELIEF)) : worry;
                int catcher = monkey.target(worry);
                rounds -= roundsEnded(holder, catcher);
                holder = catcher;
            }
        }

        void spend(long more) {
            operations += more;
            if (operations > MAX_OPERATIONS) {
                throw InputException.tooLarge("following the items takes over " + MAX_OPERATIONS + " operations");
            }
        }

        BigInteger monkeyBusiness() {
            if (monkeys.length < 2) {
                throw InputException.noAnswer("monkey business takes two monkeys");
            }
            Arrays.sort(inspections);
            return BigInteger.valueOf(inspections[monkeys.length - 1])
                    .multiply(BigInteger.valueOf(inspections[monkeys.length - 2]));
        }
    }

    /** A run of steps that one item was first to take: where it ends, and the step that follows. */
    private record Stretch(int end, int next) {}

    /** The steps that items have taken without relief, in the order in which they were first taken. */
    private static final class Paths {
        private static final int MAX_STEPS = 1 << 20;
        private static final int LOOKUP_COST = 4;

        private final Game game;
        private final long modulus;

        /** The stretches by their first steps. */
        private final TreeMap<Integer, Stretch> stretches = new TreeMap<>();

        private int size;
        private long[] worries = new long[1 << 13];
        private int[] holders = new int[worries.length];

        /** How many rounds were ended by all the steps before each. */
        private int[] clock = new int[worries.length + 1];

        /** How many more times each step is taken than the one before it. */
        private long[] extraVisits = new long[worries.length + 1];

        /** A hash table of steps, each plus one. */
        private int[] table = new int[4 * worries.length];

        Paths(Game game, long modulus) {
            this.game = game;
            this.modulus = modulus;
        }

        void follow(int first, long startingWorry) {
            long worry = Math.floorMod(startingWorry, modulus);
            int start = size;
            for (int holder = first, rounds = WORRIED_ROUNDS; rounds > 0; ) {
                int slot = slotOf(holder, worry);
                if (table[slot] != 0) {
                    join(start, table[slot] - 1, rounds);
                    return;
                }
                worries[size] = worry;
                holders[size] = holder;
                table[slot] = ++size;
                Monkey monkey = game.monkeys[holder];
                worry = inspect(monkey, worry);
                int catcher = monkey.target(worry);
                clock[size] = clock[size - 1] + roundsEnded(holder, catcher);
                rounds -= roundsEnded(holder, catcher);
                holder = catcher;
                // A stretch that leads to no known step is of no use to later items, and must not be joined.
                if (rounds == 0 || size == MAX_STEPS) {
                    visit(start, size, 1);
                    settle();
                    start = 0;
                } else if (size == worries.length) {
                    grow();
                }
            }
        }

        private long inspect(Monkey monkey, long worry) {
            long multiplier = monkey.multiplier(worry);
            return fits(worry, multiplier, monkey.addend)
                    ? Math.floorMod(worry * multiplier + monkey.addend, modulus)
                    : monkey.inspect(BigInteger.valueOf(worry))
                            .mod(BigInteger.valueOf(modulus))
                            .longValue();
        }

        /** Ends the newest stretch at a known step, and spends the item's other rounds on known stretches. */
        private void join(int start, int known, int roundsLeft) {
            if (start < size) {
                stretches.put(start, new Stretch(size, known));
                visit(start, size, 1);
            }
            int step = known;
            int rounds = roundsLeft;
            Stretch stretch = stretchOf(step);
            for (int span; (span = clock[stretch.end] - clock[step]) < rounds; stretch = stretchOf(step)) {
                int laps = stretch.next == step ? (rounds - 1) / span : 1;
                visit(step, stretch.end, laps);
                rounds -= laps * span;
                step = stretch.next;
                game.spend(LOOKUP_COST);
            }
            visit(step, firstStepAt(clock[step] + rounds), 1);
        }

        private Stretch stretchOf(int step) {
            return stretches.floorEntry(step).getValue();
        }

        private int firstStepAt(int time) {
            int low = 0;
            for (int high = size; low < high; ) {
                int middle = (low + high) >>> 1;
                if (clock[middle] < time) {
                    low = middle + 1;
                } else {
                    high = middle;
                }
            }
            return low;
        }

        private void visit(int from, int to, int times) {
            extraVisits[from] += times;
            extraVisits[to] -= times;
        }

        /** Credits the monkeys with every visit so far, and forgets the steps. */
        void settle() {
            long visits = 0;
            for (int step = 0; step < size; step++) {
                visits += extraVisits[step];
                game.inspections[holders[step]] += visits;
            }
            game.spend((long) LOOKUP_COST * size + table.length / 64);
            Arrays.fill(extraVisits, 0, size + 1, 0);
            Arrays.fill(table, 0);
            stretches.clear();
            size = 0;
        }

        private int slotOf(int holder, long worry) {
            int mask = table.length - 1;
            int slot =
                    (int) ((worry ^ (long) holder << 27) * 0x9E37_79B9_7F4A_7C15L >>> Long.numberOfLeadingZeros(mask));
            while (table[slot] != 0 && (worries[table[slot] - 1] != worry || holders[table[slot] - 1] != holder)) {
                slot = slot + 1 & mask;
            }
            return slot;
        }

        private void grow() {
            worries = Arrays.copyOf(worries, 2 * size);
            holders = Arrays.copyOf(holders, 2 * size);
            clock = Arrays.copyOf(clock, 2 * size + 1);
            extraVisits = Arrays.copyOf(extraVisits, 2 * size + 1);
            table = new int[2 * table.length];
            for (int step = 0; step < size; step++) {
                table[slotOf(holders[step], worries[step])] = step + 1;
            }
        }
    }
}
