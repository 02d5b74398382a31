package aoc.y2016;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import aoc.api.Input;
import aoc.api.InputException;
import aoc.y2016.Assembunny.State;
import aoc.y2016.Instruction.Op;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;

class AssembunnyTest {
    /** W is the total, and X, Y and Z are the other registers. */
    private static final List<String> LOOPS = List.of(
            "inc W;dec X;jnz X -2",
            "dec X;inc W;jnz X -2",
            "cpy Z X;inc W;dec X;jnz X -2;dec Y;jnz Y -5",
            "cpy 3 X;dec Y;dec X;inc W;jnz X -2;jnz Y -5",
            "dec Y;cpy -3 X;inc X;dec W;jnz X -2;jnz Y -5",
            "cpy Z X;jnz Y 2;jnz 1 6;dec Y;dec X;jnz X -4;inc W;jnz 1 -7",
            "cpy 2 X;jnz Y 2;jnz 5 6;dec X;dec Y;jnz X -4;inc W;jnz 1 -7");

    private static Assembunny computer(String program, int steps) {
        return new Assembunny(Input.of(program.replace(';', '\n'), Map.of("steps", "" + steps)), Op.values());
    }

    private static String withRegisters(String program, Random random) {
        List<String> names = Arrays.asList("a", "b", "c", "d");
        Collections.shuffle(names, random);
        return program.replace("W", names.get(0))
                .replace("X", names.get(1))
                .replace("Y", names.get(2))
                .replace("Z", names.get(3));
    }

    @Test
    void endsAsAPlainInterpreterDoesEvenWhereLoopsAreBrokenOrToggled() {
        Random random = new Random(2016);
        int halted = 0;
        for (int i = 0; i < 500; i++) {
            StringBuilder text = new StringBuilder();
            "WXYZ".chars().forEach(name -> text.append("cpy " + random.nextInt(-1, 7) + " " + (char) name + ";"));
            text.append(List.of("", "", "tgl Z;", "jnz 1 Z;").get(random.nextInt(4)));
            for (char c : LOOPS.get(i % LOOPS.size()).toCharArray()) {
                text.append(Character.isUpperCase(c) && random.nextInt(12) == 0 ? "WXYZ".charAt(random.nextInt(4)) : c);
            }
            String program = withRegisters(text.toString(), random);
            try {
                State end = computer(program, 100).finish();
                assertThat(plainRun(program, 1_000_000)).as(program).hasValue(end);
                halted++;
            } catch (InputException refused) {
                assertThat(plainRun(program, 100)).as(program).isEmpty();
            }
        }
        assertThat(halted).isBetween(200, 450);
    }

    @Test
    void takesOneStepForEachLoop() {
        Random random = new Random(12);
        for (String loop : LOOPS) {
            String program = withRegisters("cpy 9000 X;cpy 8000 Y;cpy 70 Z;" + loop, random);
            assertThat(computer(program, 4).finish().line()).isEqualTo(program.split(";").length);
        }
    }

    @Test
    void aSignalMustRepeatAndNotJustStartWell() {
        Day25 day = new Day25();
        // Below 4, the signal stops after 500 good ticks.
        String fading = "cpy 500 b;dec a;jnz a 2;jnz 1 8;dec a;jnz a 2;jnz 1 5;dec a;jnz a 2;jnz 1 2;inc c;"
                + "out 0;out 1;jnz c -2;dec b;jnz b -4";
        assertThat(day.part1(computer(fading, 20_000))).isEqualTo(4);
        assertThatThrownBy(() -> day.part1(computer("out 0;out 1;inc b;jnz 1 -3", 900)))
                .hasMessage("too large: the program gives no answer within 900 steps");
    }

    private static Optional<State> plainRun(String program, int mostSteps) {
        List<String[]> code =
                Arrays.stream(program.split(";")).map(line -> line.split(" ")).toList();
        long[] r = new long[4];
        int at = 0;
        for (int steps = 0; steps < mostSteps; steps++) {
            if (at < 0 || at >= code.size()) {
                return Optional.of(new State(at, r[0], r[1], r[2], r[3]));
            }
            String[] words = code.get(at);
            long x = value(words[1], r);
            int target = words[words.length - 1].charAt(0) - 'a';
            if (words[0].equals("jnz")) {
                at += x == 0 ? 0 : (int) value(words[2], r) - 1;
            } else if (words[0].equals("tgl") && at + x >= 0 && at + x < code.size()) {
                String[] other = code.get(at + (int) x);
                other[0] = Map.of("inc", "dec", "jnz", "cpy", "cpy", "jnz").getOrDefault(other[0], "inc");
            } else if (!words[0].equals("tgl") && target >= 0) {
                r[target] = x + (words[0].equals("inc") ? 1 : 0) - (words[0].equals("dec") ? 1 : 0);
            }
            at++;
        }
        return Optional.empty();
    }

    private static long value(String word, long[] registers) {
        return word.charAt(0) >= 'a' ? registers[word.charAt(0) - 'a'] : Long.parseLong(word);
    }
}
