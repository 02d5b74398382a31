package aoc.y2023;

import aoc.api.Cursor;
import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * A scratchcard with winning numbers scores points in part 1, and in part 2 wins copies of the cards after it.
 *
 * <p>Copies only ever go to later cards, so a card's count is final when a pass from the top reaches it, and all its
 * copies can be cashed at once. O(numbers).
 */
@Title("Scratchcards")
public final class Day04 implements Solution<List<Day04.Card>> {
    private static final int MAX_NUMBER = 999;
    private static final int MAX_MATCHES = 32;
    private static final long MAX_CARDS = 1L << 60;

    /** A card, and how many of the numbers that it holds are winning ones. */
    public record Card(int number, int matches) {}

    @Override
    public List<Card> parse(Input input) {
        return input.parseLines(Day04::card);
    }

    private static Card card(Cursor line) {
        int number = line.expect("Card ").skipSpaces().nextInt(1, Integer.MAX_VALUE);
        BitSet winning = new BitSet(MAX_NUMBER + 1);
        for (int winner : line.expect(':').nextInts(" ", 0, MAX_NUMBER)) {
            winning.set(winner);
        }
        int matches = 0;
        for (int held : line.skipSpaces().expect('|').nextInts(" ", 0, MAX_NUMBER)) {
            matches += winning.get(held) ? 1 : 0;
        }
        if (matches > MAX_MATCHES) {
            throw line.error("a card may have at most " + MAX_MATCHES + " matches");
        }
        return new Card(number, matches);
    }

    @Override
    public Long part1(List<Card> cards) {
        return cards.stream()
                .mapToLong(card -> card.matches == 0 ? 0 : 1L << (card.matches - 1))
                .sum();
    }

    @Override
    public Long part2(List<Card> cards) {
        long[] copies = new long[cards.size()];
        Arrays.fill(copies, 1);
        long total = 0;
        for (int i = 0; i < copies.length; i++) {
            Card card = cards.get(i);
            if (card.number != i + 1) {
                throw new InputException("card " + card.number + " stands where card " + (i + 1) + " should");
            }
            if (i + card.matches >= copies.length) {
                throw InputException.noAnswer("card " + card.number + " wins cards past the last one");
            }
            for (int won = i + 1; won <= i + card.matches; won++) {
                copies[won] += copies[i];
            }
            total += copies[i];
            if (total > MAX_CARDS) {
                throw InputException.tooLarge("the pile may grow to at most 2^60 cards");
            }
        }
        return total;
    }
}
