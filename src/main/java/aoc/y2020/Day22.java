package aoc.y2020;

import aoc.api.Cursor;
import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Plays a card game where the higher card takes the round, then one where a smaller game may decide a round.
 *
 * <p>Of a smaller game only the winner matters, which allows two short cuts. The cards differ and are positive, so the
 * highest is too high ever to start a game, and is never lost: if player 1 holds it, they win outright or by a repeat.
 * And a repeat need not be caught at once, so in place of all past positions one is kept, and renewed after 16, 32, 64...
 * rounds (Brent's method). Only the main game, whose score depends on the moment, remembers them all.
 */
@Title("Crab Combat")
public final class Day22 implements Solution<Day22.Game> {
    /** A power of two, so that a deck wraps round with a mask. */
    private static final int MOST_CARDS = 64;

    private static final int MAX_CARD = 999;
    private static final int MOST_MAIN_ROUNDS = 200_000;
    private static final int MOST_ROUNDS = 500_000_000;

    private int rounds;

    /** A queue of cards, in a ring. */
    public static final class Deck {
        private final short[] ring = new short[MOST_CARDS];
        private int top;
        private int size;

        int get(int depth) {
            return ring[(top + depth) & (MOST_CARDS - 1)];
        }

        int draw() {
            int card = get(0);
            top++;
            size--;
            return card;
        }

        void add(int card) {
            ring[(top + size++) & (MOST_CARDS - 1)] = (short) card;
        }

        Deck copy(int count) {
            Deck copy = new Deck();
            System.arraycopy(ring, 0, copy.ring, 0, MOST_CARDS);
            copy.top = top;
            copy.size = count;
            return copy;
        }

        int highest(int count) {
            int highest = 0;
            for (int depth = 0; depth < count; depth++) {
                highest = Math.max(highest, get(depth));
            }
            return highest;
        }

        boolean sameAs(Deck other) {
            int depth = 0;
            while (size == other.size && depth < size && get(depth) == other.get(depth)) {
                depth++;
            }
            return size == other.size && depth == size;
        }

        String asText() {
            char[] cards = new char[size];
            for (int depth = 0; depth < size; depth++) {
                cards[depth] = (char) get(depth);
            }
            return new String(cards);
        }

        int score() {
            return IntStream.range(0, size)
                    .map(depth -> get(depth) * (size - depth))
                    .sum();
        }
    }

    /** The decks of players 1 and 2. */
    public record Game(Deck one, Deck two) {
        boolean isOver() {
            return one.size == 0 || two.size == 0;
        }

        Game copy(int fromOne, int fromTwo) {
            return new Game(one.copy(fromOne), two.copy(fromTwo));
        }
    }

    @Override
    public Game parse(Input input) {
        Cursor cursor = input.cursor();
        Set<Integer> dealt = new HashSet<>();
        Game game = new Game(
                deck(cursor.expect("Player 1:"), dealt),
                deck(cursor.skipWhitespace().expect("Player 2:"), dealt));
        cursor.endInput();
        return game;
    }

    private static Deck deck(Cursor cursor, Set<Integer> dealt) {
        Deck deck = new Deck();
        while (!cursor.endLine().atLineEnd()) {
            int card = cursor.nextInt(1, MAX_CARD);
            if (!dealt.add(card)) {
                throw cursor.error("there is already a card " + card);
            } else if (dealt.size() > MOST_CARDS) {
                throw InputException.tooLarge("a game may have " + MOST_CARDS + " cards");
            }
            deck.add(card);
        }
        return deck;
    }

    @Override
    public Integer part1(Game game) {
        return winningScore(game, false);
    }

    @Override
    public Integer part2(Game game) {
        return winningScore(game, true);
    }

    private int winningScore(Game game, boolean recursive) {
        Set<List<String>> seen = new HashSet<>();
        while (!game.isOver() && seen.add(List.of(game.one.asText(), game.two.asText()))) {
            if (seen.size() > MOST_MAIN_ROUNDS) {
                throw InputException.tooLarge("the main game may last " + MOST_MAIN_ROUNDS + " rounds");
            }
            playRound(game, recursive);
        }
        if (!recursive && !game.isOver()) {
            throw InputException.noAnswer("the game never ends");
        }
        return (game.one.size > 0 ? game.one : game.two).score();
    }

    private void playRound(Game game, boolean recursive) {
        int first = game.one.draw();
        int second = game.two.draw();
        boolean oneWins = recursive && first <= game.one.size && second <= game.two.size
                ? game.one.highest(first) > game.two.highest(second) || oneWins(game.copy(first, second))
                : first > second;
        Deck winner = oneWins ? game.one : game.two;
        winner.add(oneWins ? first : second);
        winner.add(oneWins ? second : first);
    }

    private boolean oneWins(Game game) {
        for (int stretch = 16; ; stretch *= 2) {
            Game kept = game.copy(game.one.size, game.two.size);
            for (int round = 0; round < stretch; round++) {
                if (++rounds > MOST_ROUNDS) {
                    throw InputException.tooLarge("the games may last " + MOST_ROUNDS + " rounds in all");
                }
                playRound(game, true);
                if (game.isOver() || game.one.sameAs(kept.one) && game.two.sameAs(kept.two)) {
                    return game.one.size > 0;
                }
            }
        }
    }
}
