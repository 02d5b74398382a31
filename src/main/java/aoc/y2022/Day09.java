package aoc.y2022;

import aoc.api.Cursor;
import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * Counts the positions that the tail of a rope visits while its head is dragged about.
 *
 * <p>A knot's moves depend only on the moves of the knot before it. So the rope is solved a knot at a time, by a
 * machine that turns one list of moves into the next. Its state is the slack: on which of nine squares the leader
 * stands, seen from the follower. Steps on which a knot stays put are left out, so each list is shorter than the last.
 *
 * <pre>
 *   leader     R     R     U     U        6 7 8
 *   slack   4     5     5     8     7     3 4 5     a slack or a move, as a number
 *   follower         R           UR       0 1 2
 * </pre>
 *
 * <p>Three steps in one direction put a knot in line behind its leader, so early in a long motion the whole rope is
 * taut. The rest of that motion is a <em>stride</em>: one entry in the list, which every knot hands on unchanged.
 *
 * <p>A compact trail is marked on a bitmap, in O(n) for n motions. Any other is counted as straight stretches less
 * their crossings, in O(n log n) however far it goes. The limits are 2,147,483,647 steps a motion, 50 million moves
 * and 4 million stretches.
 */
@Title("Rope Bridge")
public final class Day09 implements Solution<Day09.Trail> {
    private static final int STILL = 4;
    private static final int STRIDE = 9;
    private static final int STEPS_UNTIL_TAUT = 32;
    private static final int MOST_MOVES = 50_000_000;
    private static final int MOST_STRETCHES = 4_000_000;
    private static final int BITMAP_SQUARES_A_MOVE = 1024;

    private static final int[] DX = {-1, 0, 1, -1, 0, 1, -1, 0, 1, 0};
    private static final int[] DY = {-1, -1, -1, 0, 0, 0, 1, 1, 1, 0};

    /** The machine's tables hold a field for each slack, and a slack is kept as the shift that selects its field. */
    private static final int FIELD_BITS = 6;

    /** By the leader's move: the slack after it. */
    private final long[] slackAfter = new long[STRIDE + 1];

    /** By the leader's move: the follower's. */
    private final long[] response = new long[STRIDE + 1];

    /** Builds the machine from the rule that a knot follows. */
    public Day09() {
        for (int move = 0; move <= STRIDE; move++) {
            for (int slack = 0; slack < 9; slack++) {
                int x = DX[slack] + DX[move];
                int y = DY[slack] + DY[move];
                boolean touching = Math.abs(x) < 2 && Math.abs(y) < 2;
                int pullX = touching ? 0 : Integer.signum(x);
                int pullY = touching ? 0 : Integer.signum(y);
                slackAfter[move] |= (long) FIELD_BITS * square(x - pullX, y - pullY) << FIELD_BITS * slack;
                response[move] |= (long) (move == STRIDE ? STRIDE : square(pullX, pullY)) << FIELD_BITS * slack;
            }
        }
    }

    private static int square(int x, int y) {
        return STILL + x + 3 * y;
    }

    /** One knot's first {@code length} moves, and what each stride among them stands for. */
    public record Trail(byte[] moves, int length, List<Stride> strides) {}

    /** The part of a motion that the rope makes while taut. */
    public record Stride(int move, int steps) {}

    @Override
    public Trail parse(Input input) {
        byte[] headings = new byte[256];
        headings['L'] = (byte) square(-1, 0);
        headings['R'] = (byte) square(1, 0);
        headings['D'] = (byte) square(0, -1);
        headings['U'] = (byte) square(0, 1);
        byte[] moves = new byte[1 << 14];
        int length = 0;
        List<Stride> strides = new ArrayList<>();
        Cursor cursor = input.cursor();
        do {
            byte move = headings[cursor.peek()];
            if (move == 0) {
                throw cursor.expected("one of 'LRUD'");
            }
            cursor.next();
            int steps = cursor.expect(' ').nextInt(0, Integer.MAX_VALUE);
            if (length + STEPS_UNTIL_TAUT >= moves.length) {
                moves = grown(moves);
            }
            // Filling a fixed length is quicker than a loop whose end cannot be predicted.
            Arrays.fill(moves, length, length + STEPS_UNTIL_TAUT, move);
            length += Math.min(steps, STEPS_UNTIL_TAUT);
            if (steps > STEPS_UNTIL_TAUT) {
                moves[length++] = STRIDE;
                strides.add(new Stride(move, steps - STEPS_UNTIL_TAUT));
            }
        } while (cursor.endLine().hasNext());
        return new Trail(moves, length, strides);
    }

    private static byte[] grown(byte[] moves) {
        if (moves.length == MOST_MOVES) {
            throw InputException.tooLarge("the head may make " + MOST_MOVES + " moves, counting 33 at most a motion");
        }
        return Arrays.copyOf(moves, Math.min(2 * moves.length, MOST_MOVES));
    }

    @Override
    public Long part1(Trail head) {
        return positionsOfTail(head, 2);
    }

    @Override
    public Long part2(Trail head) {
        return positionsOfTail(head, 10);
    }

    private long positionsOfTail(Trail head, int knots) {
        Trail trail = head;
        for (int knot = 1; knot < knots; knot++) {
            trail = follow(trail);
        }
        return trail.strides.isEmpty() ? countOnBitmap(trail) : countByStretches(trail);
    }

    /** The trail of the next knot, written over its leader's. */
    Trail follow(Trail leader) {
        byte[] moves = leader.moves;
        int length = 0;
        long slack = FIELD_BITS * STILL;
        for (int i = 0; i < leader.length; i++) {
            int move = moves[i];
            int answer = (int) (response[move] >>> slack) & 15;
            // A shift reads only the low six bits of its distance, so the higher fields need no masking.
            slack = slackAfter[move] >>> slack;
            moves[length] = (byte) answer;
            length += -(answer ^ STILL) >>> 31;
        }
        return new Trail(moves, length, leader.strides);
    }

