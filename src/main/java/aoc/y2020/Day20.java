package aoc.y2020;

import aoc.api.Cursor;
import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.geometry.Grid;
import aoc.kit.math.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Puts a square picture together from turned and flipped tiles, and looks in it for sea monsters.
 *
 * <p>All eight views of every tile are filed under their left edge, so one look-up finds what fits to the right of a
 * view. What fits below is the same question with x and y swapped. From a view with nothing to its left or above it,
 * the picture is laid row by row. O(pixels).
 *
 * <p>An edge must fit at most one other tile, in one way. The right way up is the one with the most monster in it.
 */
@Title("Jurassic Jigsaw")
public final class Day20 implements Solution<List<Day20.Tile>> {
    private static final int SIDE = 10;
    private static final int INNER = SIDE - 2;
    private static final int MAX_ID = 50_000;
    private static final Grid MONSTER = Grid.parse(Input.of("""
            ..................#.
            #....##....##....###
            .#..#..#..#..#..#..."""));

    /** A square of pixels and its number. */
    public record Tile(int id, Grid pixels) {}

    /** A tile turned or flipped: where its first pixel is, and how far it is to the next across and down. */
    private record View(Tile tile, int origin, int across, int down) {
        static List<View> allOf(Tile tile) {
            List<View> views = new ArrayList<>();
            for (View view = new View(tile, 0, 1, tile.pixels.width());
                    views.size() < 8;
                    view = view.mirrored().transposed()) {
                views.add(view);
                views.add(view.mirrored());
            }
            return views;
        }

        View mirrored() {
            return new View(tile, index(tile.pixels.width() - 1, 0), -across, down);
        }

        View transposed() {
            return new View(tile, origin, down, across);
        }

        int index(int x, int y) {
            return origin + x * across + y * down;
        }

        char get(int x, int y) {
            return tile.pixels.get(index(x, y));
        }

        /** A column, read as a binary number. */
        int column(int x) {
            int bits = 0;
            for (int y = 0; y < SIDE; y++) {
                bits = 2 * bits + (get(x, y) == '#' ? 1 : 0);
            }
            return bits;
        }
    }

    private record Jigsaw(Map<Integer, List<View>> byLeftEdge) {
        Optional<View> rightOf(View view) {
            View found = null;
            for (View other : byLeftEdge.get(view.column(SIDE - 1))) {
                if (other.tile.id != view.tile.id) {
                    if (found != null) {
                        throw InputException.noAnswer("an edge of tile " + view.tile.id + " fits in more than one way");
                    }
                    found = other;
                }
            }
            return Optional.ofNullable(found);
        }

        Optional<View> below(View view) {
            return rightOf(view.transposed()).map(View::transposed);
        }

        boolean isTopLeft(View view) {
            return rightOf(view.mirrored()).isEmpty()
                    && rightOf(view.transposed().mirrored()).isEmpty();
        }
    }

    @Override
    public List<Tile> parse(Input input) {
        Cursor cursor = input.cursor();
        Map<Integer, Tile> tiles = new TreeMap<>();
        do {
            Tile tile = new Tile(cursor.expect("Tile ").nextInt(0, MAX_ID), new Grid(SIDE, SIDE, '.'));
            if (tiles.put(tile.id, tile) != null) {
                throw cursor.error("there is already a tile " + tile.id);
            }
            cursor.expect(':').endLine();
            for (int y = 0; y < SIDE; y++, cursor.endLine()) {
                for (int x = 0; x < SIDE; x++) {
                    tile.pixels.set(x, y, ".#".charAt(cursor.nextOf(".#")));
                }
            }
        } while (cursor.skipWhitespace().hasNext());
        return List.copyOf(tiles.values());
    }

    @Override
    public Long part1(List<Tile> tiles) {
        View[][] rows = assemble(tiles);
        int last = rows.length - 1;
        return (long) rows[0][0].tile.id * rows[0][last].tile.id * rows[last][0].tile.id * rows[last][last].tile.id;
    }

    @Override
    public Integer part2(List<Tile> tiles) {
        View[][] rows = assemble(tiles);
        Grid sea = new Grid(rows.length * INNER, rows.length * INNER, '.');
        for (int y = 0; y < sea.height(); y++) {
            for (int x = 0; x < sea.width(); x++) {
                sea.set(x, y, rows[y / INNER][x / INNER].get(x % INNER + 1, y % INNER + 1));
            }
        }
        return sea.count('#')
                - View.allOf(new Tile(0, sea)).stream()
                        .mapToInt(Day20::monsterPixels)
                        .max()
                        .orElseThrow();
    }

    private static View[][] assemble(List<Tile> tiles) {
        int side = (int) Numbers.sqrt(tiles.size());
        List<View> views =
                tiles.stream().flatMap(tile -> View.allOf(tile).stream()).toList();
        Jigsaw jigsaw = new Jigsaw(views.stream().collect(Collectors.groupingBy(view -> view.column(0))));
        View[][] rows = new View[side][side];
        BitSet laid = new BitSet();
        for (int y = 0; y < side; y++) {
            for (int x = 0; x < side; x++) {
                Optional<View> fit = x > 0
                        ? jigsaw.rightOf(rows[y][x - 1])
                        : y > 0
                                ? jigsaw.below(rows[y - 1][0])
                                : views.stream().filter(jigsaw::isTopLeft).findFirst();
                if (fit.isEmpty() || y > 0 && !fit.equals(jigsaw.below(rows[y - 1][x]))) {
                    throw noSquare();
                }
                rows[y][x] = fit.get();
                laid.set(fit.get().tile.id);
            }
        }
        if (side < 2 || laid.cardinality() != tiles.size()) {
            throw noSquare();
        }
        return rows;
    }

    private static InputException noSquare() {
        return InputException.noAnswer("the tiles do not fit together as a square with four corners");
    }

    /** Monsters may overlap, so their pixels are gathered in a set. */
    private static int monsterPixels(View view) {
        Grid sea = view.tile.pixels;
        int[] body = MONSTER.findAll('#').stream()
                .mapToInt(at -> view.index(at.x(), at.y()) - view.origin)
                .toArray();
        BitSet covered = new BitSet();
        for (int y = 0; y + MONSTER.height() <= sea.height(); y++) {
            for (int x = 0; x + MONSTER.width() <= sea.width(); x++) {
                int corner = view.index(x, y);
                int found = 0;
                while (found < body.length && sea.get(corner + body[found]) == '#') {
                    found++;
                }
                if (found == body.length) {
                    Arrays.stream(body).forEach(offset -> covered.set(corner + offset));
                }
            }
        }
        return covered.cardinality();
    }
}
