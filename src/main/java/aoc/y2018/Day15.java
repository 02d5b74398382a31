package aoc.y2018;

import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.geometry.Grid;
import aoc.kit.parallel.Parallel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.IntStream;

/**
 * Plays out a combat of elves and goblins, and finds the least attack power with which no elf dies.
 *
 * <p>A move asks one question twice: which of these cells is nearest, the first in reading order on a tie? From the
 * unit it finds the destination, and from the destination the step. A row of the cave is the bits of a word, so the
 * search grows by whole rows, and the cave may be 62 cells wide at most. O(rounds x units x distance x rows).
 *
 * <p>More power can lose an elf that less power saved, so part 2 tries powers in order. Those that kill a goblin in the
 * same number of blows give the same moves, and only the least of them is tried.
 */
@Title("Beverage Bandits")
public final class Day15 implements Solution<Grid> {
    private static final int HIT_POINTS = 200;
    private static final int USUAL_POWER = 3;
    private static final int ROW = Long.SIZE;
    private static final int MAX_WIDTH = ROW - 2;
    private static final int[] STEPS_IN_READING_ORDER = {-ROW, -1, 1, ROW};
    private static final int NOWHERE = -1;
    private static final char ELF = 'E';
    private static final char GOBLIN = 'G';

    @Override
    public Grid parse(Input input) {
        Grid cave = Grid.parse(input, "#.EG");
        if (cave.count(ELF) + cave.count(GOBLIN) == 0) {
            throw new InputException("the cave has no elf and no goblin");
        }
        if (cave.width() > MAX_WIDTH) {
            throw InputException.tooLarge("the cave is more than " + MAX_WIDTH + " cells wide");
        }
        return cave.framed('#');
    }

    @Override
    public Long part1(Grid cave) {
        return new Combat(cave, USUAL_POWER)
                .outcome(true)
                .orElseThrow(() -> InputException.noAnswer("the last elves and goblins cannot reach each other"));
    }

    @Override
    public Long part2(Grid cave) {
        if (cave.count(ELF) == 0) {
            throw InputException.noAnswer("the cave has no elf");
        }
        int[] powers = IntStream.rangeClosed(USUAL_POWER + 1, HIT_POINTS)
                .filter(power -> blowsToKill(power) < blowsToKill(power - 1))
                .toArray();
        List<Long> wins = Parallel.firstHits(
                1,
                powers.length,
                1,
                (i, end) -> new Combat(cave, powers[i])
                        .outcome(false).stream().boxed().toList());
        if (wins.isEmpty()) {
            throw InputException.noAnswer("no attack power lets the elves win without a loss");
        }
        return wins.get(0);
    }

    private static int blowsToKill(int power) {
        return (HIT_POINTS + power - 1) / power;
    }

    private static final class Unit {
        final char side;
        int cell;
        int hitPoints = HIT_POINTS;
        int stuckInLayout = -1;

        Unit(char side, int cell) {
            this.side = side;
            this.cell = cell;
        }
    }

    /** A cell is {@code y * ROW + x}. A set of cells has a word for each row, with x = 0 as its lowest bit. */
    private static final class Combat {
        private final int elfPower;
        private final List<Unit> units = new ArrayList<>();
        private final Unit[] unitAt;
        private final long[] free;
        private final long[] goals;
        private final long[] reached;
        private int elves;
        private int goblins;

        /** Counts moves and deaths. A unit that found no way need not search again until there is another. */
        private int layout;

        Combat(Grid cave, int elfPower) {
            this.elfPower = elfPower;
            unitAt = new Unit[cave.height() * ROW];
            free = new long[cave.height()];
            goals = new long[cave.height()];
            reached = new long[cave.height()];
            elves = cave.count(ELF);
            goblins = cave.count(GOBLIN);
            for (int y = 0; y < cave.height(); y++) {
                for (int x = 0; x < cave.width(); x++) {
                    char symbol = cave.get(x, y);
                    if (symbol == '.') {
                        free[y] |= 1L << x;
                    } else if (symbol != '#') {
                        Unit unit = new Unit(symbol, y * ROW + x);
                        units.add(unit);
                        place(unit);
                    }
                }
            }
        }

