package aoc.y2019;

import aoc.api.Input;
import aoc.api.Solution;
import aoc.api.Title;

/**
 * An arcade cabinet runs a game of breakout. Count its blocks, then break them all.
 *
 * <p>The paddle is as fast as the ball, so it is enough to move it towards the ball whenever the game asks for the
 * joystick. The screen shows whether that worked: a game that ends with blocks left is refused. Time is O(steps).
 */
@Title("Care Package")
public final class Day13 implements Solution<Intcode> {
    private static final long STEPS = 10_000_000;

    @Override
    public Intcode parse(Input input) {
        return Intcode.parse(input, STEPS);
    }

    @Override
    public Integer part1(Intcode game) {
        return new Arcade(game, (x, y, tile) -> {}).countBlocks();
    }

    @Override
    public Long part2(Intcode game) {
        return new Arcade(game, (x, y, tile) -> {}).play(score -> {});
    }
}
