package aoc.y2022;

import aoc.api.InputException;
import aoc.kit.math.Whole;
import aoc.y2022.Day11.Monkey;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/**
 * One game of day 11's monkeys, played an item at a time.
 *
 * <p>What happens to an item in a round depends only on who holds it and on its worry level. So each such round is
 * remembered, with a link to the next, and an item that comes to it again only adds to its count of repeats:
 *
 * <pre>
 *   item 1   o--o--o--o--o--o--o
 *                  |     |     |
 *   item 2   o--o--o     o--o--o
 * </pre>
 */
final class KeepAway {
    private static final long MAX_OPERATIONS = 500_000_000;
    private static final int MAX_REMEMBERED_BYTES = 32 << 20;
    private static final int BYTES_PER_ROUND = 128;

    private record Item(int holder, Whole worry) {}

    /** A round in the life of an item. */
    private static final class Round {
        private final Item start;
        private Round next;
        private long repeats;

        /** The last item to play this round, counting from 1, and how many rounds it then had left. */
        private int lastItem;

        private int roundsLeft;

        Round(Item start) {
            this.start = start;
        }
    }

    private final List<Monkey> monkeys;
    private final Whole modulus;
    private final UnaryOperator<Whole> relief;
    private final long[] inspections;
    private final Map<Item, Round> remembered = new HashMap<>();
    private final WorkLimit work = workLimit();
    private long rememberedBytes;

    KeepAway(List<Monkey> monkeys, Whole modulus, UnaryOperator<Whole> relief) {
        this.monkeys = monkeys;
        this.modulus = modulus;
        this.relief = relief;
        inspections = new long[monkeys.size()];
    }

    static WorkLimit workLimit() {
        return new WorkLimit(MAX_OPERATIONS, "following the items");
    }

    /** Plays the game, and multiplies the two highest counts of inspections. */
    BigInteger monkeyBusiness(int rounds) {
        int count = monkeys.size();
        if (count < 2) {
            throw InputException.noAnswer("monkey business takes two monkeys");
        }
        for (int holder = 0, serial = 1; holder < count; holder++) {
            for (long worry : monkeys.get(holder).items()) {
                follow(new Item(holder, Whole.of(worry)), serial++, rounds);
            }
        }
        countRepeatsAndForget();
        Arrays.sort(inspections);
        return BigInteger.valueOf(inspections[count - 1]).multiply(BigInteger.valueOf(inspections[count - 2]));
    }

    /** Plays a round with one item, as if so many times. A throw to a later monkey stays within the round. */
    private Item play(Item item, long times) {
        Whole worry = item.worry;
        int holder = item.holder;
        int thrower;
        do {
            thrower = holder;
            Monkey monkey = monkeys.get(thrower);
            long words = worry.bitLength() / Long.SIZE + 1;
            work.spend(3 + (monkey.squares() ? words * words : words));
            inspections[thrower] += times;
            worry = monkey.inspect(worry);
            worry = relief.apply(worry.bitLength() < modulus.bitLength() ? worry : worry.floorMod(modulus));
            holder = monkey.target(worry);
        } while (holder > thrower);
        return new Item(holder, worry);
    }

    private void follow(Item item, int serial, int rounds) {
        Round round = roundFrom(item);
        for (int left = rounds; left > 0; ) {
            work.spend(1);
            int lap = round.roundsLeft - left;
            if (round.lastItem == serial && lap <= left) {
                for (int i = 0, laps = left / lap; i < lap; i++, round = round.next) {
                    round.repeats += laps;
                }
                left %= lap;
                continue;
            }
            round.lastItem = serial;
            round.roundsLeft = left--;
            if (round.next == null) {
                round.next = roundFrom(play(round.start, 1));
            } else {
                round.repeats++;
            }
            round = round.next;
        }
    }

    private Round roundFrom(Item start) {
        if (rememberedBytes > MAX_REMEMBERED_BYTES) {
            countRepeatsAndForget();
        }
        rememberedBytes += BYTES_PER_ROUND + start.worry.bitLength() / Byte.SIZE;
        return remembered.computeIfAbsent(start, Round::new);
    }

    private void countRepeatsAndForget() {
        for (Round round : remembered.values()) {
            if (round.repeats > 0) {
                play(round.start, round.repeats);
            }
        }
        remembered.clear();
        rememberedBytes = 0;
    }
}
