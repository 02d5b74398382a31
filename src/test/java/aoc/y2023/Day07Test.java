package aoc.y2023;

import aoc.days.DayChecks;
import aoc.store.Part;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class Day07Test extends DayChecks {
    private static final String ORDER = "J23456789TQKA";

    Day07Test() {
        super(Day07.class);
    }

    @Test
    void jokersAgreeWithTryingEveryCard() {
        assertAgrees(Part.TWO, 10, Day07Test::hands, input -> {
            List<String> ranked = input.lines().stream()
                    .sorted(Comparator.comparing(Day07Test::sortKey))
                    .toList();
            return IntStream.range(0, ranked.size())
                    .map(i -> (i + 1) * Integer.parseInt(ranked.get(i).substring(6)))
                    .sum();
        });
    }

    @Test
    void equalHandsWithDifferentBidsAreRefused() {
        assertRefused(Part.ONE, "2345A 1\n2345A 2", "no answer: the hand 2345A has two bids, and no rule ranks them");
    }

    private static String hands(Random random) {
        Set<String> hands = new HashSet<>(Set.of("JJJJJ"));
        while (hands.size() < 10) {
            hands.add(random.ints(5, 0, 6)
                    .mapToObj(card -> "J2TQKA".substring(card, card + 1))
                    .collect(Collectors.joining()));
        }
        return hands.stream().map(hand -> hand + " " + random.nextInt(1000)).collect(Collectors.joining("\n"));
    }

    private static String sortKey(String line) {
        StringBuilder key = new StringBuilder(bestType(line.substring(0, 5)));
        line.chars().limit(5).forEach(card -> key.append((char) ('a' + ORDER.indexOf(card))));
        return key.toString();
    }

    /** The size of each card's group, largest first, such as 33322 for a full house. */
    private static String bestType(String hand) {
        int joker = hand.indexOf('J');
        if (joker >= 0) {
            return hand.concat("A")
                    .chars()
                    .filter(card -> card != 'J')
                    .distinct()
                    .mapToObj(card -> bestType(hand.substring(0, joker) + (char) card + hand.substring(joker + 1)))
                    .max(Comparator.naturalOrder())
                    .orElseThrow();
        }
        return hand.chars()
                .mapToObj(
                        card -> "" + hand.chars().filter(other -> other == card).count())
                .sorted(Comparator.reverseOrder())
                .collect(Collectors.joining());
    }
}
