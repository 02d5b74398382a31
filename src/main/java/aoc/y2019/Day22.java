package aoc.y2019;

import aoc.api.Cursor;
import aoc.api.Input;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.math.Numbers;
import java.util.List;

/**
 * Follows a card through a shuffle, and finds the card at a position of a huge deck after very many shuffles.
 *
 * <p>Each technique moves position p to {@code a * p + b}, modulo the size of the deck. One such map after another is
 * again one, so the whole shuffle is two numbers. It is repeated by squaring, and undone with the inverse of a.
 * O(techniques + log shuffles).
 *
 * <p>The parameters are {@code cards} for the size of the deck, {@code card} for part 1, and {@code position} and
 * {@code shuffles} for part 2. An increment must share no factor with the size, or two cards would land in one place.
 */
@Title("Slam Shuffle")
public final class Day22 implements Solution<Day22.Instructions> {
    private static final long SMALL_DECK = 10_007;
    private static final long HUGE_DECK = 119_315_717_514_047L;
    private static final long SHUFFLES = 101_741_582_076_661L;

    /** Small enough that the sum of two such numbers fits in a long. */
    private static final long LARGEST = 1_000_000_000_000_000_000L;

    /** Moves the card at position p to {@code factor * p + shift}. */
    public record Shuffle(long factor, long shift) {
        static final Shuffle NONE = new Shuffle(1, 0);

        long move(long position, long cards) {
            return Math.floorMod(Numbers.mulMod(factor, position, cards) + shift, cards);
        }

        Shuffle then(Shuffle next, long cards) {
            return new Shuffle(Numbers.mulMod(factor, next.factor, cards), next.move(shift, cards));
        }

        Shuffle repeated(long times, long cards) {
            if (times == 0) {
                return NONE;
            }
            Shuffle pairs = then(this, cards).repeated(times / 2, cards);
            return times % 2 == 0 ? pairs : pairs.then(this, cards);
        }
    }

    /** The techniques in order, and the input, for the parameters that each part reads. */
    public record Instructions(List<Shuffle> techniques, Input input) {}

    @Override
    public Instructions parse(Input input) {
        return new Instructions(input.parseLines(Day22::technique), input);
    }

    private static Shuffle technique(Cursor line) {
        return switch (line.nextChoice("deal into new stack", "cut ", "deal with increment ")) {
            case 0 -> new Shuffle(-1, -1);
            case 1 -> new Shuffle(1, -line.nextLong(-LARGEST, LARGEST));
            default -> new Shuffle(line.nextLong(1, LARGEST), 0);
        };
    }

    @Override
    public Long part1(Instructions instructions) {
        long cards = instructions.input.param("cards", SMALL_DECK, 2, LARGEST);
        long card = instructions.input.param("card", 2019, 0, cards - 1);
        return whole(instructions, cards).move(card, cards);
    }

    @Override
    public Long part2(Instructions instructions) {
        long cards = instructions.input.param("cards", HUGE_DECK, 2, LARGEST);
        long position = instructions.input.param("position", 2020, 0, cards - 1);
        long shuffles = instructions.input.param("shuffles", SHUFFLES, 0, LARGEST);
        Shuffle all = whole(instructions, cards).repeated(shuffles, cards);
        return Numbers.mulMod(position - all.shift, Numbers.modInverse(all.factor, cards), cards);
    }

    private static Shuffle whole(Instructions instructions, long cards) {
        Shuffle whole = Shuffle.NONE;
        for (int row = 0; row < instructions.techniques.size(); row++) {
            Shuffle technique = instructions.techniques.get(row);
            if (Numbers.gcd(technique.factor, cards) != 1) {
                throw instructions.input.errorAt(
                        row, 0, "this increment deals two of " + cards + " cards to one place");
            }
            whole = whole.then(technique, cards);
        }
        return whole;
    }
}
