package aoc.kit.text;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * A text for {@link Md5} that may be extended in many ways, as a path is in a search. It is immutable, and has hashed
 * its whole blocks of 64 bytes already, so a long one is as quick to hash as a short one.
 */
public final class Md5Message {
    private static final int BLOCK_BYTES = 64;

    /** The last block ends with an end mark and eight bytes of length. This much is left for text. */
    private static final int ROOM = BLOCK_BYTES - 9;

    private static final int END_MARK = 0x80;
    private static final Md5Message EMPTY =
            new Md5Message(new Head(null, null, Md5Steps.start()), new int[Md5Steps.BLOCK_WORDS], 0);

    /** The whole blocks, from the last back to the first, each with the state after it. */
    private record Head(Head before, int[] block, int[] state) {
        Head plus(int[] next) {
            return new Head(this, next, Md5Steps.after(state, next));
        }
    }

    private final Head head;
    private final int[] tail;
    private final int length;

    private Md5Message(Head head, int[] tail, int length) {
        this.head = head;
        this.tail = tail;
        this.length = length;
    }

    public static Md5Message of(String text) {
        return EMPTY.plus(text);
    }

    /** This message with a text after it. */
    public Md5Message plus(String text) {
        return plus(text.getBytes(StandardCharsets.UTF_8));
    }

    private Md5Message plus(byte[] bytes) {
        Head blocks = head;
        int[] block = tail.clone();
        int at = length % BLOCK_BYTES;
        for (byte next : bytes) {
            block[at / 4] |= inWord(Byte.toUnsignedInt(next), at);
            if (++at == BLOCK_BYTES) {
                blocks = blocks.plus(block);
                block = new int[Md5Steps.BLOCK_WORDS];
                at = 0;
            }
        }
        return new Md5Message(blocks, block, Math.addExact(length, bytes.length));
    }

    /** A byte at its place in its word. */
    static int inWord(int value, int place) {
        return value << Byte.SIZE * (place & 3);
    }

    /** How many bytes of the text are in the block that {@link #lastBlock} gives. */
    int bytesInLastBlock() {
        return length % BLOCK_BYTES > ROOM ? 0 : length % BLOCK_BYTES;
    }

    /** Fills in the last block of the padded text, and gives the state before it, which must not be changed. */
    int[] lastBlock(int[] block) {
        int at = length % BLOCK_BYTES;
        int[] state = head.state;
        System.arraycopy(tail, 0, block, 0, Md5Steps.BLOCK_WORDS);
        block[at / 4] |= inWord(END_MARK, at);
        if (at > ROOM) {
            state = Md5Steps.after(state, block);
            Arrays.fill(block, 0);
        }
        long bits = (long) length * Byte.SIZE;
        block[14] = (int) bits;
        block[15] = (int) (bits >>> Integer.SIZE);
        return state;
    }

    int[] digest() {
        int[] block = new int[Md5Steps.BLOCK_WORDS];
        return Md5Steps.after(lastBlock(block), block);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Md5Message message && toString().equals(message.toString());
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(head.state) + Arrays.hashCode(tail);
    }

    /** The text. */
    @Override
    public String toString() {
        int index = length / BLOCK_BYTES;
        ByteBuffer bytes = ByteBuffer.allocate((index + 1) * BLOCK_BYTES).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asIntBuffer().put(index * Md5Steps.BLOCK_WORDS, tail);
        for (Head blocks = head; --index >= 0; blocks = blocks.before) {
            bytes.asIntBuffer().put(index * Md5Steps.BLOCK_WORDS, blocks.block);
        }
        return new String(bytes.array(), 0, length, StandardCharsets.UTF_8);
    }
}
