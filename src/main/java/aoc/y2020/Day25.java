package aoc.y2020;

import aoc.api.Cursor;
import aoc.api.Input;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.collect.IntMap;
import aoc.kit.math.Numbers;

/**
 * Breaks a key exchange: finds the power of 7 that gives the card's key, and raises the door's key to that power.
 *
 * <p>Baby steps and giant steps find the power in O(sqrt(modulus)). Write it as {@code giant * STRIDE + baby}, and keep
 * a table of 7^baby for each baby below the stride. Then divide the key by 7^STRIDE until it is in the table.
 */
@Title("Combo Breaker")
public final class Day25 implements Solution<Day25.PublicKeys> {
    private static final int MODULUS = 20_201_227;
    private static final int SUBJECT = 7;
    private static final int STRIDE = (int) Math.sqrt(MODULUS) + 1;

    /** What the two sides tell each other. */
    public record PublicKeys(int card, int door) {}

    @Override
    public PublicKeys parse(Input input) {
        Cursor cursor = input.cursor();
        PublicKeys keys =
                new PublicKeys(cursor.nextInt(1, MODULUS - 1), cursor.endLine().nextInt(1, MODULUS - 1));
        cursor.endInput();
        return keys;
    }

    @Override
    public Long part1(PublicKeys keys) {
        return Numbers.modPow(keys.door, loopSize(keys.card), MODULUS);
    }

    /** The powers of 7 take every value from 1 to the modulus less one, so the search ends. */
    private static int loopSize(int key) {
        IntMap babySteps = new IntMap(STRIDE);
        int power = 1;
        for (int baby = 0; baby < STRIDE; baby++) {
            babySteps.put(power, baby);
            power = power * SUBJECT % MODULUS;
        }
        long strideBack = Numbers.modInverse(power, MODULUS);
        int rest = key;
        int giant = 0;
        for (; !babySteps.containsKey(rest); giant++) {
            rest = (int) (rest * strideBack % MODULUS);
        }
        return giant * STRIDE + babySteps.getOrDefault(rest, 0);
    }
}
