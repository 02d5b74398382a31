package aoc.cli.solve;

import static org.assertj.core.api.Assertions.assertThat;

import aoc.cli.QuickJvm;
import aoc.cli.Sandbox.Result;
import aoc.cli.Shell;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Days that never end, overflow the stack or fill the heap. Each JVM has a small heap, and each loop a deadline. */
@Timeout(60)
class RunawayDaysIT {
    private static final String DAY = """
            package aoc.y2015;
            import java.util.*;
            public class Day0%d implements aoc.api.Solution<String> {
                %s
                static long pid() { return ProcessHandle.current().pid(); }
                static long spin() {
                    for (long start = System.nanoTime(); System.nanoTime() - start < 40e9; ) {}
                    return 0;
                }
                public String parse(aoc.api.Input input) { input.note(input.param("note", "")); return input.text(); }
                public Object part1(String text) throws Exception { %s }
                public Object part2(String text) throws Exception { %s }
            }
            """;

    private Shell shell;

    @BeforeEach
    void makeShell(@TempDir Path folder) throws IOException {
        shell = new Shell(folder);
        shell.jar = Files.copy(Shell.JAR, folder.resolve("aoc.jar"));
    }

    @Test
    void aStageThatTimesOutIsDeadBeforeTheNextAndAHealthyWorkerIsKept() throws Exception {
        shell.variables.put("AOC_SESSION", "abc123");
        day(
                1,
                "",
                "System.out.print(\"spinning\"); java.nio.file.Files.writeString(java.nio.file.Path.of(\"pid\"), \"\" + pid()); return spin();",
                "return ProcessHandle.of(Long.parseLong(java.nio.file.Files.readString(java.nio.file.Path.of(\"pid\")))).isPresent();");
        day(2, "", "return pid();", "return System.getenv(\"AOC_SESSION\") + \" \" + System.in.read();");
        day(3, "", "return pid();", "System.exit(0); return 0;");
        day(4, "", "return pid();", "return text;");
        Result result = aoc("run 2015 1-4 --json --timeout 1 --param note=read");
        assertThat(result.exit()).isEqualTo(1);
        JsonNode days = result.json().get("results");
        assertThat(days.at("/0/part1/status").asText()).isEqualTo("timeout");
        assertThat(days.at("/0/part2/answer").asText()).isEqualTo("false");
        assertThat(days.at("/1/part1/answer").asLong())
                .isPositive()
                .isEqualTo(days.at("/2/part1/answer").asLong());
        assertThat(days.at("/1/part2/answer").asText()).isEqualTo("null -1");
        assertThat(days.at("/2/part2/status").asText()).isEqualTo("error");
        assertThat(days.at("/3/part2/answer").asText()).isEqualTo("7");
        assertThat(days.at("/3/notes")).map(JsonNode::asText).containsExactly("read");
        assertThat(ProcessHandle.of(days.at("/3/part1/answer").asLong())).isEmpty();
        assertThat(result.err()).contains("spinning", "at aoc.y2015.Day01.spin(", "a day called System.exit");
    }

    @Test
    void theWorkerDiesWithAParentThatIsKilled() throws Exception {
        day(1, "", "System.out.println(\"worker \" + pid()); return spin();", "return 2;");
        Process parent = shell.builder(command("run 2015 1 --timeout 30")).start();
        try (BufferedReader err = parent.errorReader()) {
            String line = err.lines()
                    .filter(each -> each.startsWith("worker "))
                    .findFirst()
                    .orElseThrow();
            ProcessHandle worker =
                    ProcessHandle.of(Long.parseLong(line.substring(7))).orElseThrow();
            parent.destroyForcibly();
            // An orphan that nothing has reaped yet counts as alive, but has no command.
            long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(15);
            while (worker.info().command().isPresent() && System.nanoTime() < deadline) {
                Thread.sleep(20);
            }
            assertThat(worker.info().command()).isEmpty();
        } finally {
            parent.destroyForcibly();
        }
    }

    @Test
    void withNoTimeLimitThereIsNoSecondJvm() throws Exception {
        day(1, "", "return ProcessHandle.current().parent().get().pid();", "return 2;");
        assertThat(aoc("run 2015 1 --json").json().at("/results/0/part1/answer").asLong())
                .isEqualTo(ProcessHandle.current().pid());
    }