        /** Empty if the combat never ends, or an elf dies that may not. */
        OptionalLong outcome(boolean elvesMayDie) {
            int elvesNeeded = elvesMayDie ? 0 : elves;
            boolean acted = true;
            for (long rounds = 0; acted; rounds++) {
                acted = false;
                units.removeIf(unit -> unit.hitPoints == 0);
                units.sort(Comparator.comparingInt(unit -> unit.cell));
                for (Unit unit : units) {
                    if (unit.hitPoints == 0) {
                        continue;
                    }
                    if (elves == 0 || goblins == 0) {
                        return OptionalLong.of(rounds
                                * units.stream().mapToLong(it -> it.hitPoints).sum());
                    }
                    if (attack(unit)) {
                        acted = true;
                    } else if (unit.stuckInLayout != layout && move(unit)) {
                        acted = true;
                        attack(unit);
                    }
                    if (elves < elvesNeeded) {
                        return OptionalLong.empty();
                    }
                }
            }
            return OptionalLong.empty();
        }

        private boolean attack(Unit unit) {
            Unit target = null;
            for (int step : STEPS_IN_READING_ORDER) {
                Unit other = unitAt[unit.cell + step];
                if (other != null
                        && other.side != unit.side
                        && (target == null || other.hitPoints < target.hitPoints)) {
                    target = other;
                }
            }
            if (target == null) {
                return false;
            }
            target.hitPoints = Math.max(0, target.hitPoints - (unit.side == ELF ? elfPower : USUAL_POWER));
            if (target.hitPoints == 0) {
                lift(target);
                elves -= target.side == ELF ? 1 : 0;
                goblins -= target.side == GOBLIN ? 1 : 0;
            }
            return true;
        }

        private boolean move(Unit unit) {
            Arrays.fill(goals, 0);
            for (Unit other : units) {
                if (other.side != unit.side && other.hitPoints > 0) {
                    addGoalsAround(other.cell);
                }
            }
            int destination = nearestGoal(unit.cell);
            if (destination == NOWHERE) {
                unit.stuckInLayout = layout;
                return false;
            }
            Arrays.fill(goals, 0);
            addGoalsAround(unit.cell);
            int step = nearestGoal(destination);
            lift(unit);
            unit.cell = step;
            place(unit);
            return true;
        }

        private void addGoalsAround(int cell) {
            int y = cell / ROW;
            long bit = bitOf(cell);
            goals[y - 1] |= bit;
            goals[y] |= bit << 1 | bit >>> 1;
            goals[y + 1] |= bit;
        }

        /** Each pass adds the free cells one step further, in reading order, and stops at the first that is a goal. */
        private int nearestGoal(int from) {
            int top = from / ROW;
            int bottom = top;
            if ((goals[top] & bitOf(from)) != 0) {
                return from;
            }
            Arrays.fill(reached, 0);
            reached[top] = bitOf(from);
            for (long added = 1; added != 0; ) {
                added = 0;
                top = Math.max(1, top - 1);
                bottom = Math.min(reached.length - 2, bottom + 1);
                long above = 0;
                for (int y = top; y <= bottom; y++) {
                    long row = reached[y];
                    long fresh = (above | row << 1 | row >>> 1 | reached[y + 1]) & free[y] & ~row;
                    if ((fresh & goals[y]) != 0) {
                        return y * ROW + Long.numberOfTrailingZeros(fresh & goals[y]);
                    }
                    reached[y] = row | fresh;
                    added |= fresh;
                    above = row;
                }
            }
            return NOWHERE;
        }

        private void lift(Unit unit) {
            layout++;
            free[unit.cell / ROW] |= bitOf(unit.cell);
            unitAt[unit.cell] = null;
        }

        private void place(Unit unit) {
            free[unit.cell / ROW] &= ~bitOf(unit.cell);
            unitAt[unit.cell] = unit;
        }

        private static long bitOf(int cell) {
            return 1L << (cell % ROW);
        }
    }
}
