package aoc.y2017;

import aoc.api.Cursor;
import aoc.api.Input;
import aoc.api.Solution;
import aoc.api.Title;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Finds the order of a line of programs after one dance of spins and swaps, and after a billion.
 *
 * <p>Spins and exchanges move places whatever the names, and partner moves swap names whatever the places. So a dance
 * is two independent permutations, and repeated squaring raises each to any power. O(moves + log dances).
 *
 * <p>Params: {@code programs} and {@code dances}. Moves of all three kinds that keep to the first five programs are
 * taken for an example with five.
 */
@Title("Permutation Promenade")
public final class Day16 implements Solution<Day16.Dance> {
    private static final int PROGRAMS = 16;
    private static final int EXAMPLE_PROGRAMS = 5;

    /** For each place, where its program comes from; for each name, what it becomes; and the dances of part 2. */
    public record Dance(int[] places, int[] names, long repeats) {}

    private record Move(char kind, int a, int b) {}

    @Override
    public Dance parse(Input input) {
        int most = input.param("programs", PROGRAMS, 1, 26);
        List<Move> moves = input.parseLine(line -> line.nextList(",", cursor -> move(cursor, most)));
        boolean example = !input.hasParam("programs") && isExample(moves);
        if (example) {
            input.note("the moves keep to five programs, so programs is taken as 5; set it with --param programs=N");
        }
        int count = example ? EXAMPLE_PROGRAMS : most;
        int[] ring = IntStream.range(0, count).toArray();
        int[] formerNames = ring.clone();
        int front = 0;
        for (Move move : moves) {
            switch (move.kind) {
                case 's' -> front = (front + count - move.a) % count;
                case 'x' -> swap(ring, (front + move.a) % count, (front + move.b) % count);
                default -> swap(formerNames, move.a, move.b);
            }
        }
        int[] places = new int[count];
        int[] names = new int[count];
        for (int i = 0; i < count; i++) {
            places[i] = ring[(front + i) % count];
            names[formerNames[i]] = i;
        }
        return new Dance(places, names, input.param("dances", 1_000_000_000L, 0, Long.MAX_VALUE));
    }

    private static Move move(Cursor cursor, int programs) {
        char last = (char) ('a' + programs - 1);
        return switch (cursor.nextOf("sxp")) {
            case 0 -> new Move('s', cursor.nextInt(0, programs), 0);
            case 1 ->
                new Move(
                        'x', cursor.nextInt(0, programs - 1), cursor.expect('/').nextInt(0, programs - 1));
            default ->
                new Move('p', cursor.nextBetween('a', last), cursor.expect('/').nextBetween('a', last));
        };
    }

    private static boolean isExample(List<Move> moves) {
        return moves.stream().allMatch(move -> Math.max(move.a, move.b) < EXAMPLE_PROGRAMS)
                && moves.stream().map(Move::kind).distinct().count() == 3;
    }

    @Override
    public String part1(Dance dance) {
        return orderAfter(dance, 1);
    }

    @Override
    public String part2(Dance dance) {
        return orderAfter(dance, dance.repeats);
    }

    private static String orderAfter(Dance dance, long dances) {
        StringBuilder order = new StringBuilder();
        for (int name : compose(power(dance.names, dances), power(dance.places, dances))) {
            order.append((char) ('a' + name));
        }
        return order.toString();
    }

    private static int[] power(int[] permutation, long exponent) {
        if (exponent == 0) {
            return IntStream.range(0, permutation.length).toArray();
        }
        int[] even = power(compose(permutation, permutation), exponent / 2);
        return exponent % 2 == 0 ? even : compose(even, permutation);
    }

    private static int[] compose(int[] outer, int[] inner) {
        return Arrays.stream(inner).map(i -> outer[i]).toArray();
    }

    private static void swap(int[] values, int i, int j) {
        int first = values[i];
        values[i] = values[j];
        values[j] = first;
    }
}
