package aoc.y2024;

import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import java.util.Arrays;

/**
 * Compacts a disk by moving its last files into its first gaps, block by block and then whole, and gives the checksum.
 *
 * <p>Neither part lays the blocks out: a run of one file's blocks adds an arithmetic series to the checksum. In part 2
 * a gap only shrinks, and what a file leaves behind is to the right of all that have yet to move. So the first gap
 * that fits a given length never moves left, and one pointer for each length finds them all. O(files).
 *
 * <p>A file has at least one block, so no two gaps touch.
 */
@Title("Disk Fragmenter")
public final class Day09 implements Solution<Day09.Disk> {
    private static final int MAX_LENGTH = 9;

    /** Keeps the checksum within 64 bits. */
    private static final int MAX_SPANS = 500_000;

    /** Spans of blocks: file {@code id} is span {@code 2 * id}, and the odd spans are gaps. */
    public record Disk(int[] starts, int[] lengths) {
        int lastFile() {
            return (lengths.length - 1) / 2 * 2;
        }

        /** Puts some of a file's blocks at the start of a span, and gives what they add to the checksum. */
        long place(int file, int blocks, int span) {
            long positions = (long) blocks * starts[span] + blocks * (blocks - 1) / 2;
            starts[span] += blocks;
            lengths[span] -= blocks;
            return file / 2 * positions;
        }
    }

    @Override
    public Disk parse(Input input) {
        return input.parseLine(line -> {
            int spans = input.text().length();
            if (spans > MAX_SPANS) {
                throw InputException.tooLarge("a disk map may have at most " + MAX_SPANS + " digits");
            }
            Disk disk = new Disk(new int[spans], new int[spans]);
            for (int span = 0, start = 0; !line.atLineEnd(); span++) {
                disk.starts[span] = start;
                disk.lengths[span] = span % 2 == 0 ? 1 + line.nextBetween('1', '9') : line.nextDigit();
                start += disk.lengths[span];
            }
            return disk;
        });
    }

    @Override
    public Long part1(Disk disk) {
        long checksum = 0;
        int gap = 1;
        for (int file = disk.lastFile(); file >= 0; file -= 2) {
            int left = disk.lengths[file];
            while (left > 0 && gap < file) {
                int moved = Math.min(left, disk.lengths[gap]);
                checksum += disk.place(file, moved, gap);
                left -= moved;
                gap += disk.lengths[gap] == 0 ? 2 : 0;
            }
            checksum += disk.place(file, left, file);
        }
        return checksum;
    }

    @Override
    public Long part2(Disk disk) {
        long checksum = 0;
        int[] firstGapFor = new int[MAX_LENGTH + 1];
        Arrays.fill(firstGapFor, 1);
        for (int file = disk.lastFile(); file >= 0; file -= 2) {
            int length = disk.lengths[file];
            int gap = firstGapFor[length];
            while (gap < file && disk.lengths[gap] < length) {
                gap += 2;
            }
            firstGapFor[length] = gap;
            checksum += disk.place(file, length, Math.min(gap, file));
        }
        return checksum;
    }
}
