package aoc.y2018;

import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.geometry.BitGrid;
import java.util.List;

/**
 * Elves claim rectangles of fabric. How many squares are claimed more than once, and which claim overlaps no other?
 *
 * <p>Two grids of bits mark the squares claimed so far and those contested. A claim's row is a mask in a word or two,
 * and whatever it finds already claimed becomes contested. O(claims * height) for narrow claims.
 */
@Title("No Matter How You Slice It")
public final class Day03 implements Solution<List<Day03.Claim>> {
    private static final int MAX_INCHES = 5000;

    /** A rectangle, whose right and bottom edges lie just outside it. */
    public record Claim(int id, int left, int top, int right, int bottom) {
        /** The claim's columns among the 64 of this word of a row. */
        long mask(int word) {
            int from = Math.max(left - word * Long.SIZE, 0);
            int to = Math.min(right - word * Long.SIZE, Long.SIZE);
            return (-1L << from) & (-1L >>> (Long.SIZE - to));
        }

        boolean avoids(BitGrid squares) {
            for (int word = left / Long.SIZE; word * Long.SIZE < right; word++) {
                for (int y = top; y < bottom; y++) {
                    if ((squares.word(word, y) & mask(word)) != 0) {
                        return false;
                    }
                }
            }
            return true;
        }
    }

    @Override
    public List<Claim> parse(Input input) {
        return input.parseLines(line -> {
            int id = line.expect('#').nextInt(0, Integer.MAX_VALUE);
            int left = line.expect(" @ ").nextInt(0, MAX_INCHES);
            int top = line.expect(',').nextInt(0, MAX_INCHES);
            int width = line.expect(": ").nextInt(1, MAX_INCHES);
            int height = line.expect('x').nextInt(1, MAX_INCHES);
            return new Claim(id, left, top, left + width, top + height);
        });
    }

    @Override
    public Long part1(List<Claim> claims) {
        return contested(claims).count();
    }

    @Override
    public Integer part2(List<Claim> claims) {
        BitGrid contested = contested(claims);
        List<Claim> intact =
                claims.stream().filter(claim -> claim.avoids(contested)).toList();
        if (intact.size() != 1) {
            throw InputException.noAnswer(intact.size() + " claims overlap no other, not one");
        }
        return intact.get(0).id;
    }

    private static BitGrid contested(List<Claim> claims) {
        int width = claims.stream().mapToInt(Claim::right).max().orElseThrow();
        int height = claims.stream().mapToInt(Claim::bottom).max().orElseThrow();
        BitGrid claimed = new BitGrid(width, height);
        BitGrid contested = new BitGrid(width, height);
        for (Claim claim : claims) {
            for (int word = claim.left / Long.SIZE; word * Long.SIZE < claim.right; word++) {
                long mask = claim.mask(word);
                for (int y = claim.top; y < claim.bottom; y++) {
                    long before = claimed.word(word, y);
                    contested.setWord(word, y, contested.word(word, y) | (before & mask));
                    claimed.setWord(word, y, before | mask);
                }
            }
        }
        return contested;
    }
}
