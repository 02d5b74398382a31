package aoc.y2017;

import aoc.api.Cursor;
import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.geometry.Grid;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Grows a picture by replacing its 2x2 or 3x3 blocks from a book of rules, and counts the pixels that are on.
 *
 * <p>The side goes 3, 4, 6, 9: three iterations turn a 3x3 block into nine, and these never affect one another again.
 * So it is enough to count the blocks of each kind, three iterations at a time. O(kinds * iterations).
 *
 * <p>The param {@code iterations} serves either part. A book of just two rules is taken for an example, with 2.
 */
@Title("Fractal Art")
public final class Day21 implements Solution<Day21.Book> {
    private static final int ROUND = 3;
    private static final int MOST_ITERATIONS = 51;

    /** What each block becomes, however it is turned or flipped, and the iterations of each part. */
    public record Book(Map<Grid, Grid> rules, int few, int many) {}

    @Override
    public Book parse(Input input) {
        Map<Grid, Grid> rules = new HashMap<>();
        input.forEachLine(line -> {
            int start = line.position();
            int side = line.nextRun(".#").length() <= 2 ? 2 : 3;
            Grid block = square(line.moveTo(start), side);
            Grid output = square(line.expect(" => "), side + 1);
            if (!rules.getOrDefault(block, output).equals(output)) {
                throw input.errorAt(start, "an earlier rule gives this pattern another output");
            }
            for (int turn = 0; turn < 4; turn++) {
                rules.put(block, output);
                rules.put(block.mirror(), output);
                block = block.turnRight();
            }
        });
        boolean example = input.lines().size() == 2 && !input.hasParam("iterations");
        if (example) {
            input.note("there are only two rules, so iterations is taken as 2; set it with --param iterations=N");
        }
        return new Book(
                rules,
                input.param("iterations", example ? 2 : 5, 0, MOST_ITERATIONS),
                input.param("iterations", example ? 2 : 18, 0, MOST_ITERATIONS));
    }

    private static Grid square(Cursor line, int side) {
        Grid square = new Grid(side, side, '.');
        for (int i = 0; i < square.size(); i++) {
            if (i > 0 && i % side == 0) {
                line.expect('/');
            }
            square.set(i, ".#".charAt(line.nextOf(".#")));
        }
        return square;
    }

    @Override
    public Long part1(Book book) {
        return pixelsOn(book, book.few);
    }

    @Override
    public Long part2(Book book) {
        return pixelsOn(book, book.many);
    }

    private static long pixelsOn(Book book, int iterations) {
        Map<Grid, Long> blocks = Map.of(square(Input.of(".#./..#/###").cursor(), 3), 1L);
        for (int round = 0; round < iterations / ROUND; round++) {
            Map<Grid, Long> next = new HashMap<>();
            blocks.forEach((block, count) ->
                    cut(enhance(book, block, ROUND), 3).forEach(it -> next.merge(it, count, Long::sum)));
            blocks = next;
        }
        return blocks.entrySet().stream()
                .mapToLong(it -> it.getValue()
                        * enhance(book, it.getKey(), iterations % ROUND).count('#'))
                .sum();
    }

    private static Grid enhance(Book book, Grid picture, int iterations) {
        if (iterations == 0) {
            return picture;
        }
        int side = picture.width() % 2 == 0 ? 2 : 3;
        int across = picture.width() / side;
        int grown = side + 1;
        List<Grid> outputs =
                cut(picture, side).stream().map(block -> output(book, block)).toList();
        Grid next = new Grid(across * grown, across * grown, '.');
        for (int y = 0; y < next.height(); y++) {
            for (int x = 0; x < next.width(); x++) {
                next.set(x, y, outputs.get(y / grown * across + x / grown).get(x % grown, y % grown));
            }
        }
        return enhance(book, next, iterations - 1);
    }

    private static Grid output(Book book, Grid block) {
        Grid output = book.rules.get(block);
        if (output == null) {
            throw InputException.noAnswer(
                    "no rule matches " + block.toString().strip().replace('\n', '/'));
        }
        return output;
    }

    /** The picture's blocks, in reading order. */
    private static List<Grid> cut(Grid picture, int side) {
        List<Grid> blocks = new ArrayList<>();
        for (int top = 0; top < picture.height(); top += side) {
            for (int left = 0; left < picture.width(); left += side) {
                Grid block = new Grid(side, side, '.');
                for (int i = 0; i < block.size(); i++) {
                    block.set(i, picture.get(left + i % side, top + i / side));
                }
                blocks.add(block);
            }
        }
        return blocks;
    }
}
