package aoc.y2019;

import aoc.api.Input;
import aoc.api.InputException;
import java.util.Arrays;
import java.util.stream.LongStream;

/**
 * The computer that runs this year's programs. Code and data share one memory, and an instruction is a word followed by
 * up to three parameters. The word's last two digits are the opcode, and each digit before them is a parameter's mode:
 *
 * <pre>
 * 21001,7,5,3    01  add
 *               0    position:  the cell at 7
 *              1     immediate: the number 5
 *             2      relative:  into the cell at base + 3
 * </pre>
 *
 * <p>The machine is lazy: {@link #send} only queues a value, and the program runs when it is asked for output. It
 * pauses at each output and when it lacks input, so a day can talk to it, or wire several together, with no threads.
 *
 * <p>No one can tell whether a program will halt, so it gets a budget of steps. A machine shares that budget with all
 * its copies and keeps it over resets, which bounds a whole search too. They must therefore stay on one thread. Whatever
 * a program does wrong is an {@link InputException}.
 */
final class Intcode {
    private static final int ADD = 1;
    private static final int MULTIPLY = 2;
    private static final int INPUT = 3;
    private static final int OUTPUT = 4;
    private static final int JUMP_IF_TRUE = 5;
    private static final int JUMP_IF_FALSE = 6;
    private static final int LESS_THAN = 7;
    private static final int EQUALS = 8;
    private static final int ADJUST_BASE = 9;
    private static final int HALT = 99;

    private static final int POSITION = 0;
    private static final int IMMEDIATE = 1;
    private static final int RELATIVE = 2;

    private static final long DEFAULT_STEPS = 20_000_000;
    private static final int MAX_CELLS = 1 << 17;
    private static final int MAX_QUEUED = 1 << 16;
    private static final int CELLS_COPIED_PER_STEP = 32;
    private static final int SPARE_CELLS = 64;
    private static final int LAST_ASCII = 127;

    /** Every valid word, taken apart once, since dividing by ten at each step would cost more than the step. */
    private static final Instruction[] INSTRUCTIONS = decodeAll();

    private record Instruction(int opcode, int first, int second, int third) {}

    private static final class Budget {
        private final long steps;
        private long left;

        Budget(long steps) {
            this.steps = steps;
            left = steps;
        }

        void spend(long cost) {
            left -= cost;
            if (left < 0) {
                throw InputException.tooLarge("the program is still running after " + steps + " steps");
            }
        }
    }

    private final long[] program;
    private final Budget budget;
    private long[] memory;
    private int pointer;
    private long base;
    private long[] inputs = new long[4];
    private int inputsSent;
    private int inputsRead;
    private long output;
    private boolean outputReady;
    private boolean halted;

    private Intcode(long[] program, long[] memory, Budget budget) {
        this.program = program;
        this.memory = memory.clone();
        this.budget = budget;
    }

    /** Loads a program, with a budget of 20 million steps. */
    static Intcode parse(Input input) {
        return parse(input, DEFAULT_STEPS);
    }

    /** Loads a program, with a budget of this many steps for it and all its copies. */
    static Intcode parse(Input input, long steps) {
        long[] program = input.parseLine(line -> line.nextLongs(","));
        if (program.length > MAX_CELLS) {
            throw InputException.tooLarge("a program may have " + MAX_CELLS + " numbers");
        }
        return new Intcode(program, program, new Budget(steps));
    }

    /** A machine in the same state, unread input and output included, that goes its own way from here. */
    Intcode copy() {
        budget.spend(1 + memory.length / CELLS_COPIED_PER_STEP);
        Intcode copy = new Intcode(program, memory, budget);
        copy.pointer = pointer;
        copy.base = base;
        copy.inputs = inputs.clone();
        copy.inputsSent = inputsSent;
        copy.inputsRead = inputsRead;
        copy.output = output;
        copy.outputReady = outputReady;
        copy.halted = halted;
        return copy;
    }

    /** Goes back to the program as it was loaded, without allocating. */
    Intcode reset() {
        budget.spend(1 + memory.length / CELLS_COPIED_PER_STEP);
        System.arraycopy(program, 0, memory, 0, program.length);
        Arrays.fill(memory, program.length, memory.length, 0);
        pointer = 0;
        base = 0;
        inputsSent = 0;
        inputsRead = 0;
        outputReady = false;
        halted = false;
        return this;
    }

    /** Queues a value for the program to read. */
    Intcode send(long value) {
        if (inputsRead == inputsSent) {
            inputsRead = 0;
            inputsSent = 0;
        } else if (inputsSent == inputs.length) {
            int unread = inputsSent - inputsRead;
            if (unread >= MAX_QUEUED) {
                throw InputException.tooLarge("the program leaves over " + MAX_QUEUED + " inputs unread");
            }
            inputs = Arrays.copyOfRange(inputs, inputsRead, inputsSent + unread);
            inputsRead = 0;
            inputsSent = unread;
        }
        inputs[inputsSent++] = value;
        return this;
    }

    /** Queues the characters of a line, and a line's end. */
    Intcode sendLine(String line) {
        line.chars().forEach(this::send);
        return send('\n');
    }

    /** Runs until there is an output to receive. False if the program halts first, or needs input that it lacks. */
    boolean hasOutput() {
        if (!outputReady && !halted) {
            try {
                run();
            } catch (ArithmeticException e) {
                throw fault("overflows 64 bits");
            }
        }
        return outputReady;
    }

    /** Runs as {@link #hasOutput} does, and tells whether the program has ended with no output left to receive. */
    boolean isHalted() {
        return !hasOutput() && halted;
    }

