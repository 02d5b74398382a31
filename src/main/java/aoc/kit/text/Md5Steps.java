package aoc.kit.text;

import java.util.stream.IntStream;

/** The 64 steps by which MD5 mixes a block of 16 words into a state of 4, for one message or for many lanes. */
final class Md5Steps {
    static final int COUNT = 64;
    static final int STATE_WORDS = 4;
    static final int BLOCK_WORDS = 16;

    private static final Md5Round[] ROUNDS = Md5Round.values();
    private static final int[] START = {0x67452301, 0xefcdab89, 0x98badcfe, 0x10325476};
    private static final int[] ROTATIONS = {7, 12, 17, 22, 5, 9, 14, 20, 4, 11, 16, 23, 6, 10, 15, 21};
    private static final int[] SINES = IntStream.rangeClosed(1, COUNT)
            .map(n -> (int) (long) (Math.abs(StrictMath.sin(n)) * 0x1p32))
            .toArray();
    private static final int[] WORDS =
            IntStream.range(0, COUNT).map(Md5Steps::wordOf).toArray();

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
            int sum = a + SINES[step] + block[WORDS[step]] + mix(step, b, c, d);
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
        int[] word = own[WORDS[step]];
        int constant = SINES[step] + shared[WORDS[step]];
        Md5Round round = ROUNDS[step / BLOCK_WORDS];
        if (word == null) {
            round.step(lanes, a, b, c, d, constant, rotationOf(step));
        } else {
            round.step(lanes, a, b, c, d, word, constant, rotationOf(step));
        }
    }

    private static int mix(int step, int b, int c, int d) {
        return switch (step / BLOCK_WORDS) {
            case 0 -> Md5Round.choose(b, c, d);
            case 1 -> Md5Round.choose(d, b, c);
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
        return ROTATIONS[step >> 4 << 2 | step & 3];
    }
}
