package aoc.y2019;

import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;

/**
 * A diagnostic program reads the id of a system, tests the computer that it runs on, and prints a code.
 *
 * <p>The puzzle is the {@link Intcode} machine itself. Each test prints 0 if it passes, so any other number before the
 * code means that the program is damaged. The param {@code id} replaces both parts' ids, 1 and 5.
 */
@Title("Sunny with a Chance of Asteroids")
public final class Day05 implements Solution<Day05.Terminal> {
    private static final long AIR_CONDITIONER = 1;
    private static final long RADIATOR = 5;
    private static final long STEPS = 1_000_000;

    record Terminal(Intcode computer, long firstId, long secondId) {}

    @Override
    public Terminal parse(Input input) {
        return new Terminal(
                Intcode.parse(input, STEPS), input.param("id", AIR_CONDITIONER), input.param("id", RADIATOR));
    }

    @Override
    public Long part1(Terminal terminal) {
        return diagnose(terminal.computer, terminal.firstId);
    }

    @Override
    public Long part2(Terminal terminal) {
        return diagnose(terminal.computer, terminal.secondId);
    }

    private static long diagnose(Intcode computer, long id) {
        long code = computer.send(id).receive();
        for (long next : computer.finish()) {
            if (code != 0) {
                throw InputException.noAnswer("one of the program's tests gives " + code + ", not 0");
            }
            code = next;
        }
        return code;
    }
}