    /** The next output, which must come. */
    long receive() {
        if (!hasOutput()) {
            throw new InputException("the program " + (halted ? "halts" : "waits for input") + " when output is due");
        }
        outputReady = false;
        return output;
    }

    /** The next output, which must be from {@code min} to {@code max}; {@code what} is a noun such as "a colour". */
    int receive(String what, int min, int max) {
        long value = receive();
        if (value < min || value > max) {
            throw new InputException(
                    "expected " + what + " from " + min + " to " + max + ", but the program gives " + value);
        }
        return (int) value;
    }

    /** The ASCII output until the program halts, needs input or gives another number, which stays to be received. */
    String receiveText() {
        StringBuilder text = new StringBuilder();
        while (hasOutput() && output >= 0 && output <= LAST_ASCII) {
            checkFlood(text.length());
            text.append((char) receive());
        }
        return text.toString();
    }

    /** Runs to the halt, which must come without more input, and gives the outputs on the way. */
    long[] finish() {
        LongStream.Builder outputs = LongStream.builder();
        for (int count = 0; hasOutput(); count++) {
            checkFlood(count);
            outputs.add(receive());
        }
        if (!halted) {
            throw new InputException("the program waits for input when it should halt");
        }
        return outputs.build().toArray();
    }

    private static void checkFlood(int outputs) {
        if (outputs >= MAX_QUEUED) {
            throw InputException.tooLarge("the program gives over " + MAX_QUEUED + " outputs in a row");
        }
    }

    /** Whether the program has yet to read something that was sent. */
    boolean hasUnreadInput() {
        return inputsRead < inputsSent;
    }

    /** How many numbers were loaded. */
    int length() {
        return program.length;
    }

    /** The value of a cell. Those that were never written hold 0. */
    long get(long address) {
        if (address < 0) {
            throw badAddress(address);
        }
        return address < memory.length ? memory[(int) address] : 0;
    }

    /** Writes a cell. */
    Intcode set(long address, long value) {
        if (address < 0 || address >= memory.length) {
            growTo(address);
        }
        memory[(int) address] = value;
        return this;
    }

    private void growTo(long address) {
        int needed = checked(address) + 1;
        memory = Arrays.copyOf(memory, Math.min(MAX_CELLS, needed + needed / 8 + SPARE_CELLS));
    }

    private void run() {
        while (true) {
            budget.spend(1);
            Instruction next = decode(get(pointer));
            switch (next.opcode) {
                case ADD -> store(next, Math.addExact(read(1, next.first), read(2, next.second)));
                case MULTIPLY -> store(next, Math.multiplyExact(read(1, next.first), read(2, next.second)));
                case LESS_THAN -> store(next, read(1, next.first) < read(2, next.second) ? 1 : 0);
                case EQUALS -> store(next, read(1, next.first) == read(2, next.second) ? 1 : 0);
                case JUMP_IF_TRUE -> jumpIf(read(1, next.first) != 0, next);
                case JUMP_IF_FALSE -> jumpIf(read(1, next.first) == 0, next);
                case ADJUST_BASE -> {
                    base = Math.addExact(base, read(1, next.first));
                    pointer += 2;
                }
                case INPUT -> {
                    if (inputsRead == inputsSent) {
                        return;
                    }
                    write(1, next.first, inputs[inputsRead++]);
                    pointer += 2;
                }
                case OUTPUT -> {
                    output = read(1, next.first);
                    outputReady = true;
                    pointer += 2;
                    return;
                }
                default -> {
                    halted = true;
                    return;
                }
            }
        }
    }

    private void store(Instruction instruction, long result) {
        write(3, instruction.third, result);
        pointer += 4;
    }

    private void jumpIf(boolean taken, Instruction instruction) {
        pointer = taken ? checked(read(2, instruction.second)) : pointer + 3;
    }

    private long read(int parameter, int mode) {
        long value = get(pointer + parameter);
        return mode == IMMEDIATE ? value : get(address(value, mode));
    }

    private void write(int parameter, int mode, long value) {
        if (mode == IMMEDIATE) {
            throw fault("writes to an immediate parameter");
        }
        set(address(get(pointer + parameter), mode), value);
    }

    private long address(long parameter, int mode) {
        return mode == POSITION ? parameter : Math.addExact(base, parameter);
    }

    private int checked(long address) {
        if (address < 0 || address >= MAX_CELLS) {
            throw badAddress(address);
        }
        return (int) address;
    }

    private Instruction decode(long word) {
        Instruction instruction = word >= 0 && word < INSTRUCTIONS.length ? INSTRUCTIONS[(int) word] : null;
        if (instruction == null) {
            throw fault("is " + word + ", which has an unknown opcode or mode");
        }
        return instruction;
    }

    private static Instruction[] decodeAll() {
        int[] opcodes = {ADD, MULTIPLY, INPUT, OUTPUT, JUMP_IF_TRUE, JUMP_IF_FALSE, LESS_THAN, EQUALS, ADJUST_BASE, HALT
        };
        Instruction[] instructions = new Instruction[11_100 * RELATIVE + HALT + 1];
        for (int opcode : opcodes) {
            for (int first = POSITION; first <= RELATIVE; first++) {
                for (int second = POSITION; second <= RELATIVE; second++) {
                    for (int third = POSITION; third <= RELATIVE; third++) {
                        int word = 10_000 * third + 1000 * second + 100 * first + opcode;
                        instructions[word] = new Instruction(opcode, first, second, third);
                    }
                }
            }
        }
        return instructions;
    }

    private InputException badAddress(long address) {
        return fault("uses address " + address + ", outside 0 to " + (MAX_CELLS - 1));
    }

    private InputException fault(String what) {
        return new InputException("the instruction at address " + pointer + " " + what);
    }
}
