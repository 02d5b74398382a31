package aoc.y2023;

import aoc.api.Input;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.collect.IntList;
import aoc.kit.geometry.Grid;
import aoc.kit.geometry.Point;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Finds the numbers of a schematic that touch a symbol, and the stars that touch exactly two numbers.
 *
 * <p>Each number looks once at the box around it and lists the symbols there. Part 2 turns those lists round, to get
 * the numbers of each star. O(cells).
 *
 * <pre>
 *   . . . . *
 *   . 4 1 7 .      417 touches * and #
 *   # . . . .
 * </pre>
 */
@Title("Gear Ratios")
public final class Day03 implements Solution<Day03.Schematic> {
    private static final String SYMBOLS = "#$%&*+-/=@";
    private static final char EMPTY = '.';
    private static final char GEAR = '*';
    private static final int MAX_DIGITS = 6;

    /** A number, and the indexes of the cells around it that hold a symbol. */
    public record Label(int value, IntList symbols) {}

    /** The grid, in a frame of empty cells, and all its numbers. */
    public record Schematic(Grid grid, List<Label> labels) {}

    @Override
    public Schematic parse(Input input) {
        Grid grid = Grid.parse(input, EMPTY + "0123456789" + SYMBOLS).framed(EMPTY);
        List<Label> labels = new ArrayList<>();
        for (int cell = 0; cell < grid.size(); cell++) {
            int first = cell;
            int value = 0;
            for (; isDigit(grid.get(cell)); cell++) {
                value = 10 * value + grid.digit(cell);
                if (cell - first == MAX_DIGITS) {
                    Point at = grid.point(first);
                    throw input.errorAt(at.y() - 1, at.x() - 1, "a number may have at most " + MAX_DIGITS + " digits");
                }
            }
            if (cell > first) {
                labels.add(new Label(value, symbolsAround(grid, first, cell - 1)));
            }
        }
        if (labels.isEmpty()) {
            throw input.errorAt(0, "the schematic has no number");
        }
        return new Schematic(grid, labels);
    }

    private static IntList symbolsAround(Grid grid, int first, int last) {
        IntList symbols = new IntList();
        for (int shift = -grid.width(); shift <= grid.width(); shift += grid.width()) {
            for (int cell = first - 1 + shift; cell <= last + 1 + shift; cell++) {
                if (grid.get(cell) != EMPTY && !isDigit(grid.get(cell))) {
                    symbols.add(cell);
                }
            }
        }
        return symbols;
    }

    private static boolean isDigit(char cell) {
        return cell >= '0' && cell <= '9';
    }

    @Override
    public Long part1(Schematic schematic) {
        return schematic.labels.stream()
                .filter(label -> !label.symbols.isEmpty())
                .mapToLong(Label::value)
                .sum();
    }

    @Override
    public Long part2(Schematic schematic) {
        Map<Integer, IntList> numbersOfStar = new HashMap<>();
        for (Label label : schematic.labels) {
            for (int cell : label.symbols.toArray()) {
                if (schematic.grid.get(cell) == GEAR) {
                    numbersOfStar.computeIfAbsent(cell, star -> new IntList()).add(label.value);
                }
            }
        }
        return numbersOfStar.values().stream()
                .filter(numbers -> numbers.size() == 2)
                .mapToLong(numbers -> (long) numbers.get(0) * numbers.get(1))
                .sum();
    }
}
