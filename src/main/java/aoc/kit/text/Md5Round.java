package aoc.kit.text;

/**
 * The four rounds of MD5, as loops that take one step in every lane. Each has a loop for a word that all lanes share,
 * which is then part of the constant, and one for a word that differs.
 *
 * <p>The JIT turns such a loop into vector instructions only while its body is small and has no branch, so do not merge
 * them. Being virtual also keeps them from being inlined, and so compiled all over again.
 */
enum Md5Round {
    FIRST {
        @Override
        void step(int lanes, int[] a, int[] b, int[] c, int[] d, int constant, int by) {
            for (int i = 0; i < lanes; i++) {
                a[i] = b[i] + rotate(a[i] + constant + choose(b[i], c[i], d[i]), by);
            }
        }

        @Override
        void step(int lanes, int[] a, int[] b, int[] c, int[] d, int[] word, int constant, int by) {
            for (int i = 0; i < lanes; i++) {
                a[i] = b[i] + rotate(a[i] + word[i] + constant + choose(b[i], c[i], d[i]), by);
            }
        }
    },
    SECOND {
        @Override
        void step(int lanes, int[] a, int[] b, int[] c, int[] d, int constant, int by) {
            for (int i = 0; i < lanes; i++) {
                a[i] = b[i] + rotate(a[i] + constant + choose(d[i], b[i], c[i]), by);
            }
        }

        @Override
        void step(int lanes, int[] a, int[] b, int[] c, int[] d, int[] word, int constant, int by) {
            for (int i = 0; i < lanes; i++) {
                a[i] = b[i] + rotate(a[i] + word[i] + constant + choose(d[i], b[i], c[i]), by);
            }
        }
    },
    THIRD {
        @Override
        void step(int lanes, int[] a, int[] b, int[] c, int[] d, int constant, int by) {
            for (int i = 0; i < lanes; i++) {
                a[i] = b[i] + rotate(a[i] + constant + (b[i] ^ c[i] ^ d[i]), by);
            }
        }

        @Override
        void step(int lanes, int[] a, int[] b, int[] c, int[] d, int[] word, int constant, int by) {
            for (int i = 0; i < lanes; i++) {
                a[i] = b[i] + rotate(a[i] + word[i] + constant + (b[i] ^ c[i] ^ d[i]), by);
            }
        }
    },
    FOURTH {
        @Override
        void step(int lanes, int[] a, int[] b, int[] c, int[] d, int constant, int by) {
            for (int i = 0; i < lanes; i++) {
                a[i] = b[i] + rotate(a[i] + constant + (c[i] ^ (b[i] | ~d[i])), by);
            }
        }

        @Override
        void step(int lanes, int[] a, int[] b, int[] c, int[] d, int[] word, int constant, int by) {
            for (int i = 0; i < lanes; i++) {
                a[i] = b[i] + rotate(a[i] + word[i] + constant + (c[i] ^ (b[i] | ~d[i])), by);
            }
        }
    };

    abstract void step(int lanes, int[] a, int[] b, int[] c, int[] d, int constant, int by);

    abstract void step(int lanes, int[] a, int[] b, int[] c, int[] d, int[] word, int constant, int by);

    static int choose(int mask, int whereSet, int whereClear) {
        return whereClear ^ (mask & (whereSet ^ whereClear));
    }

    /** Rotates left by 1 to 31. The halves are added, or the JIT would see a rotation, which AVX2 lacks. */
    private static int rotate(int value, int by) {
        return (value << by) + (value >>> Integer.SIZE - by);
    }
}