    @ParameterizedTest
    @ValueSource(strings = {"", " --timeout 30"})
    void aFullHeapIsNamedAndBlamesNothingAfterIt(String limit) throws Exception {
        String memo = "static final List<long[]> MEMO = new LinkedList<>();";
        String fill = "while (MEMO.size() < %d) { MEMO.add(new long[10]); } return MEMO.size();";
        day(1, memo, fill.formatted(9_000_000), "return new long[2_000_000].length + MEMO.size();");
        day(2, memo, fill.formatted(100_000), "return MEMO.size();");
        JsonNode days = aoc("run 2015 1-2 --json" + limit).json().get("results");
        assertThat(days.at("/0/part1/message").asText())
                .matches(".*heap of 6\\d MB is full.*jvmOptions.*-Xmx1\\d\\dm.*aoc.json.*");
        assertThat(days.at("/0/part2/answer").asText()).isEqualTo("2000000");
        assertThat(days.at("/1/part2/answer").asText()).isEqualTo("100000");
    }

    @ParameterizedTest(name = "through the launcher: {0}")
    @ValueSource(booleans = {false, true})
    void endlessRecursionIsNamedAndDeepRecursionWorks(boolean launched) throws Exception {
        String methods = """
                static long ping(long n) { return pong(n + 1) + 1; }
                static long pong(long n) { return ping(n + 1) + 1; }
                static long depth(int n) { return n == 0 ? 0 : 1 + depth(n - 1); }
                """;
        // Without this option the overflow would take gigabytes, so the day does not try.
        String overflow = "return java.lang.management.ManagementFactory.getRuntimeMXBean().getInputArguments()"
                + ".contains(\"-XX:StackReservedPages=0\") ? ping(0) : 0;";
        day(1, methods, overflow, "return depth(3_000_000);");
        JsonNode day = (launched ? launch("run 2015 1 --json") : aoc("run 2015 1 --json --timeout 30"))
                .json()
                .at("/results/0");
        assertThat(day.at("/part1/message").asText()).endsWith(": Day01.ping and Day01.pong call each other");
        assertThat(day.at("/part2/answer").asText()).isEqualTo("3000000");
    }

    @Test
    void thePlainJarMovesADeepRecursionToAWorkerWithWhatPart1Left() throws Exception {
        String members = """
                static long handed;
                static long depth(int n) { return n == 0 ? 0 : 1 + depth(n - 1); }
                """;
        day(1, members, "handed = 5; return pid();", "return handed + depth(3_000_000) + \" in \" + pid();");
        JsonNode day = aoc("run 2015 1 --json").json().at("/results/0");
        assertThat(day.at("/part2/answer").asText())
                .startsWith("3000005 in ")
                .isNotEqualTo("3000005 in " + day.at("/part1/answer").asText());
    }

    @Test
    void benchMeasuresTheOtherPartAwayFromOneThatTimedOut() throws Exception {
        day(
                1,
                "",
                "return spin();",
                "return Thread.getAllStackTraces().values().stream().anyMatch(s -> Arrays.toString(s).contains(\".spin(\"));");
        JsonNode day =
                aoc("bench 2015 1 --json --timeout 0.5 --time 0.1").json().at("/results/0");
        assertThat(day.at("/part1/status").asText()).isEqualTo("timeout");
        assertThat(day.at("/part2/answer").asText()).isEqualTo("false");
    }

    private void day(int number, String members, String part1, String part2) {
        shell.files.write(
                "src/main/java/aoc/y2015/Day0" + number + ".java", DAY.formatted(number, members, part1, part2));
        shell.files.write("inputs/2015/day0" + number + ".txt", "7");
    }

    private Result aoc(String line) throws Exception {
        return shell.run(command(line));
    }

    private Result launch(String line) throws Exception {
        Path prefix = shell.jar.resolveSibling("prefix");
        Path share = Files.createDirectories(prefix.resolve("share/aoc"));
        Files.copy(shell.jar, share.resolve("aoc.jar"));
        // A file in the folder's place saves the time of making an archive.
        Files.createFile(share.resolve("archives"));
        Path script = Files.copy(
                Path.of("scripts/aoc"),
                Files.createDirectory(prefix.resolve("bin")).resolve("aoc"));
        shell.variables.put("AOC_JAVA_OPTS", "-Xmx64m " + QuickJvm.words());
        return shell.run(Stream.concat(Stream.of("sh", script.toString()), Stream.of(line.split(" ")))
                .toArray(String[]::new));
    }

    private String[] command(String line) {
        List<String> java = List.of(QuickJvm.command("-Xmx64m", "-jar", shell.jar.toString()));
        return Stream.concat(java.stream(), Stream.of(line.split(" "))).toArray(String[]::new);
    }
}
