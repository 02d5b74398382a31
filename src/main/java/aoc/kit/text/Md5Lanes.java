package aoc.kit.text;

import static aoc.kit.text.Md5Steps.BLOCK_WORDS;
import static aoc.kit.text.Md5Steps.STATE_WORDS;

import aoc.kit.collect.IntList;
import java.util.Arrays;
import java.util.List;

/**
 * Hashes many messages side by side, one in each lane. Each word of the state and of the block is a row with an int for
 * each lane. What all the blocks share is kept apart, so a word that never differs needs no row.
 */
final class Md5Lanes {
    /** A lane for each ending of three digits. The five rows that a step reads then fit the fastest cache. */
    static final int MOST = 1000;

    /** Fewer are hashed one by one, lest the JIT learn that the loops are short and not worth vector instructions. */
    static final int FEWEST = 24;

    private static final int LANE_DIGITS = 3;
    private static final int HEX_WORDS = 8;

    /** The last three steps leave the first word of the state as it is. */
    private static final int STEPS_FOR_FIRST_WORD = Md5Steps.COUNT - 3;

    private final int lanes;
    private final int[][] state = new int[STATE_WORDS][];
    private final int[] shared = new int[BLOCK_WORDS];
    private final int[][] own = new int[BLOCK_WORDS][];

    /** The place in the block of the three digits that the rows now hold, or -1. */
    private int digitsAt = -1;

    private Md5Lanes(int lanes, int ownWords) {
        this.lanes = lanes;
        for (int word = 0; word < STATE_WORDS; word++) {
            state[word] = newRow();
        }
        for (int word = 0; word < ownWords; word++) {
            own[word] = newRow();
        }
    }

    /** Lanes for {@link #hashThousand} and {@link #searchThousand}. */
    static Md5Lanes forThousands() {
        return new Md5Lanes(MOST, 0);
    }

    /** Writes the digests of a range of messages. */
    static void hash(List<Md5Message> messages, int from, int count, int[] digests) {
        new Md5Lanes(count, BLOCK_WORDS).hash(messages, from, digests);
    }

    /** Replaces a range of digests by those of their hex, a number of times. Spare lanes keep the loops long. */
    static void rehash(int[] digests, int from, int count, int times) {
        new Md5Lanes(Math.max(FEWEST, count), HEX_WORDS).rehashRange(digests, from, count, times);
    }

    /** With its header a row fills whole cache lines, so rows made in turn are aligned alike. */
    private int[] newRow() {
        return new int[(lanes + 3 | 15) - 3];
    }

    private int[] ownRow(int word) {
        if (own[word] == null) {
            own[word] = newRow();
        }
        return own[word];
    }

    private void hash(List<Md5Message> messages, int from, int[] digests) {
        int[] block = new int[BLOCK_WORDS];
        for (int lane = 0; lane < lanes; lane++) {
            int[] before = messages.get(from + lane).lastBlock(block);
            for (int word = 0; word < STATE_WORDS; word++) {
                state[word][lane] = before[word];
                digests[(from + lane) * STATE_WORDS + word] = before[word];
            }
            for (int word = 0; word < BLOCK_WORDS; word++) {
                own[word][lane] = block[word];
            }
        }
        takeSteps(0, Md5Steps.COUNT);
        for (int word = 0; word < STATE_WORDS; word++) {
            for (int lane = 0; lane < lanes; lane++) {
                digests[(from + lane) * STATE_WORDS + word] += state[word][lane];
            }
        }
    }

    /** Whether the last three bytes of a message are in its last block, as the methods for thousands require. */
    static boolean canCountFrom(Md5Message first) {
        return first.bytesInLastBlock() >= LANE_DIGITS;
    }

    /** Of the thousand messages from one that ends in 000, writes the digests of a range, from an index on. */
    void hashThousand(Md5Message first, int fromLane, int toLane, int[] digests, int index) {
        int[] before = count(first, Md5Steps.COUNT);
        store(before, fromLane, toLane, digests, index);
    }

