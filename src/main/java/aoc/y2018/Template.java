package aoc.y2018;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;

/**
 * Lines of code with letters for operands, to find a piece of a program whichever registers it uses.
 *
 * <p>A small letter is a register, different for each letter, and {@code p} is the instruction pointer's. A capital is
 * a literal, {@code _} is anything, and a digit is itself. {@code @2} is the literal that jumps to the template's line
 * 2, from 0. Operands that commute match in either order.
 */
final class Template {
    /** What each letter stands for in one place of a program. */
    record Match(Map<Character, Integer> values) {
        int get(char letter) {
            return values.get(letter);
        }
    }

    private record Row(Opcode op, String a, String b, String c) {}

    private final List<Row> rows;

    Template(String text) {
        rows = text.lines()
                .map(line -> line.split(" "))
                .map(words -> new Row(Opcode.valueOf(words[0].toUpperCase(Locale.ROOT)), words[1], words[2], words[3]))
                .toList();
    }

    int lines() {
        return rows.size();
    }

    Optional<Match> match(List<Instruction> code, int start, int pointer) {
        boolean fits = start >= 0 && start + rows.size() <= code.size();
        return fits ? matchFrom(0, code, start, Map.of('p', pointer)) : Optional.empty();
    }

    private Optional<Match> matchFrom(int index, List<Instruction> code, int start, Map<Character, Integer> known) {
        if (index == rows.size()) {
            return Optional.of(new Match(known));
        }
        Row row = rows.get(index);
        Instruction line = code.get(start + index);
        if (line.op() != row.op) {
            return Optional.empty();
        }
        BiFunction<Integer, Integer, Optional<Match>> inOrder = (a, b) -> {
            Map<Character, Integer> values = new HashMap<>(known);
            boolean agrees = bind(row.a, a, start, values)
                    && bind(row.b, b, start, values)
                    && bind(row.c, line.c(), start, values);
            return agrees ? matchFrom(index + 1, code, start, values) : Optional.empty();
        };
        return inOrder.apply(line.a(), line.b())
                .or(() -> row.op.commutes() ? inOrder.apply(line.b(), line.a()) : Optional.empty());
    }

    /** Whether the word can stand for this operand. A new letter does so from now on. */
    private static boolean bind(String word, int operand, int start, Map<Character, Integer> values) {
        char letter = word.charAt(0);
        if (letter == '@') {
            return operand == start + Integer.parseInt(word.substring(1)) - 1;
        } else if (!Character.isLetter(letter)) {
            return letter == '_' || operand == Integer.parseInt(word);
        } else if (values.containsKey(letter)) {
            return values.get(letter) == operand;
        }
        boolean taken = Character.isLowerCase(letter)
                && values.entrySet().stream()
                        .anyMatch(it -> Character.isLowerCase(it.getKey()) && it.getValue() == operand);
        values.put(letter, operand);
        return !taken;
    }
}
