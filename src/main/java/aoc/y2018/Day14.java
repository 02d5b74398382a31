package aoc.y2018;

import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * Two elves hop along a scoreboard and append the sum of their scores: gives the ten scores after so many, and where a
 * run of digits first appears.
 *
 * <p>An elf that wraps round lands on one of the first ten recipes, and the hops from all of these lead to recipe 23.
 * From there on both elves follow one trail. Only its scores are kept, side by side, so that until an elf wraps again the
 * rounds just add two stretches of an array. The rest of the board is searched batch by batch and dropped. O(recipes).
 *
 * <p>The param {@code limit} is the number of recipes after which either part gives up.
 */
@Title("Chocolate Charts")
public final class Day14 implements Solution<Day14.Order> {
    private static final int SCORES_WANTED = 10;
    private static final int MOST_RECIPES = 500_000_000;

    /** The input's digits, with any leading zero, and the limit on recipes. */
    public record Order(String digits, int limit) {}

    @Override
    public Order parse(Input input) {
        String digits = input.parseLine(line -> line.nextRun("0123456789"));
        if (digits.length() > SCORES_WANTED) {
            throw input.errorAt(SCORES_WANTED, "expected at most " + SCORES_WANTED + " digits");
        }
        return new Order(digits, input.param("limit", MOST_RECIPES, 1, MOST_RECIPES));
    }

    @Override
    public String part1(Order order) {
        long skipped = Long.parseLong(order.digits);
        if (skipped > order.limit) {
            throw InputException.tooLarge("at most " + order.limit + " recipes can be skipped");
        }
        Scoreboard board = new Scoreboard();
        while (board.length < skipped + SCORES_WANTED) {
            board.cook();
        }
        int start = (int) skipped - board.recentStart();
        return board.recent().substring(start, start + SCORES_WANTED);
    }

    @Override
    public Integer part2(Order order) {
        Scoreboard board = new Scoreboard();
        while (board.length <= order.limit) {
            board.cook();
            int found = board.recent().indexOf(order.digits);
            if (found >= 0) {
                return board.recentStart() + found;
            }
        }
        throw InputException.noAnswer(order.digits + " is not among the first " + order.limit + " recipes");
    }

    private static final class Scoreboard {
        private static final int BATCH = 8192;
        private static final int TRAIL_START = 23;
        private static final int GREATEST_SUM = 18;

        /** The look-ups that a batch makes before the trail follows it, so that the trail seldom catches up. */
        private static final int HEAD_START = 64;

        private static final VarHandle TWO_BYTES =
                MethodHandles.byteArrayViewVarHandle(char[].class, ByteOrder.LITTLE_ENDIAN);
        private static final VarHandle FOUR_BYTES =
                MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);

        /** For two sums, a byte each: their digits as text in the low half, and how many there are in the high half. */
        private static final long[] SPELLINGS = spellings();

        /** The latest batch as text, after enough older scores for a run that spans two batches. */
        private final byte[] recent = new byte[SCORES_WANTED + 2 * BATCH];

        private int recentSize = 2;
        private int length = 2;

        /** The scores of the recipes before the trail, then those on it. An elf is an index of this array. */
        private byte[] trail = new byte[4 * BATCH];

        private int trailSize;
        private int nextOnTrail;
        private int first;
        private int second = 1;

        Scoreboard() {
            recent[0] = '3';
            recent[1] = '7';
            extendTrail();
        }

        String recent() {
            return new String(recent, 0, recentSize, StandardCharsets.ISO_8859_1);
        }

        int recentStart() {
            return length - recentSize;
        }

        /** Plays one round or more. Only in the last of them may an elf do other than step along the trail. */
        void cook() {
            if (trailSize + recent.length > trail.length) {
                trail = Arrays.copyOf(trail, 2 * trail.length);
            }
            int kept = Math.min(recentSize, SCORES_WANTED);
            System.arraycopy(recent, recentSize - kept, recent, 0, kept);
            int rounds =
                    Math.min(first, second) < TRAIL_START ? 1 : Math.min(BATCH, trailSize - Math.max(first, second));
            recentSize = appendSums(kept, rounds);
            length += recentSize - kept;
            extendTrail();
            first = hop(first + rounds - 1);
            second = hop(second + rounds - 1);
        }

        /**
         * Plays two rounds with each look-up, as a branch on the number of digits could not be predicted. Each hop along
         * the trail waits for the one before, so most hops are made here too, where the sums fill the wait.
         */
        private int appendSums(int start, int rounds) {
            byte[] scores = trail;
            byte[] text = recent;
            int size = start;
            int origin = length - start;
            int at = nextOnTrail - origin;
            int end = trailSize;
            for (int i = 0; i < rounds / 2; i++) {
                int sums = (char) TWO_BYTES.get(scores, first + 2 * i) + (char) TWO_BYTES.get(scores, second + 2 * i);
                long spelling = SPELLINGS[sums];
                FOUR_BYTES.set(text, size, (int) spelling);
                size += (int) (spelling >>> Integer.SIZE);
                if (i >= HEAD_START && i % 2 == 0 && at < size) {
                    int score = text[at] - '0';
                    scores[end++] = (byte) score;
                    at += 1 + score;
                }
            }
            trailSize = end;
            nextOnTrail = origin + at;
            if (rounds % 2 == 1) {
                int sum = scores[first + rounds - 1] + scores[second + rounds - 1];
                if (sum >= 10) {
                    text[size++] = '1';
                }
                text[size++] = (byte) ('0' + sum % 10);
            }
            return size;
        }

        private static long[] spellings() {
            long[] spellings = new long[(GREATEST_SUM + 1) << Byte.SIZE];
            for (int earlier = 0; earlier <= GREATEST_SUM; earlier++) {
                for (int later = 0; later <= GREATEST_SUM; later++) {
                    byte[] digits = Integer.toString(earlier)
                            .concat(Integer.toString(later))
                            .getBytes(StandardCharsets.ISO_8859_1);
                    int text = (int) FOUR_BYTES.get(Arrays.copyOf(digits, Integer.BYTES), 0);
                    spellings[later << Byte.SIZE | earlier] = (long) digits.length << Integer.SIZE | text;
                }
            }
            return spellings;
        }

        private void extendTrail() {
            int size = trailSize;
            int at = nextOnTrail - recentStart();
            while (size < TRAIL_START && at < recentSize) {
                trail[size++] = (byte) (recent[at++] - '0');
            }
            byte[] scores = trail;
            for (int end = recentSize; at < end; at += recent[at] + (1 - '0')) {
                scores[size++] = (byte) (recent[at] - '0');
            }
            trailSize = size;
            nextOnTrail = recentStart() + at;
        }

        private int hop(int elf) {
            if (elf < TRAIL_START) {
                return (elf + 1 + trail[elf]) % length;
            }
            return elf + 1 < trailSize ? elf + 1 : nextOnTrail % length;
        }
    }
}
