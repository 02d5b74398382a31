package aoc.y2018;

import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.collect.LongMap;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Finds the values of register 0 with which a program halts soonest, and latest.
 *
 * <p>The program must use register 0 only in a test at its end, which halts if that equals another register. So one run
 * with a value that never matches shows every value that would. The first halts soonest. The last new one before the
 * whole device repeats a state halts latest; a repeated value alone would prove nothing. The {@link Device} skips the
 * loop that hashes a number, so a test takes a few steps. O(tests).
 *
 * <p>Param: {@code steps}, the most to take.
 */
@Title("Chronal Conversion")
public final class Day21 implements Solution<Day21.Activation> {
    private static final Template HALTING_TEST = new Template("""
            eqrr _ _ t
            addr t p p
            seti _ _ p""");
    private static final long NEVER_MATCHES = -1;
    private static final int USUAL_TESTS = 15_000;
    private static final int MOST_TESTS = 500_000;

    /** A device, the line of its test, and the register that the test compares with register 0. */
    record Activation(Device device, int testLine, int compared) {
        long nextValue() {
            if (!device.runTo(testLine)) {
                throw InputException.noAnswer("the program halts whatever register 0 holds");
            }
            return device.get(compared);
        }

        State state() {
            return new State(device.get(1), device.get(2), device.get(3), device.get(4), device.get(5));
        }
    }

    /** The registers that can differ from one test to the next. */
    record State(long r1, long r2, long r3, long r4, long r5) {}

    @Override
    public Activation parse(Input input) {
        Device device = new Device(input);
        List<Instruction> code = device.code();
        int testLine = code.size() - HALTING_TEST.lines();
        if (testLine < 1 || !endsWithOnlyTest(code, testLine, device.pointer())) {
            throw new InputException(
                    "the program must use register 0 only in an eqrr that halts it, third from its end");
        }
        device.set(0, NEVER_MATCHES);
        Instruction test = code.get(testLine);
        return new Activation(device, testLine, test.a() == 0 ? test.b() : test.a());
    }

    private static boolean endsWithOnlyTest(List<Instruction> code, int testLine, int pointer) {
        Instruction test = code.get(testLine);
        // The result may overwrite the compared register, so the template does not name the operands.
        return HALTING_TEST.match(code, testLine, pointer).isPresent()
                && (test.a() == 0) != (test.b() == 0)
                && test.c() != 0
                && test.a() != pointer
                && test.b() != pointer
                && code.stream().filter(line -> line.uses(0)).count() == 1;
    }

    @Override
    public Long part1(Activation activation) {
        return activation.nextValue();
    }

    @Override
    public Long part2(Activation activation) {
        // A new value means a new state, so only the states of repeated values need a slower set of their own.
        LongMap firstIndexOf = new LongMap(USUAL_TESTS);
        List<State> firstStates = new ArrayList<>();
        Set<State> laterStates = new HashSet<>();
        long latest = NEVER_MATCHES;
        for (int tests = 0; tests < MOST_TESTS; tests++) {
            long value = activation.nextValue();
            State state = activation.state();
            int index = (int) firstIndexOf.getOrDefault(value, -1);
            if (index < 0) {
                firstIndexOf.put(value, firstStates.size());
                firstStates.add(state);
                latest = value;
            } else if (state.equals(firstStates.get(index)) || !laterStates.add(state)) {
                return latest;
            }
        }
        throw InputException.tooLarge("the program does not repeat within " + MOST_TESTS + " tests");
    }
}
