package aoc.y2024;

import aoc.api.Input;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.geometry.BitGrid;
import aoc.kit.geometry.Compass;
import aoc.kit.geometry.Grid;
import java.util.List;

/**
 * Counts XMAS in a word search, in all eight directions; then the places where two MAS cross in an X.
 *
 * <p>A bit grid for each letter tests every cell at once. Shift the M grid back by one step, the A grid by two and the
 * S grid by three: the cells of the X grid that are set in all of them begin the word. O(cells / 64) a direction.
 *
 * <pre>
 *   letters     X M A S A M X
 *   X           # . . . . . #
 *   M, 1 back   # . . . # . .
 *   A, 2 back   # . # . . . .
 *   S, 3 back   # . . . . . .
 * </pre>
 *
 * <p>A dot, which examples use, is a letter of no word.
 */
@Title("Ceres Search")
public final class Day04 implements Solution<Day04.WordSearch> {
    private static final String LETTERS = "XMAS";

    /** The cells of each letter, in the order of XMAS. */
    public record WordSearch(List<BitGrid> letters) {
        /** The cells that hold the word's letter at index {@code anchor}, where the word is read in this direction. */
        BitGrid find(String word, int anchor, Compass direction) {
            BitGrid found = cellsOf(word.charAt(anchor)).copy();
            BitGrid shifted = found.copy();
            for (int i = 0; i < word.length(); i++) {
                int back = anchor - i;
                found.and(shifted.setToShifted(cellsOf(word.charAt(i)), back * direction.dx(), back * direction.dy()));
            }
            return found;
        }

        private BitGrid cellsOf(char letter) {
            return letters.get(LETTERS.indexOf(letter));
        }
    }

    @Override
    public WordSearch parse(Input input) {
        Grid grid = Grid.parse(input, LETTERS + ".");
        return new WordSearch(LETTERS.chars()
                .mapToObj(letter -> BitGrid.of(grid, (char) letter))
                .toList());
    }

    @Override
    public Long part1(WordSearch search) {
        return Compass.ALL.stream()
                .mapToLong(direction -> search.find("XMAS", 0, direction).count())
                .sum();
    }

    @Override
    public Long part2(WordSearch search) {
        return centres(search, Compass.NE).and(centres(search, Compass.SE)).count();
    }

    /** The A of each MAS along a diagonal, read either way. */
    private static BitGrid centres(WordSearch search, Compass diagonal) {
        return search.find("MAS", 1, diagonal).or(search.find("MAS", 1, diagonal.opposite()));
    }
}
