package aoc.y2022;

import aoc.api.Cursor;
import aoc.api.Input;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.collect.LongList;
import aoc.kit.math.Whole;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/**
 * Counts how often each monkey inspects the items that they throw to one another.
 *
 * <p>Worry levels grow without end, but the monkeys only test what divides them. So it is enough to know a level
 * modulo L, the least common multiple of the divisors. In part 1 each inspection also divides the level by three, which
 * turns a level known modulo 3m into one known modulo m. With at most k inspections of an item, L * 3^k is enough.
 *
 * <p>Items never affect each other, so {@link KeepAway} follows each alone. There are only so many pairs of monkey and
 * level, so an item soon goes round in a loop, and its laps are counted rather than played. At worst the time is
 * O(items * rounds * monkeys).
 *
 * <p>Numbers in the notes must fit in 64 bits; worry levels may grow larger. A part that needs over 500 million
 * operations is refused. An item that a monkey throws to itself waits for the next round.
 */
@Title("Monkey in the Middle")
public final class Day11 implements Solution<List<Day11.Monkey>> {
    private static final Whole RELIEF = Whole.of(3);
    private static final int CALM_ROUNDS = 20;
    private static final int WORRIED_ROUNDS = 10_000;

    /** A monkey's notes. Its operation adds or multiplies by the operand, which is null where the notes say "old". */
    public record Monkey(long[] items, boolean multiplies, Whole operand, Whole divisor, int ifTrue, int ifFalse) {
        Whole inspect(Whole old) {
            Whole other = operand == null ? old : operand;
            return multiplies ? old.times(other) : old.plus(other);
        }

        int target(Whole worry) {
            return worry.floorMod(divisor).signum() == 0 ? ifTrue : ifFalse;
        }

        boolean squares() {
            return multiplies && operand == null;
        }
    }

    @Override
    public List<Monkey> parse(Input input) {
        int lastMonkey = input.text().split("Monkey", -1).length - 2;
        List<Monkey> monkeys = new ArrayList<>();
        Cursor cursor = input.cursor();
        do {
            cursor.expect("Monkey ").expect(Integer.toString(monkeys.size())).expect(':');
            long[] items = items(nextLine(cursor, "Starting items:"));
            boolean multiplies = nextLine(cursor, "Operation: new = old ").nextOf("+*") == 1;
            Whole operand = cursor.expect(' ').skip("old") ? null : Whole.of(cursor.nextLong());
            long divisor = nextLine(cursor, "Test: divisible by ").nextLong(1, Long.MAX_VALUE);
            int ifTrue = nextLine(cursor, "If true: throw to monkey ").nextInt(0, lastMonkey);
            int ifFalse = nextLine(cursor, "If false: throw to monkey ").nextInt(0, lastMonkey);
            monkeys.add(new Monkey(items, multiplies, operand, Whole.of(divisor), ifTrue, ifFalse));
        } while (cursor.endLine().skipWhitespace().hasNext());
        return monkeys;
    }

    private static Cursor nextLine(Cursor cursor, String label) {
        return cursor.endLine().skipSpaces().expect(label);
    }

    private static long[] items(Cursor cursor) {
        LongList items = new LongList();
        for (boolean more = !cursor.atLineEnd(); more; more = cursor.skip(',')) {
            items.add(cursor.skipSpaces().nextLong());
        }
        return items.toArray();
    }

    @Override
    public BigInteger part1(List<Monkey> monkeys) {
        Whole modulus = lcmOfDivisors(monkeys).times(RELIEF.pow(CALM_ROUNDS * monkeys.size()));
        return new KeepAway(monkeys, modulus, worry -> worry.floorDiv(RELIEF)).monkeyBusiness(CALM_ROUNDS);
    }

    @Override
    public BigInteger part2(List<Monkey> monkeys) {
        return new KeepAway(monkeys, lcmOfDivisors(monkeys), worry -> worry).monkeyBusiness(WORRIED_ROUNDS);
    }

    private static Whole lcmOfDivisors(List<Monkey> monkeys) {
        WorkLimit work = KeepAway.workLimit();
        Whole lcm = Whole.ONE;
        for (Monkey monkey : monkeys) {
            lcm = lcm.lcm(monkey.divisor);
            work.spend(lcm.bitLength() / Long.SIZE);
        }
        return lcm;
    }
}
