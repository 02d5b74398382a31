package aoc.y2022;

import static org.assertj.core.api.Assertions.assertThat;

import aoc.api.Input;
import aoc.days.DayContract;
import aoc.store.Part;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class Day11Test extends DayContract {
    private static final int MAX_REFERENCE_BITS = 20_000;

    Day11Test() {
        super(Day11.class);
    }

    @Override
    protected String generate(Random random) {
        int monkeys = random.nextInt(2, 5);
        StringBuilder text = new StringBuilder();
        for (int id = 0; id < monkeys; id++) {
            String items = random.longs(random.nextInt(id == 0 ? 4 : 1), -5, 100)
                    .mapToObj(Long::toString)
                    .collect(Collectors.joining(", "));
            long operand = random.nextInt(8) == 0 ? random.nextLong() : random.nextInt(20);
            String operation = (random.nextBoolean() ? "+ " : "* ") + (random.nextInt(4) == 0 ? "old" : operand);
            long divisor = random.nextLong(1, random.nextInt(6) == 0 ? 1L << random.nextInt(20, 63) : 14);
            text.append(monkey(id, items, operation, divisor, random.nextInt(monkeys), random.nextInt(monkeys)));
        }
        return text.toString();
    }

    private static String monkey(int id, String items, String operation, long divisor, int ifTrue, int ifFalse) {
        return "Monkey " + id + ":\n  Starting items: " + items + "\n  Operation: new = old " + operation
                + "\n  Test: divisible by " + divisor + "\n    If true: throw to monkey " + ifTrue
                + "\n    If false: throw to monkey " + ifFalse + "\n\n";
    }

    private record Notes(List<BigInteger> items, UnaryOperator<BigInteger> operation, long[] test) {
        static Notes of(Input block) {
            List<String> lines = block.lines();
            List<BigInteger> items = Arrays.stream(Input.of(lines.get(1)).longs())
                    .mapToObj(BigInteger::valueOf)
                    .collect(Collectors.toCollection(ArrayList::new));
            String[] words = lines.get(2).strip().split(" ");
            BigInteger number = words[5].equals("old") ? null : new BigInteger(words[5]);
            UnaryOperator<BigInteger> operation = old -> {
                BigInteger operand = number == null ? old : number;
                return words[4].equals("+") ? old.add(operand) : old.multiply(operand);
            };
            return new Notes(
                    items,
                    operation,
                    Input.of(String.join(" ", lines.subList(3, 6))).longs());
        }

        BigInteger divisor() {
            return BigInteger.valueOf(test[0]);
        }
    }

    @Override
    protected Object referencePart1(Input input) {
        BigInteger three = BigInteger.valueOf(3);
        return play(input, 20, worry -> worry.subtract(worry.mod(three)).divide(three));
    }

    @Override
    protected Object referencePart2(Input input) {
        BigInteger product =
                input.blocks().stream().map(Notes::of).map(Notes::divisor).reduce(BigInteger.ONE, BigInteger::multiply);
        return play(input, 10_000, worry -> worry.mod(product));
    }

    private static Object play(Input input, int rounds, UnaryOperator<BigInteger> calm) {
        List<Notes> monkeys = input.blocks().stream().map(Notes::of).toList();
        long[] inspections = new long[monkeys.size()];
        for (int turn = 0; turn < rounds * monkeys.size(); turn++) {
            Notes monkey = monkeys.get(turn % monkeys.size());
            List<BigInteger> held = List.copyOf(monkey.items);
            monkey.items.clear();
            for (BigInteger item : held) {
                BigInteger worry = calm.apply(monkey.operation.apply(item));
                if (worry.bitLength() > MAX_REFERENCE_BITS) {
                    return UNKNOWN;
                }
                long target = monkey.test[worry.mod(monkey.divisor()).signum() == 0 ? 1 : 2];
                monkeys.get((int) target).items.add(worry);
                inspections[turn % monkeys.size()]++;
            }
        }
        Arrays.sort(inspections);
        return inspections[inspections.length - 1] * inspections[inspections.length - 2];
    }

    @Test
    void aLevelThatIsSquaredFortyTimesIsStillFollowed() {
        // 6 is 3 * 2, and 3 * 2^k squared and divided by three is 3 * 2^2k: never a multiple of 9, always of 3.
        String notes =
                monkey(0, "6", "* old", 9, 2, 1) + monkey(1, "", "* old", 3, 0, 2) + monkey(2, "", "+ 1", 2, 2, 2);
        assertThat(answer(Part.ONE, notes)).isEqualTo("400");
    }

    @Test
    void aPathOfOverAMillionDifferentStepsIsCountedInFull() {
        StringBuilder notes = new StringBuilder();
        for (int id = 0; id < 110; id++) {
            notes.append(monkey(id, id == 0 ? "1" : "", "+ 1", 1_000_003, (id + 1) % 110, (id + 1) % 110));
        }
        assertThat(answer(Part.TWO, notes.toString())).isEqualTo("100000000");
    }

    @Test
    void itemsThatTakeTooManyDifferentRoundsToRememberAreCountedInFull() {
        // Items start in equal pairs, so the second of each repeats the rounds of the first.
        String items =
                LongStream.range(0, 60).mapToObj(i -> "" + i / 2 * 100_000).collect(Collectors.joining(", "));
        String notes = monkey(0, items, "+ 1", 1_000_000_007, 1, 1) + monkey(1, "", "+ 1", 2, 0, 0);
        assertThat(answer(Part.TWO, notes)).isEqualTo("" + 600_000L * 600_000);
    }

    @Test
    void faultyNotesAreRejectedWhereTheyGoWrong() {
        String first = monkey(0, "4", "+ 1", 2, 1, 1);
        assertRejected(first + monkey(2, "4", "+ 1", 2, 0, 0), 8, 8, "expected '1', found '2'");
        assertRejected(first + monkey(1, "4", "/ 2", 2, 0, 0), 10, 24, "expected one of '+*', found '/'");
        assertRejected(first + monkey(1, "4", "+ 1", 2, 2, 0), 12, 30, "expected a number from 0 to 1, found 2");
        assertRejected(
                first + monkey(1, "4", "+ 1", 0, 0, 0),
                11,
                22,
                "expected a number from 1 to 9223372036854775807, found 0");
    }

    @Test
    void oneMonkeyAloneHasNoBusiness() {
        assertRefused(Part.ONE, monkey(0, "4", "+ 1", 2, 0, 0), "no answer: monkey business takes two monkeys");
    }

    @Test
    void thousandsOfMonkeysThatAllSquareAreRefused() {
        StringBuilder notes = new StringBuilder();
        for (int id = 0; id < 20_000; id++) {
            notes.append(monkey(id, "7", "* old", 2, (id + 1) % 20_000, (id + 1) % 20_000));
        }
        assertRefused(Part.ONE, notes.toString(), "too large: following the items takes over 500000000 operations");
    }
}