    private static long countOnBitmap(Trail trail) {
        int left = 0;
        int right = 0;
        int bottom = 0;
        int top = 0;
        for (int i = 0, x = 0, y = 0; i < trail.length; i++) {
            x += DX[trail.moves[i]];
            y += DY[trail.moves[i]];
            left = Math.min(left, x);
            right = Math.max(right, x);
            bottom = Math.min(bottom, y);
            top = Math.max(top, y);
        }
        int width = right - left + 1;
        long area = width * (top - bottom + 1L);
        if (area > Math.min(1 << 30, BITMAP_SQUARES_A_MOVE * (trail.length + 1L))) {
            return countByStretches(trail);
        }
        return mark(trail, new long[(int) (area >> 6) + 1], width, -bottom * width - left);
    }

    private static int mark(Trail trail, long[] visited, int width, int start) {
        int count = 1;
        visited[start >> 6] = 1L << start;
        for (int i = 0, at = start; i < trail.length; i++) {
            at += DX[trail.moves[i]] + DY[trail.moves[i]] * width;
            count += (int) (~visited[at >> 6] >>> at) & 1;
            visited[at >> 6] |= 1L << at;
        }
        return count;
    }

    /** The squares {@code from} to {@code to}, both included, of one row or column. */
    private record Stretch(long line, long from, long to) {}

    private static long countByStretches(Trail trail) {
        List<Stretch> rows = new ArrayList<>(List.of(new Stretch(0, 0, 0)));
        List<Stretch> columns = new ArrayList<>();
        long x = 0;
        long y = 0;
        for (int i = 0, strides = 0; i < trail.length; ) {
            int move = trail.moves[i];
            long steps = 0;
            // A taut rope has just moved in the direction of its stride, so a stride never begins a stretch.
            do {
                steps += trail.moves[i++] == STRIDE ? trail.strides.get(strides++).steps : 1;
            } while (DX[move] * DY[move] == 0
                    && i < trail.length
                    && (trail.moves[i] == move || trail.moves[i] == STRIDE));
            long firstX = x + DX[move];
            long firstY = y + DY[move];
            x += DX[move] * steps;
            y += DY[move] * steps;
            if (firstY == y) {
                rows.add(new Stretch(y, Math.min(firstX, x), Math.max(firstX, x)));
            } else {
                columns.add(new Stretch(x, Math.min(firstY, y), Math.max(firstY, y)));
            }
            if (rows.size() + columns.size() > MOST_STRETCHES) {
                throw InputException.tooLarge("a far-flung trail may have " + MOST_STRETCHES + " straight stretches");
            }
        }
        rows = merged(rows);
        columns = merged(columns);
        return squares(rows) + squares(columns) - crossings(rows, columns);
    }

    /** The same squares in stretches that do not overlap, sorted by line. */
    private static List<Stretch> merged(List<Stretch> stretches) {
        stretches.sort(Comparator.comparingLong(Stretch::line).thenComparingLong(Stretch::from));
        List<Stretch> merged = new ArrayList<>();
        for (Stretch next : stretches) {
            Stretch last = merged.isEmpty() ? null : merged.get(merged.size() - 1);
            if (last == null || last.line != next.line || last.to < next.from) {
                merged.add(next);
            } else if (last.to < next.to) {
                merged.set(merged.size() - 1, new Stretch(last.line, last.from, next.to));
            }
        }
        return merged;
    }

    private static long squares(List<Stretch> stretches) {
        long squares = 0;
        for (Stretch stretch : stretches) {
            squares += stretch.to - stretch.from + 1;
        }
        return squares;
    }

    /** Sweeps from left to right, keeping count of the rows' stretches that the sweep is within. */
    private static long crossings(List<Stretch> rows, List<Stretch> columns) {
        List<Stretch> starts = new ArrayList<>(rows);
        List<Stretch> ends = new ArrayList<>(rows);
        starts.sort(Comparator.comparingLong(Stretch::from));
        ends.sort(Comparator.comparingLong(Stretch::to));
        OpenRows open = new OpenRows(rows);
        long crossings = 0;
        int started = 0;
        int ended = 0;
        for (Stretch column : columns) {
            while (started < starts.size() && starts.get(started).from <= column.line) {
                open.add(starts.get(started++).line, 1);
            }
            while (ended < ends.size() && ends.get(ended).to < column.line) {
                open.add(ends.get(ended++).line, -1);
            }
            crossings += open.below(column.to + 1) - open.below(column.from);
        }
        return crossings;
    }

    /** A Fenwick tree over the rows that have a stretch. */
    private static final class OpenRows {
        private final long[] lines;
        private final int[] sums;

        OpenRows(List<Stretch> sorted) {
            long[] distinct = new long[sorted.size()];
            int count = 0;
            for (Stretch row : sorted) {
                if (count == 0 || distinct[count - 1] != row.line) {
                    distinct[count++] = row.line;
                }
            }
            lines = Arrays.copyOf(distinct, count);
            sums = new int[count + 1];
        }

        void add(long line, int change) {
            for (int i = rank(line) + 1; i < sums.length; i += i & -i) {
                sums[i] += change;
            }
        }

        int below(long line) {
            int sum = 0;
            for (int i = rank(line); i > 0; i &= i - 1) {
                sum += sums[i];
            }
            return sum;
        }

        private int rank(long line) {
            int found = Arrays.binarySearch(lines, line);
            return found < 0 ? ~found : found;
        }
    }
}
