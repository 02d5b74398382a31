package aoc.y2022;

import aoc.api.Cursor;
import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import java.math.BigInteger;
import java.util.Arrays;

/**
 * Mixes a ring of numbers, moving each in turn as many places as its value, and reads three of them after the zero.
 *
 * <p>A moving number passes the n - 1 others, so only its value modulo n - 1 matters. What costs time is finding where
 * a number is and making room where it goes. So the ring is cut into blocks, and a position is a sum of small offsets,
 * few of which change in a move:
 *
 * <pre>
 *   group starts   0                     7
 *   block starts   0         3           0      2
 *   numbers        [a b c]   [d e f g]   [h i]  [j k l]       k is at 7 + 2 + 1
 * </pre>
 *
 * <p>When a block is full, all the numbers are dealt out evenly again. Mixing takes O(n sqrt n) time, and a ring of the
 * usual size has its offsets packed so that a move is a fixed number of steps with no search.
 *
 * <p>A file holds at most 500,000 numbers of 64 bits; answers may be larger. Several zeros must agree on the answer.
 */
@Title("Grove Positioning System")
public final class Day20 implements Solution<long[]> {
    private static final int DECRYPTION_KEY = 811_589_153;
    private static final int MAX_NUMBERS = 500_000;

    @Override
    public long[] parse(Input input) {
        long[] file = new long[Math.min(input.text().length() / 2 + 1, MAX_NUMBERS)];
        int count = 0;
        Cursor cursor = input.cursor();
        do {
            if (count == MAX_NUMBERS) {
                throw InputException.tooLarge("the file may hold at most " + MAX_NUMBERS + " numbers");
            }
            file[count++] = cursor.nextLong();
        } while (cursor.endLine().hasNext());
        return Arrays.copyOf(file, count);
    }

    @Override
    public BigInteger part1(long[] file) {
        return decrypt(file, 1, 1);
    }

    @Override
    public BigInteger part2(long[] file) {
        return decrypt(file, DECRYPTION_KEY, 10);
    }

    private static BigInteger decrypt(long[] file, int key, int rounds) {
        int others = Math.max(1, file.length - 1);
        int[] steps = new int[file.length];
        int[] order = new int[file.length];
        for (int number = 0; number < file.length; number++) {
            steps[number] = (int) ((file[number] % others + others) * key % others);
            order[number] = number;
        }
        Ring ring = file.length <= PackedRing.MAX_SIZE ? new PackedRing(file.length) : new LongRing(file.length);
        ring.deal(order);
        for (int round = 0; round < rounds; round++) {
            mix(ring, steps, others);
        }
        return groveCoordinates(file, ring.order()).multiply(BigInteger.valueOf(key));
    }

    private static void mix(Ring ring, int[] steps, int others) {
        for (int number = 0; number < steps.length; number++) {
            int past = ring.remove(number) + steps[number] - others;
            // Wraps with no branch, as one would be mispredicted half of the time.
            boolean full = ring.insert(number, past + (past >> 31 & others));
            if (full) {
                ring.deal(ring.order());
            }
        }
    }

    private static BigInteger groveCoordinates(long[] file, int[] order) {
        BigInteger answer = null;
        for (int zero = 0; zero < order.length; zero++) {
            if (file[order[zero]] == 0) {
                BigInteger sum = BigInteger.ZERO;
                for (int after = 1000; after <= 3000; after += 1000) {
                    sum = sum.add(BigInteger.valueOf(file[order[(zero + after) % order.length]]));
                }
                if (answer != null && !answer.equals(sum)) {
                    throw InputException.noAnswer("the file holds several zeros, and they give different coordinates");
                }
                answer = sum;
            }
        }
        if (answer == null) {
            throw InputException.noAnswer("the file holds no 0 to count from");
        }
        return answer;
    }

    /** The numbers in their present order. Each is known by its index in the file, since values repeat. */
    private sealed interface Ring {
        /** Spreads the numbers evenly over the blocks, in this order. */
        void deal(int[] order);

