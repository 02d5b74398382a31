package aoc.y2018;

import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.geometry.Grid;
import aoc.kit.parallel.Parallel;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.IntStream;

/**
 * Plays out a combat of elves and goblins, and finds the least attack power with which no elf dies.
 *
 * <p>One breadth-first search settles both ties of a move. It tries neighbours in reading order, so each cell is first
 * reached from the best first step. It finishes the ring that holds the first cell beside an enemy, and takes that
 * ring's first such cell in reading order. O(rounds x units x cells) for a combat.
 *
 * <p>More power can lose an elf that less power saved, so part 2 tries powers in order. Those that kill a goblin in the
 * same number of blows give the same moves, and only the least of them is tried.
 */
@Title("Beverage Bandits")
public final class Day15 implements Solution<Grid> {
    private static final int HIT_POINTS = 200;
    private static final int USUAL_POWER = 3;
    private static final char FLOOR = '.';
    private static final char ELF = 'E';
    private static final char GOBLIN = 'G';

    @Override
    public Grid parse(Input input) {
        Grid cave = Grid.parse(input, "#.EG");
        if (cave.count(ELF) + cave.count(GOBLIN) == 0) {
            throw new InputException("the cave has no elf and no goblin");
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

        char enemy() {
            return side == ELF ? GOBLIN : ELF;
        }
    }

    private static final class Combat {
        private final char[] cave;
        private final int elfPower;
        private final int[] stepsInReadingOrder;
        private final List<Unit> units = new ArrayList<>();
        private final Unit[] unitAt;
        private int elves;
        private int goblins;

        /** Counts moves and deaths. A unit that found no way need not search again until there is another. */
        private int layout;

        private final int[] queue;
        private final int[] firstStep;
        private final int[] lastSearchAt;
        private int search;

        Combat(Grid map, int elfPower) {
            this.elfPower = elfPower;
            cave = new char[map.size()];
            stepsInReadingOrder = new int[] {-map.width(), -1, 1, map.width()};
            unitAt = new Unit[cave.length];
            queue = new int[cave.length];
            firstStep = new int[cave.length];
            lastSearchAt = new int[cave.length];
            elves = map.count(ELF);
            goblins = map.count(GOBLIN);
            for (int cell = 0; cell < cave.length; cell++) {
                cave[cell] = map.get(cell);
                if (cave[cell] == ELF || cave[cell] == GOBLIN) {
                    units.add(new Unit(cave[cell], cell));
                    place(units.get(units.size() - 1));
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
            for (int step : stepsInReadingOrder) {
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
            char enemy = unit.enemy();
            int destination = Integer.MAX_VALUE;
            int head = 0;
            int tail = 0;
            queue[tail++] = unit.cell;
            search++;
            while (destination == Integer.MAX_VALUE) {
                if (head == tail) {
                    unit.stuckInLayout = layout;
                    return false;
                }
                for (int ringEnd = tail; head < ringEnd; head++) {
                    int cell = queue[head];
                    for (int step : stepsInReadingOrder) {
                        int next = cell + step;
                        if (cave[next] == FLOOR && lastSearchAt[next] != search) {
                            lastSearchAt[next] = search;
                            firstStep[next] = head == 0 ? step : firstStep[cell];
                            queue[tail++] = next;
                        } else if (cave[next] == enemy) {
                            destination = Math.min(destination, cell);
                        }
                    }
                }
            }
            lift(unit);
            unit.cell += firstStep[destination];
            place(unit);
            return true;
        }

        private void lift(Unit unit) {
            layout++;
            cave[unit.cell] = FLOOR;
            unitAt[unit.cell] = null;
        }

        private void place(Unit unit) {
            cave[unit.cell] = unit.side;
            unitAt[unit.cell] = unit;
        }
    }
}
