package aoc.y2023;

import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import java.util.Arrays;
import java.util.List;

/**
 * Ranks poker-like hands, first by type and then card by card, and adds up rank times bid. In part 2, J is a joker.
 *
 * <p>The sum of the squares of the groups' sizes puts the types in their order:
 *
 * <pre>
 *   groups   1+1+1+1+1   2+1+1+1   2+2+1   3+1+1   3+2   4+1    5
 *   squares      5          7        9      11     13    17    25
 * </pre>
 *
 * <p>Jokers therefore do best in the largest group. The type and then the cards, read as digits, make one number to
 * sort by. O(n log n). The rules cannot rank equal hands, so those must have equal bids.
 */
@Title("Camel Cards")
public final class Day07 implements Solution<List<Day07.Hand>> {
    private static final String ORDER = "23456789TJQKA";
    private static final String ORDER_WITH_JOKERS = "J23456789TQKA";
    private static final int HAND_SIZE = 5;
    private static final long POSSIBLE_HANDS = (long) Math.pow(ORDER.length(), HAND_SIZE);
    private static final int MAX_BID = 1_000_000;

    /** Five cards, and what is bid on them. */
    public record Hand(String cards, int bid) {}

    @Override
    public List<Hand> parse(Input input) {
        return input.parseLines(line -> {
            String cards = line.nextRun(ORDER);
            if (cards.length() != HAND_SIZE) {
                throw line.error("a hand has " + HAND_SIZE + " cards out of " + ORDER);
            }
            return new Hand(cards, line.expect(' ').nextInt(0, MAX_BID));
        });
    }

    @Override
    public Long part1(List<Hand> hands) {
        return winnings(hands, false);
    }

    @Override
    public Long part2(List<Hand> hands) {
        return winnings(hands, true);
    }

    private static long winnings(List<Hand> hands, boolean withJokers) {
        // Plain numbers sort fastest, so each hand's index rides below its strength.
        int count = hands.size();
        long[] ranked = new long[count];
        Arrays.setAll(ranked, i -> strength(hands.get(i).cards, withJokers) * count + i);
        Arrays.sort(ranked);
        long total = 0;
        Hand previous = null;
        for (int rank = 1; rank <= count; rank++) {
            Hand hand = hands.get((int) (ranked[rank - 1] % count));
            if (previous != null && hand.cards.equals(previous.cards) && hand.bid != previous.bid) {
                throw InputException.noAnswer("the hand " + hand.cards + " has two bids, and no rule ranks them");
            }
            total += (long) rank * hand.bid;
            previous = hand;
        }
        return total;
    }

    private static long strength(String cards, boolean withJokers) {
        String order = withJokers ? ORDER_WITH_JOKERS : ORDER;
        int[] groups = new int[order.length()];
        int digits = 0;
        for (int i = 0; i < HAND_SIZE; i++) {
            int card = order.indexOf(cards.charAt(i));
            groups[card]++;
            digits = digits * order.length() + card;
        }
        return type(groups, withJokers) * POSSIBLE_HANDS + digits;
    }

    /** Takes the number of cards of each kind, weakest first, which is where the jokers are. */
    private static int type(int[] groups, boolean withJokers) {
        int largest = 0;
        int squares = 0;
        for (int card = withJokers ? 1 : 0; card < groups.length; card++) {
            largest = Math.max(largest, groups[card]);
            squares += groups[card] * groups[card];
        }
        int joined = largest + (withJokers ? groups[0] : 0);
        return squares - largest * largest + joined * joined;
    }
}
