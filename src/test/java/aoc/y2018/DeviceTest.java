package aoc.y2018;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import aoc.api.Input;
import aoc.api.InputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DeviceTest {
    /** Capitals are registers, but K is a literal. {@code @2} jumps to the loop's line 2. */
    private static final List<String> LOOPS = List.of(
            "addi X 1 T;muli T K T;gtrr T N T;addr T P P;addi P 1 P;seti @8 0 P;addi X 1 X;seti @0 0 P",
            "seti K 0 Y;mulr X Y T;eqrr T N T;addr T P P;addi P 1 P;addr X S S;addi Y 1 Y;gtrr Y N T;addr T P P;"
                    + "seti @1 0 P;addi X 1 X;gtrr X N T;addr T P P;seti @0 0 P");

    private static final String HASH = "bani N 7 X;addr S X S;bani S 1023 S;muli S 77 S;bani S 511 S;gtir K N X;"
            + "addr X P P;addi P 1 P;seti @20 0 P;seti 0 0 X;addi X 1 T;muli T K T;gtrr T N T;addr T P P;addi P 1 P;"
            + "seti @18 0 P;addi X 1 X;seti @10 0 P;setr X 0 N;seti @0 0 P";

    private static Input input(String program, int steps) {
        return Input.of(program.replace(';', '\n'), Map.of("steps", "" + steps));
    }

    /** A loop with any place, registers and orders. In a faulty one, two letters may share a register. */
    private static String program(Random random, String loop, int n, boolean faulty) {
        List<String> lines = new ArrayList<>(List.of("seti " + n + " 0 N", "seti " + random.nextInt(5) + " 0 X"));
        lines.addAll(Collections.nCopies(random.nextInt(3), "addi S 3 S"));
        int start = lines.size();
        for (String line : loop.split(";")) {
            String[] words = line.split(" ");
            if (words[1].startsWith("@")) {
                words[1] = "" + (start + Integer.parseInt(words[1].substring(1)) - 1);
            } else if (List.of("addr", "mulr", "eqrr").contains(words[0]) && random.nextBoolean()) {
                Collections.swap(Arrays.asList(words), 1, 2);
            }
            lines.add(String.join(" ", words));
        }
        List<Integer> numbers = Arrays.asList(0, 1, 2, 3, 4, 5);
        Collections.shuffle(numbers, random);
        if (faulty) {
            numbers.set(random.nextInt(6), numbers.get(random.nextInt(6)));
        }
        String program = "#ip P;" + String.join(";", lines).replace("K", "" + random.nextInt(n > 100 ? 1 : 0, 5));
        for (int i = 0; i < 6; i++) {
            program = program.replace("PNXYST".substring(i, i + 1), "" + numbers.get(i));
        }
        return program;
    }

    @Test
    void endsAsAPlainInterpreterDoes() {
        Random random = new Random(2018);
        int halted = 0;
        for (int i = 0; i < 300; i++) {
            String program = program(random, i < 200 ? LOOPS.get(i % 2) : HASH, random.nextInt(13), i % 3 == 0);
            Device device = new Device(input(program, 2000));
            Optional<long[]> expected = plainRun(program);
            if (expected.isEmpty()) {
                assertThatThrownBy(device::finish, "%s", program).isInstanceOf(InputException.class);
                continue;
            }
            halted++;
            device.finish();
            assertThat(IntStream.range(0, 6).mapToLong(device::get).toArray())
                    .as(program)
                    .isEqualTo(expected.get());
        }
        assertThat(halted).isBetween(150, 290);
    }

    @Test
    void skipsEveryFormOfTheLoops() {
        Random random = new Random(19);
        for (int i = 0; i < 30; i++) {
            Device device = new Device(input(program(random, LOOPS.get(i % 2), 10_000, false), 200));
            device.finish();
            assertThat(IntStream.range(0, 6)
                            .mapToLong(device::get)
                            .filter(value -> value >= 2500)
                            .count())
                    .isGreaterThan(1);
        }
    }

    @Test
    void skipsTheWholeHashingLoop() {
        Random random = new Random(21);
        for (int i = 0; i < 10; i++) {
            String program = program(random, HASH.replace("K", "8"), 500, false);
            Device device = new Device(input(program, 10));
            device.finish();
            assertThat(IntStream.range(0, 6).mapToLong(device::get).toArray())
                    .isEqualTo(plainRun(program).orElseThrow());
        }
    }

    @Test
    void aRepeatedValueDoesNotEndTheSearchForTheLatestHalt() {
        // The tested values are 0, 0, 0, 4, 4, 4, 4, 0...
        String program = "#ip 5;seti 0 0 1;addi 1 1 1;bani 1 7 1;bani 1 4 2;eqrr 2 0 2;addr 2 5 5;seti 0 0 5";
        Day21 day = new Day21();
        assertThat(day.part2(day.parse(input(program, 900)))).isEqualTo(4);
        assertThatThrownBy(() -> day.parse(input(program.replace("addi 1", "addi 0"), 900)))
                .hasMessage("the program must use register 0 only in an eqrr that halts it, third from its end");
    }

    private static Optional<long[]> plainRun(String program) {
        List<String> lines = List.of(program.split(";"));
        int pointer = lines.get(0).charAt(4) - '0';
        List<Instruction> code = lines.stream()
                .skip(1)
                .map(line -> Instruction.parse(Input.of(line).cursor()))
                .toList();
        long[] r = new long[6];
        long at = 0;
        for (int steps = 0; steps < 2000 && at < code.size(); steps++) {
            Instruction next = code.get((int) at);
            r[pointer] = at;
            try {
                r[next.c()] = next.op().apply(r, next.a(), next.b());
            } catch (InputException overflow) {
                return Optional.empty();
            }
            at = r[pointer] + 1;
        }
        return at < code.size() ? Optional.empty() : Optional.of(r);
    }
}
