package aoc.y2022;

import aoc.kit.collect.IntList;
import java.util.Arrays;
import java.util.BitSet;

/**
 * The steps of a rope's tail, and the number of positions that they visit. A trail that stays within a small box is
 * marked square by square. Any other may be billions of squares long, and is counted as straight {@link Stretches}.
 */
final class RopeTrail {
    private static final int MOST_SQUARES_A_STEP = 1024;
    private static final int MOST_SQUARES = 1 << 30;

    /** Stands among the steps for the next of {@link #repeats}. */
    private static final byte REPEAT = -1;

    /** Each step has {@code dx + 1} in its lowest two bits, and {@code dy + 1} above them. */
    private byte[] steps = new byte[1 << 12];

    private int length;
    private final IntList repeats = new IntList();

    /** Adds a step of at most one square on each axis. */
    void step(int dx, int dy) {
        add(dx + 1 | dy + 1 << 2);
    }

    /** Adds the last step, which must not be diagonal, so many more times. */
    void repeatLastStep(int times) {
        add(REPEAT);
        repeats.add(times);
    }

    private void add(int step) {
        if (length == steps.length) {
            steps = Arrays.copyOf(steps, 2 * length);
        }
        steps[length++] = (byte) step;
    }

    private int dx(int i) {
        return (steps[i] & 3) - 1;
    }

    private int dy(int i) {
        return (steps[i] >> 2) - 1;
    }

    /** The number of different positions, the start included. */
    long positions() {
        if (!repeats.isEmpty()) {
            return countStretches();
        }
        int left = 0;
        int right = 0;
        int top = 0;
        int bottom = 0;
        for (int i = 0, x = 0, y = 0; i < length; i++) {
            x += dx(i);
            y += dy(i);
            left = Math.min(left, x);
            right = Math.max(right, x);
            top = Math.min(top, y);
            bottom = Math.max(bottom, y);
        }
        int width = right - left + 1;
        long area = width * (bottom - top + 1L);
        boolean small = area <= Math.min(MOST_SQUARES, MOST_SQUARES_A_STEP * (length + 1L));
        return small ? markSquares(new BitSet((int) area), width, -top * width - left) : countStretches();
    }

    private int markSquares(BitSet visited, int width, int start) {
        visited.set(start);
        for (int i = 0, square = start; i < length; i++) {
            square += dx(i) + dy(i) * width;
            visited.set(square);
        }
        return visited.cardinality();
    }

    private long countStretches() {
        Stretches stretches = new Stretches();
        long x = 0;
        long y = 0;
        stretches.add(x, y, x, y);
        for (int i = 0, repeat = 0; i < length; ) {
            int step = steps[i];
            int dx = dx(i);
            int dy = dy(i);
            long count = 0;
            do {
                count += steps[i++] == REPEAT ? repeats.get(repeat++) : 1;
            } while (dx * dy == 0 && i < length && (steps[i] == step || steps[i] == REPEAT));
            stretches.add(x + dx, y + dy, x + dx * count, y + dy * count);
            x += dx * count;
            y += dy * count;
        }
        return stretches.squares();
    }
}
