package aoc.cli.solve;

import static org.assertj.core.api.Assertions.assertThat;

import aoc.cli.QuickJvm;
import aoc.cli.Shell;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a real process writes to a pipe or a file, and when. */
@Timeout(value = 90, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class LiveOutputIT {
    private Shell shell;
    private Process process;

    @BeforeEach
    void makeShell(@TempDir Path folder) {
        shell = new Shell(folder);
        shell.files.write("inputs/2022/day01.txt", "abc");
    }

    @AfterEach
    void endProcess() {
        process.destroyForcibly().onExit().join();
    }

    private ProcessBuilder aoc(String call) {
        List<String> command = new ArrayList<>(List.of(QuickJvm.command("-Xmx128m", "-jar", Shell.JAR.toString())));
        command.addAll(List.of(call.split(" ")));
        return shell.builder(command.toArray(String[]::new));
    }

    private List<String> linesUntil(String call, String last) throws IOException {
        process = aoc(call).redirectErrorStream(true).start();
        BufferedReader output = process.inputReader();
        List<String> lines = new ArrayList<>();
        String line;
        do {
            line = output.readLine();
            assertThat(line).as("a line after %s", lines).isNotNull();
            lines.add(line);
        } while (!line.contains(last));
        return lines;
    }

    @ParameterizedTest
    @ValueSource(strings = {"run 1", "run 1,2", "test 1", "watch 1"})
    void part1IsShownWhilePart2Runs(String call) throws IOException {
        shell.files.write("inputs/2022/day01.json", "{\"part1\": \"4711\", \"part2\": \"1\"}");
        shell.files.write("src/main/java/aoc/y2022/Day01.java", OwnDaysTest.day(1, """
                return 4711; }
                public Object part2(String text) throws Exception { Thread.sleep(120_000); return 1;"""));
        linesUntil(call, "4711");
        assertThat(process.isAlive()).isTrue();
    }

    @Test
    void inAWatchTheVerdictsFollowAFlood() throws IOException {
        shell.files.write("samples/2022/day01/a.txt", "ab");
        shell.files.write("samples/2022/day01/a.json", "{\"part1\": \"2\"}");
        shell.files.write("src/main/java/aoc/y2022/Day01.java", OwnDaysTest.day(1, """
                return text.length(); }
                public Object part2(String text) { System.out.print("noise\\n".repeat(999) + "noise"); return 7;"""));
        List<String> lines = linesUntil("watch 1", "waiting for a save");
        assertThat(String.join("\n", lines.subList(lines.lastIndexOf("noise"), lines.size())))
                .hasLineCount(14)
                .contains("pass  samples/2022/day01/a.txt", "part 1  3", "part 2  7");
    }

    @ParameterizedTest
    @CsvSource({"run 1, 12, 2", "test 1, 12, 2", "run 1, 0, 1"})
    void afterAFloodOnlyATerminalGetsTheAnswersTwice(String call, String terminals, int times) throws Exception {
        shell.files.write("inputs/2022/day01.json", "{\"part1\": \"4711\"}");
        shell.files.write(
                "src/main/java/aoc/y2022/Day01.java",
                OwnDaysTest.day(1, "System.out.println(\"x\".repeat(999)); return 4711;"));
        ProcessBuilder builder = aoc(call);
        builder.command().add(1, "-Daoc.terminals=" + terminals);
        process = builder.start();
        assertThat(process.inputReader().lines())
                .filteredOn(line -> line.contains("4711"))
                .hasSize(times);
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aFullDiskIsAFailure() throws Exception {
        process = aoc("run 14").redirectOutput(new File("/dev/full")).start();
        assertThat(process.errorReader().lines()).anyMatch(line -> line.contains("cannot write to standard output"));
        assertThat(process.waitFor()).isEqualTo(3);
    }

    @Test
    void aReaderThatLeavesIsNoFailure() throws Exception {
        process = aoc("run 14").start();
        process.getInputStream().close();
        assertThat(process.waitFor()).isZero();
    }
}
