package aoc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import aoc.cli.Sandbox.Result;
import java.io.File;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The packaged jar, alone in an empty folder. */
class JarIT {
    private Shell shell;

    @BeforeEach
    void makeShell(@TempDir Path folder) {
        shell = new Shell(folder);
    }

    @Test
    void carriesItsSamplesAndItsVersion() throws Exception {
        assertThat(shell.aoc("run", "14").out()).contains("24 (sample)", "93 (sample)", "✓");
        assertThat(shell.aoc("test", "--all").exit()).isZero();
        assertThat(shell.aoc("--version").out()).matches("aoc \\d+\\.\\d+\\.\\d+\n");
    }

    @Test
    void writesAsciiInThePosixLocale() throws Exception {
        shell.variables.put("LC_ALL", "C");
        assertThat(shell.aoc("run", "14").out()).contains(" ok").matches("[\\p{ASCII}&&[^?]]+");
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

    private Result runDayThatWill(String order) throws Exception {
        shell.files.write("in.txt", order);
        String path =
                Shell.JAR + File.pathSeparator + Path.of("target/test-classes").toAbsolutePath();
        return shell.run(Shell.JAVA, "-cp", path, "aoc.cli.Main", "run", "2099", "1", "--input", "in.txt", "--json");
    }
}