        /** Takes a number out, and gives the position that it had. */
        int remove(int number);

        /** Puts a number back, and tells whether that filled its block. */
        boolean insert(int number, int position);

        int[] order();
    }

    /**
     * Sixteen groups of sixteen blocks. Offsets lie side by side in the lanes of a long, whose top bits are spare, so
     * one subtraction compares them all with a position. A number stays in one slot of its block, and only its rank
     * there changes.
     */
    private static final class PackedRing implements Ring {
        static final int MAX_SIZE = 7000;

        private static final int BLOCKS = 256;
        private static final int SLOTS = 56;
        private static final int RANK_WORDS = SLOTS / Long.BYTES;
        private static final long EACH_BYTE = 0x0101_0101_0101_0101L;
        private static final long ONE_TO_EIGHT = 0x0807_0605_0403_0201L;
        private static final long EACH_SHORT = 0x0001_0001_0001_0001L;

        /** A row of starts is 16 lanes in 4 longs. Each group has a row for its blocks; this one is for the groups. */
        private static final int GROUPS = 16;

        /** Row i has a one in each lane after lane i. */
        private static final long[] LANES_AFTER = lanesAfter();

        private final long[] starts = new long[4 * (GROUPS + 1)];

        /** A byte for each slot: its number's place in the block from 1, or 0 if it is free. */
        private final long[] ranks = new long[BLOCKS * RANK_WORDS];

        private final long[] freeSlots = new long[BLOCKS];

        /** For each number, 64 * block + slot. */
        private final char[] homes;

        PackedRing(int size) {
            homes = new char[size];
        }

        private static long[] lanesAfter() {
            long[] rows = new long[4 * 16];
            for (int row = 0; row < 16; row++) {
                for (int lane = row + 1; lane < 16; lane++) {
                    rows[4 * row + lane / 4] |= 1L << 16 * lane;
                }
            }
            return rows;
        }

        @Override
        public void deal(int[] order) {
            Arrays.fill(starts, 0);
            Arrays.fill(ranks, 0);
            for (int block = 0; block < BLOCKS; block++) {
                int groupStart = (block & -16) * order.length / BLOCKS;
                int start = block * order.length / BLOCKS;
                int size = (block + 1) * order.length / BLOCKS - start;
                starts[4 * GROUPS + block / 64] |= (long) groupStart << 16 * (block / 16);
                starts[block / 4] |= (long) (start - groupStart) << 16 * block;
                freeSlots[block] = (1L << SLOTS) - (1L << size);
                for (int slot = 0; slot < size; slot++) {
                    homes[order[start + slot]] = (char) (block << 6 | slot);
                }
                for (int slot = 0; slot < size; slot += Long.BYTES) {
                    long inUse = -1L >>> 8 * Math.max(0, slot + Long.BYTES - size);
                    ranks[block * RANK_WORDS + (slot >> 3)] = ONE_TO_EIGHT + slot * EACH_BYTE & inUse;
                }
            }
        }

        @Override
        public int remove(int number) {
            int home = homes[number];
            int block = home >> 6;
            int rank = rank(home);
            int position = blockStart(block) + rank - 1;
            shrink(GROUPS, block >> 4);
            shrink(block >> 4, block & 15);
            ranks[rankWord(home)] -= (long) rank << 8 * home;
            shiftRanksAbove(block, rank, -1);
            freeSlots[block] |= 1L << home;
            return position;
        }

        @Override
        public boolean insert(int number, int position) {
            int group = grow(GROUPS, position);
            int inGroup = position - start(16 * GROUPS + group);
            int block = 16 * group + grow(group, inGroup);
            int inBlock = inGroup - start(block);
            long free = freeSlots[block];
            int home = block << 6 | Long.numberOfTrailingZeros(free);
            shiftRanksAbove(block, inBlock, 1);
            ranks[rankWord(home)] += (inBlock + 1L) << 8 * home;
            homes[number] = (char) home;
            freeSlots[block] = free & free - 1;
            return freeSlots[block] == 0;
        }

