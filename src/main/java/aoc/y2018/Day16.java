package aoc.y2018;

import aoc.api.Cursor;
import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Works out from samples which number stands for which of a device's sixteen operations, and runs a program.
 *
 * <p>Each sample rules out operations for its number. Numbers and operations must then pair off one to one, which is a
 * bipartite matching: a number can mean an operation if the others can still all be paired. The program runs if each
 * number that it uses has just one meaning. O(samples + program).
 */
@Title("Chronal Classification")
public final class Day16 implements Solution<Day16.Manual> {
    private static final Opcode[] OPCODES = Opcode.values();
    private static final int REGISTERS = 4;
    private static final int AMBIGUOUS = 3;
    private static final int NOBODY = -1;

    record Call(int number, int a, int b, int c) {}

    /** An operation's number, and a bit for each operation that behaves as the sample shows. */
    record Sample(int number, int opcodes) {}

    record Manual(List<Sample> samples, List<Call> program) {}

    @Override
    public Manual parse(Input input) {
        Cursor text = input.cursor();
        Manual manual = new Manual(new ArrayList<>(), new ArrayList<>());
        do {
            manual.samples.add(sample(text));
        } while (text.skipWhitespace().hasNext() && !text.atDigit());
        while (text.skipWhitespace().hasNext()) {
            manual.program.add(call(text));
        }
        return manual;
    }

    private static Sample sample(Cursor text) {
        long[] before = registers(text.expect("Before:"));
        Call call = call(text);
        long[] after = registers(text.expect("After:"));
        long result = after[call.c];
        after[call.c] = before[call.c];
        int opcodes = 0;
        if (Arrays.equals(before, after)) {
            for (Opcode op : OPCODES) {
                if (op.fits(call.a, call.b, REGISTERS) && op.apply(before, call.a, call.b) == result) {
                    opcodes |= 1 << op.ordinal();
                }
            }
        }
        return new Sample(call.number, opcodes);
    }

    private static long[] registers(Cursor text) {
        long[] values = text.skipSpaces().scanLongs("[{}, {}, {}, {}]", 0, Integer.MAX_VALUE);
        text.endLine();
        return values;
    }

    private static Call call(Cursor text) {
        int number = text.nextInt(0, OPCODES.length - 1);
        int a = text.expect(' ').nextInt(0, Integer.MAX_VALUE);
        int b = text.expect(' ').nextInt(0, Integer.MAX_VALUE);
        int c = text.expect(' ').nextInt(0, REGISTERS - 1);
        text.endLine();
        return new Call(number, a, b, c);
    }

    @Override
    public Long part1(Manual manual) {
        return manual.samples.stream()
                .filter(sample -> Integer.bitCount(sample.opcodes) >= AMBIGUOUS)
                .count();
    }

    @Override
    public Long part2(Manual manual) {
        if (manual.program.isEmpty()) {
            throw InputException.noAnswer("no program follows the samples");
        }
        int[] candidates = new int[OPCODES.length];
        Arrays.fill(candidates, (1 << OPCODES.length) - 1);
        manual.samples.forEach(sample -> candidates[sample.number] &= sample.opcodes);
        Opcode[] meanings = new Opcode[OPCODES.length];
        long[] registers = new long[REGISTERS];
        for (Call call : manual.program) {
            if (meanings[call.number] == null) {
                meanings[call.number] = meaning(call.number, candidates);
            }
            Opcode op = meanings[call.number];
            if (!op.fits(call.a, call.b, REGISTERS)) {
                throw InputException.noAnswer("the program reads a register past " + (REGISTERS - 1));
            }
            registers[call.c] = op.apply(registers, call.a, call.b);
        }
        return registers[0];
    }

    private static Opcode meaning(int number, int[] candidates) {
        List<Opcode> possible = new ArrayList<>();
        int[] trial = candidates.clone();
        for (Opcode op : OPCODES) {
            trial[number] = candidates[number] & (1 << op.ordinal());
            if (trial[number] != 0 && canPairAll(trial)) {
                possible.add(op);
            }
        }
        if (possible.size() != 1) {
            throw InputException.noAnswer(
                    possible.isEmpty()
                            ? "no numbering of the operations fits all samples"
                            : "the samples leave " + possible.size() + " meanings for operation " + number);
        }
        return possible.get(0);
    }

    private static boolean canPairAll(int[] candidates) {
        int[] owners = new int[OPCODES.length];
        Arrays.fill(owners, NOBODY);
        int paired = 0;
        while (paired < OPCODES.length && pair(paired, candidates, owners, new boolean[OPCODES.length])) {
            paired++;
        }
        return paired == OPCODES.length;
    }

    /** Gives a number an operation that is free, or whose owner can move to another. */
    private static boolean pair(int number, int[] candidates, int[] owners, boolean[] tried) {
        for (int op = 0; op < OPCODES.length; op++) {
            if ((candidates[number] & (1 << op)) != 0 && !tried[op]) {
                tried[op] = true;
                if (owners[op] == NOBODY || pair(owners[op], candidates, owners, tried)) {
                    owners[op] = number;
                    return true;
                }
            }
        }
        return false;
    }
}