    /** Of the thousand messages from one that ends in 000, those whose digest's first word has no bit of a mask. */
    IntList searchThousand(Md5Message first, int mask) {
        int before = count(first, STEPS_FOR_FIRST_WORD)[0];
        IntList found = new IntList();
        for (int lane = nextClear(0, before, mask); lane < lanes; lane = nextClear(lane + 1, before, mask)) {
            found.add(lane);
        }
        return found;
    }

    private int nextClear(int from, int before, int mask) {
        int[] row = state[0];
        for (int lane = from; lane < lanes; lane++) {
            if ((row[lane] + before & mask) == 0) {
                return lane;
            }
        }
        return lanes;
    }

    /** Takes steps for a thousand messages, and gives the state before them. Until they differ, one stands for all. */
    private int[] count(Md5Message first, int steps) {
        int[] before = first.lastBlock(shared);
        placeDigits(first.bytesInLastBlock() - LANE_DIGITS);
        int[] common = before.clone();
        int alike = digitsAt / 4;
        for (int step = 0; step < alike; step++) {
            Md5Steps.takeEarly(step, common, shared);
        }
        fillState(common);
        takeSteps(alike, steps);
        return before;
    }

    /** Gives each lane what turns 000 into its own number. This serves until the numbers grow by a digit. */
    private void placeDigits(int at) {
        if (at == digitsAt) {
            return;
        }
        digitsAt = at;
        Arrays.fill(own, null);
        int[] hundreds = ownRow(at / 4);
        int[] tens = ownRow((at + 1) / 4);
        int[] ones = ownRow((at + 2) / 4);
        for (int lane = 0; lane < lanes; lane++) {
            hundreds[lane] += Md5Message.inWord(lane / 100, at);
            tens[lane] += Md5Message.inWord(lane / 10 % 10, at + 1);
            ones[lane] += Md5Message.inWord(lane % 10, at + 2);
        }
    }

    private void rehashRange(int[] digests, int from, int count, int times) {
        int[] start = Md5Message.of("0".repeat(4 * HEX_WORDS)).lastBlock(shared);
        for (int word = 0; word < STATE_WORDS; word++) {
            for (int lane = 0; lane < count; lane++) {
                state[word][lane] = digests[(from + lane) * STATE_WORDS + word] - start[word];
            }
        }
        for (int time = 0; time < times; time++) {
            rehashOnce(start);
        }
        store(start, 0, count, digests, from);
    }

    private void rehashOnce(int[] start) {
        for (int word = 0; word < HEX_WORDS; word++) {
            spell(lanes, state[word / 2], start[word / 2], word % 2 * Short.SIZE, own[word]);
        }
        fillState(start);
        takeSteps(0, Md5Steps.COUNT);
    }

    /** Spells two bytes of each digest as four hex digits, each given as how far its character is past '0'. */
    private static void spell(int lanes, int[] row, int before, int shift, int[] text) {
        for (int i = 0; i < lanes; i++) {
            int pair = row[i] + before >>> shift;
            int spread = pair & 0xff | pair << 8 & 0xff0000;
            int digits = (spread >>> 4 | spread << 8) & 0x0f0f0f0f;
            int overNine = digits + 0x06060606 >>> 4 & 0x01010101;
            text[i] = digits + overNine * ('a' - '9' - 1);
        }
    }

    private void fillState(int[] words) {
        for (int word = 0; word < STATE_WORDS; word++) {
            Arrays.fill(state[word], words[word]);
        }
    }

    private void takeSteps(int from, int to) {
        for (int step = from; step < to; step++) {
            Md5Steps.take(step, lanes, state, shared, own);
        }
    }

    private void store(int[] before, int fromLane, int toLane, int[] digests, int index) {
        for (int word = 0; word < STATE_WORDS; word++) {
            for (int lane = fromLane; lane < toLane; lane++) {
                digests[(index + lane - fromLane) * STATE_WORDS + word] = before[word] + state[word][lane];
            }
        }
    }
}
