package aoc.y2023;

import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.collect.IntList;
import aoc.kit.geometry.Grid;
import java.util.List;

/**
 * Finds the line along which each pattern of ash and rocks is mirrored: exactly, and then but for one smudge.
 *
 * <p>Folding a pattern along a line lays cells on their images. At the clean mirror no pair differs, and at the smudged
 * one exactly one does, so no cell need be flipped on trial. Most folds fail on their first pairs. O(side^3) at worst.
 *
 * <pre>
 *   # . . #|# . .      vertical lines are the
 *   . # . .|. . #      horizontal lines of the transposed pattern
 * </pre>
 *
 * <p>A pattern with no such line, or several, is refused.
 */
@Title("Point of Incidence")
public final class Day13 implements Solution<List<Grid>> {
    private static final int POINTS_PER_ROW = 100;

    @Override
    public List<Grid> parse(Input input) {
        List<Grid> patterns =
                input.blocks().stream().map(block -> Grid.parse(block, ".#")).toList();
        if (patterns.isEmpty()) {
            throw input.cursor().expected("a pattern of . and #");
        }
        return patterns;
    }

    @Override
    public Long part1(List<Grid> patterns) {
        return summarize(patterns, 0);
    }

    @Override
    public Long part2(List<Grid> patterns) {
        return summarize(patterns, 1);
    }

    private static long summarize(List<Grid> patterns, int smudges) {
        long summary = 0;
        for (int i = 0; i < patterns.size(); i++) {
            IntList rows = mirrors(patterns.get(i), smudges);
            IntList columns = mirrors(patterns.get(i).transpose(), smudges);
            int found = rows.size() + columns.size();
            if (found != 1) {
                throw InputException.noAnswer("pattern " + (i + 1) + " has " + found
                        + (smudges == 0 ? " clean" : " smudged") + " mirror lines, and must have one");
            }
            summary += rows.isEmpty() ? columns.last() : (long) POINTS_PER_ROW * rows.last();
        }
        return summary;
    }

    /** The horizontal mirror lines, each as the number of rows above it. */
    private static IntList mirrors(Grid pattern, int smudges) {
        IntList lines = new IntList();
        for (int line = 1; line < pattern.height(); line++) {
            if (folds(pattern, line, smudges)) {
                lines.add(line);
            }
        }
        return lines;
    }

    private static boolean folds(Grid pattern, int line, int smudges) {
        int differences = 0;
        for (int above = line - 1, below = line; above >= 0 && below < pattern.height(); above--, below++) {
            for (int x = 0; x < pattern.width(); x++) {
                if (pattern.get(x, above) != pattern.get(x, below) && ++differences > smudges) {
                    return false;
                }
            }
        }
        return differences == smudges;
    }
}
