package aoc.y2022;

import java.util.Arrays;

/**
 * The numbers 0 to n - 1 in an order that changes, for day 20. They lie in short blocks, so that a move shifts few of
 * them. Each fork of a binary tree over the blocks counts the numbers under its left branch:
 *
 * <pre>
 *                     7
 *          3                   2              k comes after 7 + 2 numbers of other
 *   [a b c] [d e f g]     [h i] [j k l]       blocks, and after 1 of its own
 * </pre>
 *
 * <p>Fork 1 is the top, and fork f leads to 2f and 2f + 1. The walks through the tree use bit masks in place of
 * {@code if}, since the processor cannot predict which way they turn.
 */
final class MixingRing {
    private final int[][] blocks;
    private final int[] sizes;
    private final int[] leftCounts;
    private final int[] blockOf;

    MixingRing(int size) {
        int count = Integer.highestOneBit(8 * (int) Math.sqrt(size));
        blocks = new int[count][6 * (size / count + 1)];
        sizes = new int[count];
        leftCounts = new int[count];
        blockOf = new int[size];
        int[] order = new int[size];
        Arrays.setAll(order, number -> number);
        deal(order);
    }

    /** Takes a number out, and gives the position that it had. */
    int remove(int number) {
        int block = blockOf[number];
        int[] numbers = blocks[block];
        int position = --sizes[block];
        for (int carried = numbers[position]; carried != number; ) {
            int before = numbers[--position];
            numbers[position] = carried;
            carried = before;
        }
        for (int node = blocks.length + block; node > 1; node >>= 1) {
            int fromRight = -(node & 1);
            position += leftCounts[node >> 1] & fromRight;
            leftCounts[node >> 1] -= 1 + fromRight;
        }
        return position;
    }

    /** Puts back the number that was taken out. If that fills a block, all are spread evenly again. */
    void insert(int number, int position) {
        int offset = position;
        int node = 1;
        while (node < blocks.length) {
            int onLeft = leftCounts[node];
            int toRight = (onLeft - offset) >> 31;
            leftCounts[node] = onLeft + 1 + toRight;
            offset -= onLeft & toRight;
            node = 2 * node - toRight;
        }
        int block = node - blocks.length;
        int[] numbers = blocks[block];
        System.arraycopy(numbers, offset, numbers, offset + 1, sizes[block]++ - offset);
        numbers[offset] = number;
        blockOf[number] = block;
        if (sizes[block] == numbers.length) {
            deal(order());
        }
    }

    int[] order() {
        int[] order = new int[blockOf.length];
        for (int block = 0, start = 0; block < blocks.length; start += sizes[block++]) {
            System.arraycopy(blocks[block], 0, order, start, sizes[block]);
        }
        return order;
    }

    private void deal(int[] order) {
        Arrays.fill(leftCounts, 0);
        for (int block = 0, start = 0; block < blocks.length; start += sizes[block++]) {
            sizes[block] = (order.length - start) / (blocks.length - block);
            for (int i = 0; i < sizes[block]; i++) {
                blocks[block][i] = order[start + i];
                blockOf[order[start + i]] = block;
            }
            for (int node = blocks.length + block; node > 1; node >>= 1) {
                leftCounts[node >> 1] += node % 2 == 0 ? sizes[block] : 0;
            }
        }
    }
}
