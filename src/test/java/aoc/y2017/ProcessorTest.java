package aoc.y2017;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import aoc.api.Input;
import aoc.api.InputException;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ProcessorTest {
    private static Input input(String program, int steps) {
        return Input.of(program.replace(';', '\n'), Map.of("steps", "" + steps));
    }

    /** A search for factors of n, with any registers and orders. A faulty one has a wrong register somewhere. */
    private static String search(Random random, int n, int outer, int first, boolean faulty) {
        String program = "set N " + n + ";set X " + outer + ";" + "set T 5;".repeat(random.nextInt(3))
                + "set Y " + first + ";"
                + (random.nextBoolean() ? "set T X;mul T Y;" : "set T Y;mul T X;")
                + "sub T N;jnz T 2;set F 7;sub Y -1;"
                + (random.nextBoolean() ? "set T Y;sub T N;" : "set T N;sub T Y;")
                + "jnz T -8;sub X -1;"
                + (random.nextBoolean() ? "set T X;sub T N;" : "set T N;sub T X;")
                + "jnz T -13";
        List<String> names = Arrays.asList("abcdefgh".split(""));
        Collections.shuffle(names, random);
        if (faulty) {
            names.set(random.nextInt(5), names.get(random.nextInt(5)));
        }
        for (int i = 0; i < 5; i++) {
            program = program.replace("NXYTF".substring(i, i + 1), names.get(i));
        }
        return program;
    }

    @Test
    void endsAsAPlainInterpreterDoes() {
        Random random = new Random(2017);
        int halted = 0;
        for (int i = 0; i < 200; i++) {
            String program =
                    search(random, random.nextInt(1, 13), random.nextInt(-1, 5), random.nextInt(-1, 5), i % 4 == 0);
            Processor processor = new Day23().parse(input(program, 2000));
            Optional<long[]> expected = plainRun(program);
            if (expected.isEmpty()) {
                assertThatThrownBy(processor::run, "%s", program).isInstanceOf(InputException.class);
                continue;
            }
            halted++;
            processor.run();
            long[] actual = new long[9];
            Arrays.setAll(actual, k -> k < 8 ? processor.get((char) ('a' + k)) : processor.multiplications());
            assertThat(actual).as(program).isEqualTo(expected.get());
        }
        assertThat(halted).isBetween(100, 190);
    }

    @Test
    void skipsEveryFormOfTheSearch() {
        Random random = new Random(23);
        for (int i = 0; i < 30; i++) {
            Processor processor = new Day23().parse(input(search(random, 10_007, 2, 2, false), 200));
            assertThat(new Day23().part1(processor)).isEqualTo(10_005L * 10_005);
        }
    }

    @Test
    void refusesADuetThatHasNoClearEnd() {
        Day18 day = new Day18();
        assertThatThrownBy(() -> day.part2(day.parse(input("snd 1;rcv a;jgz 1 -2", 900))))
                .hasMessage("too large: the program does not halt within 900 steps");
        assertThatThrownBy(() -> day.part1(day.parse(input("set a -7;mod a 3", 900))))
                .hasMessage("no answer: line 2 takes -7 mod 3, which is not defined");
    }

    /** The eight registers and then the count of multiplications, if the program halts. */
    private static Optional<long[]> plainRun(String program) {
        List<String[]> code =
                Arrays.stream(program.split(";")).map(line -> line.split(" ")).toList();
        long[] r = new long[9];
        int at = 0;
        for (int steps = 0; steps < 2000 && at < code.size(); steps++, at++) {
            String[] words = code.get(at);
            int x = words[1].charAt(0) - 'a';
            long y = words[2].charAt(0) >= 'a' ? r[words[2].charAt(0) - 'a'] : Long.parseLong(words[2]);
            r[8] += words[0].equals("mul") ? 1 : 0;
            switch (words[0]) {
                case "set" -> r[x] = y;
                case "sub" -> r[x] -= y;
                case "mul" -> r[x] *= y;
                default -> at += r[x] == 0 ? 0 : (int) y - 1;
            }
        }
        return at < code.size() ? Optional.empty() : Optional.of(r);
    }
}
