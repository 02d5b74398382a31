package aoc.y2018;

import aoc.api.Cursor;
import aoc.api.Input;
import aoc.api.InputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The wrist device of days 19 and 21, whose instruction pointer is bound to a register. It skips each {@link Loop}.
 *
 * <p>Registers must fit in 64 bits. The param {@code steps} is the most steps that it may take.
 */
final class Device {
    static final int REGISTERS = 6;

    private static final long STEPS = 10_000_000;
    private static final int NO_LINE = -1;

    private final int pointer;
    private final Instruction[] code;
    /** The loop that starts at each line, or null. */
    private final Loop[] loops;

    private final long[] registers = new long[REGISTERS];
    private final long mostSteps;
    private long steps;
    private int line;

    Device(Input input) {
        Cursor text = input.cursor();
        pointer = text.expect("#ip ").nextInt(0, REGISTERS - 1);
        text.endLine();
        List<Instruction> program = new ArrayList<>();
        do {
            program.add(Instruction.parse(text));
        } while (text.endLine().hasNext());
        code = program.toArray(Instruction[]::new);
        loops = new Loop[code.length];
        Arrays.setAll(loops, start -> Loop.at(program, start, pointer).orElse(null));
        mostSteps = input.param("steps", STEPS, 1, Long.MAX_VALUE);
    }

    List<Instruction> code() {
        return List.of(code);
    }

    /** The register that the instruction pointer is bound to. */
    int pointer() {
        return pointer;
    }

    long get(int register) {
        return registers[register];
    }

    void set(int register, long value) {
        registers[register] = value;
    }

    /** Runs until the program halts. */
    void finish() {
        runTo(NO_LINE);
    }

    /** Runs until it next comes to this line, which must not be within a loop. Returns false if it halts first. */
    boolean runTo(int stop) {
        int at = line;
        long taken = steps;
        while (at < code.length) {
            if (taken >= mostSteps) {
                throw InputException.tooLarge("the program gives no answer within " + mostSteps + " steps");
            }
            Loop loop = loops[at];
            int skipped = loop == null ? 0 : loop.skip(registers);
            if (skipped > 0) {
                taken += skipped;
                at += loop.exit();
                registers[pointer] = at - 1;
            } else {
                taken++;
                Instruction next = code[at];
                registers[pointer] = at;
                long result = next.op().apply(registers, next.a(), next.b());
                registers[next.c()] = result;
                at = next.c() == pointer ? (int) Math.min(result, code.length) + 1 : at + 1;
            }
            if (at == stop) {
                break;
            }
        }
        line = at;
        steps = taken;
        return at == stop;
    }
}
