package aoc.y2018;

import aoc.api.Input;
import aoc.api.Solution;
import aoc.api.Title;

/**
 * Runs a program that jumps by writing to a register, and reads what it leaves in register 0.
 *
 * <p>Real programs build a number n and sum its divisors by multiplying all pairs up to it. The {@link Device}
 * recognises those loops, and takes O(sqrt n) for them and not O(n^2). Param: {@code steps}, the most to take.
 */
@Title("Go With The Flow")
public final class Day19 implements Solution<Device> {
    @Override
    public Device parse(Input input) {
        return new Device(input);
    }

    @Override
    public Long part1(Device device) {
        device.finish();
        return device.get(0);
    }

    @Override
    public Long part2(Device device) {
        device.set(0, 1);
        device.finish();
        return device.get(0);
    }
}
