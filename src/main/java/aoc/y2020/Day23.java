package aoc.y2020;

import aoc.api.Input;
import aoc.api.Solution;
import aoc.api.Title;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Plays a game with a circle of cups, where each move takes the three after the current cup and puts them behind the
 * cup with the next lower label.
 *
 * <p>A table of each cup's successor makes a move O(1). But a million cups outgrow the fast caches, and each cup tells
 * where to find the next, so the processor would wait for memory four times a move, one wait after another. Waits can
 * overlap only if we know of cups that lie ahead, and we do: a cup that was current stays in place until the game comes
 * round again. Some of those are kept as landmarks, and scouts walk on from the next few, all at once. They change
 * nothing, but what they read is in the cache when the game gets there.
 *
 * <pre>
 *   current . . . L - - - - - - s L - - - - s . . L - - s . . . . L s . . .      L landmark, s scout
 * </pre>
 *
 * <p>Params: {@code moves} for part 1, and {@code cups} and {@code longMoves} for part 2.
 */
@Title("Crab Cups")
public final class Day23 implements Solution<Day23.Game> {
    private static final int FEWEST_CUPS = 5;
    private static final int MOST_CUPS = 10_000_000;

    /** The first labels, and the sizes of the two games. */
    public record Game(int[] labels, int moves, int cups, int longMoves) {}

    /** Readers that run ahead of the game. They bear on its speed alone. Cup 0, its own successor, means none. */
    private static final class Scouts {
        private static final int COUNT = 8;
        private static final int MOVES_PER_LANDMARK = 8;

        private final int[] positions = new int[COUNT];

        /** A queue in a ring, whose length is a power of two. */
        private final int[] landmarks;

        private int passed;
        private int planted;

        Scouts(int cups) {
            landmarks = new int[2 * Integer.highestOneBit(cups / MOVES_PER_LANDMARK + COUNT)];
        }

        void plant(int cup) {
            landmarks[planted++ & (landmarks.length - 1)] = cup;
        }

        /** For each landmark among the cups that a move reached, the hindmost scout starts again far ahead. */
        void notice(int a, int b, int c, int d) {
            for (int mark = landmark(0);
                    (mark == a | mark == b | mark == c | mark == d) && passed < planted;
                    mark = landmark(0)) {
                passed++;
                positions[passed & (COUNT - 1)] = landmark(COUNT);
            }
        }

        void step(int[] next) {
            for (int scout = 0; scout < COUNT; scout++) {
                positions[scout] = next[positions[scout]];
            }
        }

        private int landmark(int ahead) {
            return landmarks[(passed + ahead) & (landmarks.length - 1)];
        }
    }

    @Override
    public Game parse(Input input) {
        int[] labels = input.parseLine(line -> line.nextRun("123456789"))
                .chars()
                .map(c -> c - '0')
                .toArray();
        int count = labels.length;
        if (count < FEWEST_CUPS
                || Arrays.stream(labels)
                                .filter(label -> label <= count)
                                .distinct()
                                .count()
                        != count) {
            throw input.errorAt(0, "expected " + FEWEST_CUPS + " or more cups, labelled from 1 with no gap or repeat");
        }
        return new Game(
                labels,
                input.param("moves", 100, 0, Integer.MAX_VALUE),
                input.param("cups", 1_000_000, count, MOST_CUPS),
                input.param("longMoves", 10_000_000, 0, Integer.MAX_VALUE));
    }

    @Override
    public String part1(Game game) {
        int[] next = play(game.labels, game.labels.length, game.moves);
        return IntStream.iterate(next[1], cup -> cup != 1, cup -> next[cup])
                .mapToObj(String::valueOf)
                .collect(Collectors.joining());
    }

    @Override
    public Long part2(Game game) {
        int[] next = play(game.labels, game.cups, game.longMoves);
        return (long) next[1] * next[next[1]];
    }

    /** Each cup's successor after the moves. */
    private static int[] play(int[] labels, int cups, int moves) {
        int[] next = circle(labels, cups);
        Scouts scouts = new Scouts(cups);
        int current = labels[0];
        for (int move = 0; move < moves; move++) {
            int first = next[current];
            int second = next[first];
            int third = next[second];
            int following = next[third];
            int destination = current;
            do {
                destination = destination == 1 ? cups : destination - 1;
            } while (destination == first || destination == second || destination == third);
            next[current] = following;
            next[third] = next[destination];
            next[destination] = first;

            if (move % Scouts.MOVES_PER_LANDMARK == 0) {
                scouts.plant(current);
            }
            scouts.notice(first, second, third, following);
            scouts.step(next);
            current = following;
        }
        return next;
    }

    private static int[] circle(int[] labels, int cups) {
        int[] next = new int[cups + 1];
        int last = labels[0];
        for (int i = 1; i < cups; i++) {
            int cup = i < labels.length ? labels[i] : i + 1;
            next[last] = cup;
            last = cup;
        }
        next[last] = labels[0];
        return next;
    }
}
