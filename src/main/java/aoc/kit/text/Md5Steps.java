package aoc.kit.text;

import java.util.stream.IntStream;

/**
 * The 64 steps by which MD5 mixes a block of 16 words into a state of 4 (RFC 1321), for one message or for many lanes.
 *
 * <p>Each round has two loops that take one step in every lane: one for a word that all lanes share, which is part of
 * the constant, and one for a word that differs. The JIT turns such a loop into vector
 * instructions only while its body is small and has no branch, so do not merge them.
 */
final class Md5Steps {
    static final int COUNT = 64;
    static final int STATE_WORDS = 4;
    static final int BLOCK_WORDS = 16;

    private static final int[] START = {0x67452301, 0xefcdab89, 0x98badcfe, 0x10325476};
    private static final int[] ROTATIONS = {7, 12, 17, 22, 5, 9, 14, 20, 4, 11, 16, 23, 6, 10, 15, 21};
    private static final int[] SINES = IntStream.rangeClosed(1, COUNT)
            .map(n -> (int) (long) (Math.abs(StrictMath.sin(n)) * 0x1p32))
            .toArray();

    private Md5Steps() {}

    /** The state before the first block. */
    static int[] start() {
        return START.clone();
    }

    /** The state after a block. */
    static int[] after(int[] state, int[] block) {
        int a = state[0];
        int b = state[1];
        int c = state[2];
        int d = state[3];
        for (int step = 0; step < COUNT; step++) {
            int sum = a + SINES[step] + block[wordOf(step)] + mix(step, b, c, d);
            a = d;
            d = c;
            c = b;
            b += Integer.rotateLeft(sum, rotationOf(step));
        }
        return new int[] {state[0] + a, state[1] + b, state[2] + c, state[3] + d};
    }

    /** Takes one of the first 16 steps in one state. */
    static void takeEarly(int step, int[] state, int[] block) {
        int b = state[1 - step & 3];
        int sum = state[-step & 3] + SINES[step] + block[step] + mix(step, b, state[2 - step & 3], state[3 - step & 3]);
        state[-step & 3] = b + Integer.rotateLeft(sum, rotationOf(step));
    }

    /** Takes a step in each lane. Word w of its block is {@code shared[w]}, plus {@code own[w][lane]} if that row exists. */
    static void take(int step, int lanes, int[][] state, int[] shared, int[][] own) {
        int[] a = state[-step & 3];
        int[] b = state[1 - step & 3];
        int[] c = state[2 - step & 3];
        int[] d = state[3 - step & 3];
        int[] word = own[wordOf(step)];
        int constant = SINES[step] + shared[wordOf(step)];
        int rotation = rotationOf(step);
        if (word == null) {
            switch (step / BLOCK_WORDS) {
                case 0 -> round1(lanes, a, b, c, d, constant, rotation);
                case 1 -> round2(lanes, a, b, c, d, constant, rotation);
                case 2 -> round3(lanes, a, b, c, d, constant, rotation);
                default -> round4(lanes, a, b, c, d, constant, rotation);
            }
            return;
        }
        switch (step / BLOCK_WORDS) {
            case 0 -> round1(lanes, a, b, c, d, word, constant, rotation);
            case 1 -> round2(lanes, a, b, c, d, word, constant, rotation);
            case 2 -> round3(lanes, a, b, c, d, word, constant, rotation);
            default -> round4(lanes, a, b, c, d, word, constant, rotation);
        }
    }

    private static void round1(int lanes, int[] a, int[] b, int[] c, int[] d, int constant, int by) {
        for (int i = 0; i < lanes; i++) {
            a[i] = b[i] + rotate(a[i] + constant + choose(b[i], c[i], d[i]), by);
        }
    }

    private static void round1(int lanes, int[] a, int[] b, int[] c, int[] d, int[] word, int constant, int by) {
        for (int i = 0; i < lanes; i++) {
            a[i] = b[i] + rotate(a[i] + word[i] + constant + choose(b[i], c[i], d[i]), by);
        }
    }

    private static void round2(int lanes, int[] a, int[] b, int[] c, int[] d, int constant, int by) {
        for (int i = 0; i < lanes; i++) {
            a[i] = b[i] + rotate(a[i] + constant + choose(d[i], b[i], c[i]), by);
        }
    }

    private static void round2(int lanes, int[] a, int[] b, int[] c, int[] d, int[] word, int constant, int by) {
        for (int i = 0; i < lanes; i++) {
            a[i] = b[i] + rotate(a[i] + word[i] + constant + choose(d[i], b[i], c[i]), by);
        }
    }

    private static void round3(int lanes, int[] a, int[] b, int[] c, int[] d, int constant, int by) {
        for (int i = 0; i < lanes; i++) {
            a[i] = b[i] + rotate(a[i] + constant + (b[i] ^ c[i] ^ d[i]), by);
        }
    }

    private static void round3(int lanes, int[] a, int[] b, int[] c, int[] d, int[] word, int constant, int by) {
        for (int i = 0; i < lanes; i++) {
            a[i] = b[i] + rotate(a[i] + word[i] + constant + (b[i] ^ c[i] ^ d[i]), by);
        }
    }

    private static void round4(int lanes, int[] a, int[] b, int[] c, int[] d, int constant, int by) {
        for (int i = 0; i < lanes; i++) {
            a[i] = b[i] + rotate(a[i] + constant + (c[i] ^ (b[i] | ~d[i])), by);
        }
    }

    private static void round4(int lanes, int[] a, int[] b, int[] c, int[] d, int[] word, int constant, int by) {
        for (int i = 0; i < lanes; i++) {
            a[i] = b[i] + rotate(a[i] + word[i] + constant + (c[i] ^ (b[i] | ~d[i])), by);
        }
    }

    /** Rotates left by 1 to 31. The halves are added, or the JIT would see a rotation, which AVX2 lacks. */
    private static int rotate(int value, int by) {
        return (value << by) + (value >>> Integer.SIZE - by);
    }

    private static int choose(int mask, int whereSet, int whereClear) {
        return whereClear ^ (mask & (whereSet ^ whereClear));
    }

    private static int mix(int step, int b, int c, int d) {
        return switch (step / BLOCK_WORDS) {
            case 0 -> choose(b, c, d);
            case 1 -> choose(d, b, c);
            case 2 -> b ^ c ^ d;
            default -> c ^ (b | ~d);
        };
    }

    private static int wordOf(int step) {
        return switch (step / BLOCK_WORDS) {
            case 0 -> step;
            case 1 -> 5 * step + 1 & 15;
            case 2 -> 3 * step + 5 & 15;
            default -> 7 * step & 15;
        };
    }

    private static int rotationOf(int step) {
        return ROTATIONS[step / BLOCK_WORDS * 4 + step % 4];
    }
}
