package aoc.y2024;

import aoc.api.Cursor;
import aoc.api.Input;
import aoc.api.Solution;
import aoc.api.Title;
import java.util.ArrayList;
import java.util.List;

/**
 * Adds up the intact {@code mul(X,Y)} instructions in corrupted memory; then only those that {@code do()} and {@code
 * don't()} leave enabled.
 *
 * <p>One pass tries each instruction at each place. A broken one is left at the character that breaks it, since the
 * next may begin there, as in {@code mul(4,mul(2,3)}. O(characters).
 *
 * <p>Any text can be memory, so only one with no intact {@code mul} at all is refused.
 */
@Title("Mull It Over")
public final class Day03 implements Solution<List<Day03.Mul>> {
    private static final int MAX_DIGITS = 3;
    private static final int BROKEN = -1;

    /** An intact instruction, and whether it stands where instructions are enabled. */
    public record Mul(int product, boolean enabled) {}

    @Override
    public List<Mul> parse(Input input) {
        List<Mul> muls = new ArrayList<>();
        boolean enabled = true;
        for (Cursor memory = input.cursor(); memory.hasNext(); ) {
            char first = memory.next();
            if (first == 'm' && memory.skip("ul(")) {
                int x = operand(memory, ',');
                int y = x == BROKEN ? BROKEN : operand(memory, ')');
                if (y != BROKEN) {
                    muls.add(new Mul(x * y, enabled));
                }
            } else if (first == 'd' && memory.skip("o()")) {
                enabled = true;
            } else if (first == 'd' && memory.skip("on't()")) {
                enabled = false;
            }
        }
        if (muls.isEmpty()) {
            throw input.errorAt(0, "expected memory with at least one mul(X,Y)");
        }
        return muls;
    }

    private static int operand(Cursor memory, char closer) {
        int value = 0;
        int digits = 0;
        for (; digits < MAX_DIGITS && memory.atDigit(); digits++) {
            value = 10 * value + memory.nextDigit();
        }
        return digits > 0 && memory.skip(closer) ? value : BROKEN;
    }

    @Override
    public Long part1(List<Mul> muls) {
        return muls.stream().mapToLong(Mul::product).sum();
    }

    @Override
    public Long part2(List<Mul> muls) {
        return muls.stream().filter(Mul::enabled).mapToLong(Mul::product).sum();
    }
}
