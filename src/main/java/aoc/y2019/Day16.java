package aoc.y2019;

import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.math.Numbers;
import java.util.Arrays;
import java.util.stream.Collectors;

/**
 * Cleans up a signal in 100 phases, each of which makes every digit a signed sum of the digits from there on.
 *
 * <p>The signs come in blocks, so with running totals a block costs one subtraction, and a phase O(n log n).
 *
 * <p>Part 2 reads a message far into 10,000 copies of the signal. It leans on a structure, which is checked: the
 * message lies in the second half, where a phase just adds up the digits from each place to the end. Modulo a prime p,
 * binomial coefficients vanish so that p^k such phases add up every (p^k)-th digit. And a phase is undone by taking
 * each digit from the one before it. So we jump too far and step back, and join the two remainders into a digit:
 *
 * <pre>
 *   modulo 2:   100 phases = add up every 128th digit, then undo 28 phases
 *   modulo 5:   100 phases = add up every 125th digit, then undo 25 phases
 * </pre>
 *
 * <p>The parameter {@code phases} is for both parts.
 */
@Title("Flawed Frequency Transmission")
public final class Day16 implements Solution<Day16.Signal> {
    private static final int MESSAGE_LENGTH = 8;
    private static final int OFFSET_LENGTH = 7;
    private static final int COPIES = 10_000;
    private static final int MOST_DIGITS = 10_000;
    private static final int MOST_PHASES = 1000;

    /** The digits, and how many phases to apply. */
    public record Signal(int[] digits, int phases) {}

    @Override
    public Signal parse(Input input) {
        String digits = input.parseLine(line -> line.nextRun("0123456789"));
        if (digits.length() < MESSAGE_LENGTH) {
            throw input.errorAt(0, digits.length(), "a signal needs at least " + MESSAGE_LENGTH + " digits");
        }
        if (digits.length() > MOST_DIGITS) {
            throw InputException.tooLarge("a signal may have at most " + MOST_DIGITS + " digits");
        }
        int phases = input.param("phases", 100, 0, MOST_PHASES);
        return new Signal(digits.chars().map(digit -> digit - '0').toArray(), phases);
    }

    @Override
    public String part1(Signal signal) {
        int[] digits = signal.digits.clone();
        for (int phase = 0; phase < signal.phases; phase++) {
            applyPhase(digits);
        }
        return text(digits, MESSAGE_LENGTH);
    }

    private static void applyPhase(int[] digits) {
        // The sum from each place to the end. Zeros follow, since the last block may reach past the end.
        int[] rest = new int[2 * digits.length];
        for (int i = digits.length - 1; i >= 0; i--) {
            rest[i] = rest[i + 1] + digits[i];
        }
        for (int block = 1; block <= digits.length; block++) {
            int sum = 0;
            for (int start = block - 1, sign = 1; start < digits.length; start += 2 * block, sign = -sign) {
                sum += sign * (rest[start] - rest[start + block]);
            }
            digits[block - 1] = Math.abs(sum) % 10;
        }
    }

    @Override
    public String part2(Signal signal) {
        int offset = Integer.parseInt(text(signal.digits, OFFSET_LENGTH));
        int length = signal.digits.length * COPIES;
        if (offset + MESSAGE_LENGTH > length) {
            throw InputException.noAnswer("the message at offset " + offset + " runs past the " + length + " digits");
        }
        if (offset < length / 2) {
            throw new InputException(
                    "the offset " + offset + " must be in the second half of the " + length + " digits");
        }
        int[] byTwo = messageModulo(2, signal, offset);
        int[] byFive = messageModulo(5, signal, offset);
        int[] message = new int[MESSAGE_LENGTH];
        Arrays.setAll(message, i -> byFive[i] % 2 == byTwo[i] ? byFive[i] : byFive[i] + 5);
        return text(message, MESSAGE_LENGTH);
    }

    private static int[] messageModulo(int prime, Signal signal, int offset) {
        int jump = 1;
        while (jump < signal.phases) {
            jump *= prime;
        }
        int[] window = new int[MESSAGE_LENGTH + jump - signal.phases];
        for (int i = 0; i < window.length; i++) {
            window[i] = sumOfEvery(jump, offset + i, signal.digits) % prime;
        }
        for (int known = window.length - 1; known >= MESSAGE_LENGTH; known--) {
            for (int i = 0; i < known; i++) {
                window[i] = Math.floorMod(window[i] - window[i + 1], prime);
            }
        }
        return window;
    }

    /** Adds up the copies' digits that lie a stride apart. For a signal of n digits, the terms repeat after n. */
    private static int sumOfEvery(int stride, int start, int[] digits) {
        int terms = (int) Numbers.ceilDiv(Math.max(0, digits.length * COPIES - start), stride);
        int laps = terms / digits.length;
        int extra = terms % digits.length;
        int sum = 0;
        for (int term = 0; term < digits.length; term++) {
            sum += digits[(start + term * stride) % digits.length] * (term < extra ? laps + 1 : laps);
        }
        return sum;
    }

    private static String text(int[] digits, int count) {
        return Arrays.stream(digits, 0, count).mapToObj(Integer::toString).collect(Collectors.joining());
    }
}
