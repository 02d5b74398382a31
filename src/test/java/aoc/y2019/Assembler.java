package aoc.y2019;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Turns readable source into an Intcode program, for tests and samples.
 *
 * <pre>
 * loop: in [n]; mul [n] 2 [n]    # a semicolon or a line's end closes a statement
 *       out [n]; jmp loop
 * n:    data 0
 * </pre>
 *
 * <p>A parameter is immediate ({@code 5}, {@code n+1}), a position ({@code [n]}) or relative ({@code @-1}, {@code @n}).
 * The instructions are {@code add mul in out jnz jz lt eq base halt}, with the target last, and the shorthands
 * {@code jmp to} and {@code mov from to}. {@code data} lays down values, and {@code text} the rest of its line in ASCII,
 * with {@code \n} for a line's end.
 */
final class Assembler {
    private static final List<String> NAMES =
            List.of("halt", "add", "mul", "in", "out", "jnz", "jz", "lt", "eq", "base");
    private static final int[] PARAMETERS = {0, 3, 3, 1, 1, 2, 2, 3, 3, 1};
    private static final int HALT = 99;

    private final List<String> cells = new ArrayList<>();
    private final Map<String, Integer> labels = new HashMap<>();

    private Assembler() {}

    /** Prints the program for a source file. */
    public static void main(String[] args) throws IOException {
        System.out.print(assemble(Files.readString(Path.of(args[0]))));
    }

    /** The program, as the line of an input file. */
    static String assemble(String source) {
        Assembler assembler = new Assembler();
        source.lines().forEach(assembler::line);
        return assembler.cells.stream().map(assembler::evaluate).collect(Collectors.joining(",", "", "\n"));
    }

    private void line(String line) {
        if (line.matches("\\s*(\\w+:\\s*)?text .*")) {
            String[] halves = line.split("(?<!\\w)text ", 2);
            statement(halves[0].strip());
            halves[1].replace("\\n", "\n").chars().forEach(code -> cells.add(String.valueOf(code)));
            return;
        }
        for (String statement : line.replaceFirst("#.*", "").split(";")) {
            statement(statement.strip());
        }
    }

    private void statement(String statement) {
        List<String> words = List.of(statement.split("\\s+"));
        String name = words.get(0);
        List<String> rest = words.subList(1, words.size());
        if (name.endsWith(":")) {
            if (labels.put(name.replace(":", ""), cells.size()) != null) {
                throw new IllegalArgumentException("a second label " + name);
            }
            statement(String.join(" ", rest));
        } else if (!name.isEmpty()) {
            switch (name) {
                case "data" -> cells.addAll(rest);
                case "jmp" -> statement("jnz 1 " + String.join(" ", rest));
                case "mov" -> statement("add 0 " + String.join(" ", rest));
                default -> instruction(name, rest);
            }
        }
    }

    private void instruction(String name, List<String> parameters) {
        int index = NAMES.indexOf(name);
        if (index < 0 || parameters.size() != PARAMETERS[index]) {
            throw new IllegalArgumentException("no such instruction: " + name + " " + parameters);
        }
        int word = index == 0 ? HALT : index;
        int place = 100;
        for (String parameter : parameters) {
            word += place * (parameter.startsWith("[") ? 0 : parameter.startsWith("@") ? 2 : 1);
            place *= 10;
        }
        cells.add(String.valueOf(word));
        parameters.forEach(parameter -> cells.add(parameter.replaceAll("[\\[\\]@]", "")));
    }

    private String evaluate(String sum) {
        long total = 0;
        for (String term : sum.split("(?=[+-])")) {
            Integer address = labels.get(term.replaceFirst("^[+-]", ""));
            total += address == null ? Long.parseLong(term) : term.startsWith("-") ? -address : address;
        }
        return String.valueOf(total);
    }
}
