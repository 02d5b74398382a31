package aoc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import aoc.cli.Sandbox.Result;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The packaged jar, alone in an empty folder. */
class JarIT {
    private Shell shell;

    @BeforeEach
    void makeShell(@TempDir Path folder) throws IOException {
        shell = new Shell(folder);
        shell.jar = Files.copy(Shell.JAR, folder.resolve("aoc.jar"));
    }

    @Test
    void carriesItsSamplesAndItsVersion() throws Exception {
        assertThat(shell.aoc("run", "14").out()).contains("24 (sample)", "93 (sample)", "✓");
        assertThat(shell.aoc("test", "--all").exit()).isZero();
        assertThat(shell.aoc("--version").out()).matches("aoc \\d+\\.\\d+\\.\\d+\n");
    }

    @Test
    void compilesAnEditedDayAndOtherwiseLeavesTheCompilerUnloaded() throws Exception {
        shell.aoc("init", "--year", "2022");
        shell.aoc("new", "1");
        shell.files.write("samples/2022/day01/example.txt", "1");
        assertThat(classesLoadedBy("run", "1")).contains("com.sun.tools.javac.", "unimplemented");
        assertThat(classesLoadedBy("run", "1"))
                .contains("unimplemented")
                .doesNotContain("javax.tools.", "com.sun.tools.", "okhttp3.", ".databind.", "jsoup", "java.awt.");
    }

    private String classesLoadedBy(String... args) throws Exception {
        Stream<String> java = Stream.of(Shell.JAVA, "-verbose:class", "-jar", shell.jar.toString());
        return shell.run(Stream.concat(java, Stream.of(args)).toArray(String[]::new))
                .out();
    }

    @Test
    void writesAsciiInThePosixLocale() throws Exception {
        shell.variables.put("LC_ALL", "C");
        assertThat(shell.aoc("run", "14").out()).contains(" ok").matches("[\\p{ASCII}&&[^?]]+");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aFolderThatTheLocaleCannotNameIsAnErrorAndNotAnotherFolder() throws Exception {
        shell.variables.put("LC_ALL", "C");
        String script = "d=$(printf 'jos\\303\\251'); mkdir $d; (cd $d; \"$@\"); rmdir $d";
        Result result = shell.run("sh", "-c", script, "sh", Shell.JAVA, "-jar", shell.jar.toString(), "init");
        assertThat(result.err()).contains("LC_ALL=C.UTF-8");
        assertThat(shell.files.work).isEmptyDirectory();
    }

    @Test
    void whatADayPrintsStaysOutOfTheResults() throws Exception {
        Result result = runDayThatWill("print");
        assertThat(result.json().at("/results/0/part1/status").asText()).isEqualTo("ok");
        assertThat(result.err()).isEqualTo("debugging\n");
    }

    @Test
    void aDayThatCallsExitIsAFailure() throws Exception {
        Result result = runDayThatWill("exit");
        assertThat(result.exit()).isEqualTo(1);
        assertThat(result.err()).contains("called System.exit", "Day01.java");
    }

    @Test
    void aThreadThatADayLeavesDoesNotHoldUpTheEnd() throws Exception {
        assertThat(runDayThatWill("linger").exit()).isZero();
    }

    @Test
    void aDayWhoseStaticFieldFillsTheHeapIsReportedAndTheNextStillRuns() throws Exception {
        String day = """
                package aoc.y2015;
                public class Day0%d implements aoc.api.Solution<String> {
                    static final java.util.List<long[]> MEMO = new java.util.LinkedList<>();
                    public String parse(aoc.api.Input input) { return input.text(); }
                    public Object part1(String count) {
                        while (MEMO.size() < Integer.parseInt(count)) { MEMO.add(new long[10]); }
                        return MEMO.size();
                    }
                }
                """;
        for (int number = 1; number <= 2; number++) {
            shell.files.write("src/main/java/aoc/y2015/Day0" + number + ".java", day.formatted(number));
        }
        shell.files.write("inputs/2015/day01.txt", "2000000000");
        shell.files.write("inputs/2015/day02.txt", "100000");
        Result result = shell.run(Shell.JAVA, "-Xmx64m", "-jar", shell.jar.toString(), "run", "2015", "1-2", "--json");
        assertThat(result.exit()).isEqualTo(1);
        assertThat(result.json().at("/results/0/part1/message").asText()).contains("OutOfMemoryError");
        assertThat(result.json().at("/results/1/part1/answer").asText()).isEqualTo("100000");
        assertThat(result.err()).doesNotContain("at aoc.run.stage.StageExecutor", "at aoc.cli.");
    }

    private Result runDayThatWill(String order) throws Exception {
        shell.files.write("in.txt", order);
        String path =
                Shell.JAR + File.pathSeparator + Path.of("target/test-classes").toAbsolutePath();
        return shell.run(Shell.JAVA, "-cp", path, "aoc.cli.Main", "run", "2099", "1", "--input", "in.txt", "--json");
    }
}
