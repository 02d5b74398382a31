package aoc.y2017;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The ring of marks that days 10 and 14 twist.
 *
 * <p>The ring is a window that slides along a buffer and always starts at the current position. Marks that the position
 * passes are copied from the window's front to its back, those of a twist in reverse. So nothing wraps round or is
 * swapped in place, and marks move eight at a time.
 *
 * <pre>
 *   [0 1 2 3 4]             twist 3
 *    0 1 2[3 4 2 1 0]
 * </pre>
 */
final class Knot {
    static final int MARKS = 256;

    private static final int[] SUFFIX = {17, 31, 73, 47, 23};
    private static final int ROUNDS = 64;
    private static final int HASH_BYTES = 16;
    private static final VarHandle EIGHT_MARKS =
            MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.nativeOrder());

    /** A copy by eights may read this far before the window, and write this far beyond it. */
    private static final int MARGIN = Long.BYTES;

    private final byte[] buffer = new byte[32 * MARKS];
    private final int size;
    private int window = MARGIN;
    private int position;
    private int skip;

    /** A ring of at most {@link #MARKS} marks, in order. */
    Knot(int size) {
        this.size = size;
        for (int mark = 0; mark < size; mark++) {
            buffer[window + mark] = (byte) mark;
        }
    }

    /** The 16 bytes of the knot hash of ASCII text. */
    static byte[] hash(String text) {
        int[] lengths = IntStream.concat(text.chars(), Arrays.stream(SUFFIX)).toArray();
        Knot knot = new Knot(MARKS);
        for (int round = 0; round < ROUNDS; round++) {
            knot.round(lengths);
        }
        byte[] hash = new byte[HASH_BYTES];
        for (int i = 0; i < MARKS; i++) {
            hash[i / (MARKS / HASH_BYTES)] ^= (byte) knot.mark(i);
        }
        return hash;
    }

    /** Twists by each length, none of which may exceed the ring's size. */
    void round(int[] lengths) {
        for (int length : lengths) {
            if (window + 3 * size + MARGIN > buffer.length) {
                System.arraycopy(buffer, window, buffer, MARGIN, size);
                window = MARGIN;
            }
            passReversed(length);
            System.arraycopy(buffer, window, buffer, window + size, skip);
            window += skip;
            position = (position + length + skip) % size;
            skip = skip + 1 == size ? 0 : skip + 1;
        }
    }

    private void passReversed(int length) {
        int from = window + length - Long.BYTES;
        int to = window + size;
        for (int done = 0; done < length; done += Long.BYTES) {
            EIGHT_MARKS.set(buffer, to + done, Long.reverseBytes((long) EIGHT_MARKS.get(buffer, from - done)));
        }
        window += length;
    }

    int mark(int index) {
        return Byte.toUnsignedInt(buffer[window + Math.floorMod(index - position, size)]);
    }
}
