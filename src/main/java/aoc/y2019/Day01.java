package aoc.y2019;

import aoc.api.Input;
import aoc.api.Solution;
import aoc.api.Title;
import java.util.List;

/**
 * Adds up the fuel that lifts a rocket's modules, and then also the fuel that lifts that fuel.
 *
 * <p>Each load of fuel is under a third of the one before, so a module takes O(log mass) steps. A mass under 6 is
 * refused, since the formula would give it less than no fuel.
 */
@Title("The Tyranny of the Rocket Equation")
public final class Day01 implements Solution<List<Integer>> {
    private static final int LIGHTEST = 6;

    @Override
    public List<Integer> parse(Input input) {
        return input.parseLines(line -> line.nextInt(LIGHTEST, Integer.MAX_VALUE));
    }

    @Override
    public Long part1(List<Integer> masses) {
        return masses.stream().mapToLong(Day01::fuelFor).sum();
    }

    @Override
    public Long part2(List<Integer> masses) {
        return masses.stream().mapToLong(Day01::allFuelFor).sum();
    }

    private static int fuelFor(int mass) {
        return mass / 3 - 2;
    }

    private static int allFuelFor(int mass) {
        int fuel = fuelFor(mass);
        return fuel > 0 ? fuel + allFuelFor(fuel) : 0;
    }
}
