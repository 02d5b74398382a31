package aoc.y2020;

import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import java.util.ArrayList;
import java.util.List;

/**
 * Runs boot code until it loops, then repairs it by swapping one jmp and nop so that it runs off its end.
 *
 * <p>No jump depends on the accumulator, so an instruction that comes up twice means an endless loop, and a run is no
 * longer than the code. That makes it cheap to try every swap. O(instructions^2).
 *
 * <p>Only landing just after the last instruction is a proper end. Repairs that give different answers are refused.
 */
@Title("Handheld Halting")
public final class Day08 implements Solution<List<Day08.Instruction>> {
    private static final int MAX_INSTRUCTIONS = 20_000;
    private static final int MAX_ARGUMENT = 1_000_000_000;

    /** What an instruction does. */
    public enum Operation {
        ACC,
        JMP,
        NOP
    }

    /** A line of boot code. */
    public record Instruction(Operation operation, int argument) {
        Instruction swapped() {
            return new Instruction(operation == Operation.JMP ? Operation.NOP : Operation.JMP, argument);
        }
    }

    /** Where a run stopped: at an instruction that it had run before, or outside the code. */
    private record Stop(int address, long accumulator) {}

    @Override
    public List<Instruction> parse(Input input) {
        Operation[] operations = Operation.values();
        return input.parseLines(line -> new Instruction(
                line.nextEnum(operations), (int) line.expect(' ').nextSigned(-MAX_ARGUMENT, MAX_ARGUMENT)));
    }

    @Override
    public Long part1(List<Instruction> program) {
        Stop stop = run(program.toArray(Instruction[]::new));
        if (stop.address < 0 || stop.address >= program.size()) {
            throw InputException.noAnswer("the boot code never runs an instruction twice");
        }
        return stop.accumulator;
    }

    @Override
    public Long part2(List<Instruction> program) {
        if (program.size() > MAX_INSTRUCTIONS) {
            throw InputException.tooLarge("the boot code has more than " + MAX_INSTRUCTIONS + " instructions");
        }
        Instruction[] code = program.toArray(Instruction[]::new);
        List<Long> results = new ArrayList<>();
        for (int i = 0; i < code.length; i++) {
            if (code[i].operation != Operation.ACC) {
                code[i] = code[i].swapped();
                Stop stop = run(code);
                if (stop.address == code.length) {
                    results.add(stop.accumulator);
                }
                code[i] = program.get(i);
            }
        }
        return OnlyAnswer.among(results, "swap of a jmp or nop that lets the boot code end");
    }

    private static Stop run(Instruction[] code) {
        boolean[] visited = new boolean[code.length];
        int address = 0;
        long accumulator = 0;
        while (address >= 0 && address < code.length && !visited[address]) {
            visited[address] = true;
            Instruction next = code[address];
            accumulator += next.operation == Operation.ACC ? next.argument : 0;
            address += next.operation == Operation.JMP ? next.argument : 1;
        }
        return new Stop(address, accumulator);
    }
}