        @Override
        public int[] order() {
            int[] blockStarts = new int[BLOCKS];
            for (int block = 0; block < BLOCKS; block++) {
                blockStarts[block] = blockStart(block);
            }
            int[] order = new int[homes.length];
            for (int number = 0; number < order.length; number++) {
                order[blockStarts[homes[number] >> 6] + rank(homes[number]) - 1] = number;
            }
            return order;
        }

        private int blockStart(int block) {
            return start(16 * GROUPS + (block >> 4)) + start(block);
        }

        // A long's shift count is taken modulo 64, which picks the lane within the word.
        private int start(int lane) {
            return (char) (starts[lane >> 2] >>> 16 * lane);
        }

        private int rank(int home) {
            return (int) (ranks[rankWord(home)] >>> 8 * home) & 0xFF;
        }

        private static int rankWord(int home) {
            return (home >> 6) * RANK_WORDS + (home >> 3 & 7);
        }

        private void shrink(int row, int lane) {
            for (int word = 0; word < 4; word++) {
                starts[4 * row + word] -= LANES_AFTER[4 * lane + word];
            }
        }

        /** Makes room at an offset by raising the row's starts beyond it, and gives the lane that holds it. */
        private int grow(int row, int offset) {
            long bias = (Short.MAX_VALUE - offset) * EACH_SHORT;
            int lane = 15;
            for (int word = 0; word < 4; word++) {
                long beyond = (starts[4 * row + word] + bias) >>> 15 & EACH_SHORT;
                starts[4 * row + word] += beyond;
                lane -= Long.bitCount(beyond);
            }
            return lane;
        }

        private void shiftRanksAbove(int block, int rank, int change) {
            long bias = (Byte.MAX_VALUE - rank) * EACH_BYTE;
            for (int word = 0; word < RANK_WORDS; word++) {
                long lanes = ranks[block * RANK_WORDS + word];
                ranks[block * RANK_WORDS + word] = lanes + change * ((lanes + bias) >>> 7 & EACH_BYTE);
            }
        }
    }

    /** A ring of any size: about sqrt n blocks, each a plain list of about sqrt n numbers. */
    private static final class LongRing implements Ring {
        private final int share;
        private final int[][] blocks;
        private final int[] sizes;
        private final int[] blockOf;

        LongRing(int size) {
            share = (int) Math.sqrt(size) + 1;
            blocks = new int[(size + share - 1) / share][2 * share];
            sizes = new int[blocks.length];
            blockOf = new int[size];
        }

        @Override
        public void deal(int[] order) {
            Arrays.fill(sizes, 0);
            for (int position = 0; position < order.length; position++) {
                int block = position / share;
                blocks[block][sizes[block]++] = order[position];
                blockOf[order[position]] = block;
            }
        }

        @Override
        public int remove(int number) {
            int block = blockOf[number];
            int[] numbers = blocks[block];
            int offset = 0;
            while (numbers[offset] != number) {
                offset++;
            }
            System.arraycopy(numbers, offset + 1, numbers, offset, --sizes[block] - offset);
            int start = 0;
            for (int before = 0; before < block; before++) {
                start += sizes[before];
            }
            return start + offset;
        }

        @Override
        public boolean insert(int number, int position) {
            int block = 0;
            int offset = position;
            while (offset > sizes[block]) {
                offset -= sizes[block++];
            }
            int[] numbers = blocks[block];
            System.arraycopy(numbers, offset, numbers, offset + 1, sizes[block]++ - offset);
            numbers[offset] = number;
            blockOf[number] = block;
            return sizes[block] == numbers.length;
        }

        @Override
        public int[] order() {
            int[] order = new int[blockOf.length];
            for (int block = 0, start = 0; block < blocks.length; start += sizes[block++]) {
                System.arraycopy(blocks[block], 0, order, start, sizes[block]);
            }
            return order;
        }
    }
}
