package aoc.y2017;

import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.collect.DisjointSets;
import aoc.kit.collect.IntList;
import java.util.BitSet;

/**
 * Pipes link programs into groups. How large is the group of program 0, and how many groups are there?
 *
 * <p>Each pipe joins two disjoint sets. An id that no line names is no program. About O(pipes).
 */
@Title("Digital Plumber")
public final class Day12 implements Solution<Day12.Village> {
    private static final int MAX_ID = 1_000_000;

    /** The ids in use, and the two ends of each pipe in turn. */
    public record Village(BitSet programs, IntList ends) {
        DisjointSets groups() {
            DisjointSets groups = new DisjointSets(programs.length());
            for (int i = 0; i < ends.size(); i += 2) {
                groups.join(ends.get(i), ends.get(i + 1));
            }
            return groups;
        }
    }

    @Override
    public Village parse(Input input) {
        BitSet programs = new BitSet();
        IntList ends = new IntList();
        input.forEachLine(line -> {
            int program = line.nextInt(0, MAX_ID);
            programs.set(program);
            for (int other : line.expect(" <-> ").nextInts(",", 0, MAX_ID)) {
                programs.set(other);
                ends.add(program);
                ends.add(other);
            }
        });
        return new Village(programs, ends);
    }

    @Override
    public Integer part1(Village village) {
        if (!village.programs.get(0)) {
            throw InputException.noAnswer("there is no program 0");
        }
        return village.groups().sizeOf(0);
    }

    @Override
    public Integer part2(Village village) {
        int unusedIds = village.programs.length() - village.programs.cardinality();
        return village.groups().count() - unusedIds;
    }
}
