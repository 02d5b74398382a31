package aoc.y2019;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import aoc.api.Input;
import aoc.api.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IntcodeTest {
    private static Intcode load(String source) {
        return Intcode.parse(Input.of(Assembler.assemble(source)), 200_000);
    }

    private static void assertRefused(Runnable action, String message) {
        assertThatExceptionOfType(InputException.class).isThrownBy(action::run).withMessageContaining(message);
    }

    @Test
    void theAssemblerEncodesModesLabelsAndText() {
        assertThat(Assembler.assemble("top: add [end-1] -5 @3; jmp top # again\nend: text a#\\n"))
                .isEqualTo("21001,6,-5,3,1105,1,0,97,35,10\n");
    }

    @Test
    void runsEveryInstructionInEveryMode() {
        Intcode machine = load("""
                base 900; in @1; in [902]
                add @1 [902] @3; out [903]; mul @1 -4000000000 [5000]; out @4100
                lt @1 @2 @3; out @3; lt @1 @1 @3; out @3; eq @1 6 @3; out @3; eq @1 @2 @3; out @3
                jz @1 end; jnz @3 end; jz @3 on; out 1
                on: jnz @1 end; out 2
                end: out [99999999999]; halt""");
        assertThat(machine.send(6).send(7).finish()).containsExactly(13, -24_000_000_000L, 1, 0, 1, 0, 0);
    }

    @Test
    void aCopyGoesItsOwnWayAndAResetForgetsEverything() {
        Intcode sums = load("top: base 1; in @99; add @99 [500] [500]; out [500]; jmp top");
        assertThat(sums.hasOutput()).isFalse();
        assertThat(sums.isHalted()).isFalse();
        assertThat(sums.send(3).send(4).hasOutput()).isTrue();
        Intcode copy = sums.copy();
        assertThat(List.of(copy.receive(), copy.receive(), copy.send(10).receive()))
                .containsExactly(3L, 7L, 17L);
        assertThat(copy.get(102)).isEqualTo(10);
        assertThat(List.of(sums.receive(), sums.receive(), sums.send(1).receive()))
                .containsExactly(3L, 7L, 8L);
        assertThat(sums.send(9).reset().send(2).receive()).isEqualTo(2);
        assertThat(sums.get(100)).isEqualTo(2);
    }

    @Test
    void textStopsBeforeANumber() {
        Intcode echo = load("top: in [99]; out [99]; jmp top");
        assertThat(echo.sendLine("a first line").receive()).isEqualTo('a');
        assertThat(echo.sendLine("and one more").send(128).receiveText()).isEqualTo(" first line\nand one more\n");
        assertThat(echo.receive()).isEqualTo(128);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            out 1; data 42 | the instruction at address 2 is 42, which has an unknown opcode or mode
            data 304 0 | is 304
            data -1 | is -1
            data 4294967395 | is 4294967395
            add 1 1 1 | writes to an immediate parameter
            out [-1] | uses address -1
            base -3; mov 1 @0 | uses address -3
            mov 1 [131072] | uses address 131072, outside 0 to 131071
            jmp 4294967296 | uses address 4294967296
            add 9223372036854775807 1 [0] | overflows 64 bits
            mul 4294967296 4294967296 [0] | overflows 64 bits
            base 9223372036854775807; out @1 | overflows 64 bits
            jmp 0 | still running after 200000 steps
            out 1; jmp 0 | over 65536 outputs in a row
            in [0] | waits for input when it should halt
            """)
    void refusesAFaultyProgram(String source, String message) {
        assertRefused(load(source)::finish, message);
    }

    @Test
    void refusesOutputThatIsMissingOrOutOfRange() {
        assertRefused(load("halt")::receive, "halts when output is due");
        assertRefused(load("in [0]")::receive, "waits for input when output is due");
        assertRefused(
                () -> load("out 2").receive("a bit", 0, 1), "expected a bit from 0 to 1, but the program gives 2");
    }

    @Test
    void refusesInputThatPilesUp() {
        Intcode deaf = load("halt");
        assertRefused(() -> deaf.sendLine("x".repeat(200_000)), "inputs unread");
    }

    @Test
    void copiesAndResetsShareOneBudget() {
        Intcode machine = Intcode.parse(Input.of("99"), 100);
        assertRefused(
                () -> Stream.generate(machine::copy)
                        .limit(60)
                        .forEach(copy -> copy.reset().finish()),
                "after 100 steps");
    }

    @Test
    void samplesAreWhatTheirSourcesAssembleTo() throws IOException {
        Path root = Path.of("src/test/resources/intcode");
        List<Path> sources;
        try (Stream<Path> files = Files.walk(root)) {
            sources = files.filter(Files::isRegularFile).toList();
        }
        assertThat(sources).isNotEmpty();
        for (Path source : sources) {
            Path sample =
                    Path.of("samples/2019", root.relativize(source).toString().replace(".asm", ".txt"));
            assertThat(sample).hasContent(Assembler.assemble(Files.readString(source)));
        }
    }
}
