package aoc.cli.watch;

import static org.assertj.core.api.Assertions.assertThat;

import aoc.cli.QuickJvm;
import aoc.cli.Shell;
import aoc.cli.solve.OwnDaysTest;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(value = 3, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class WatchIT {
    private static final String WAITING = "waiting for a save";
    private static final String LOOP = "System.out.println(\"looping\"); while (true) {}";

    private Shell shell;
    private Process watch;
    private BufferedReader output;

    @BeforeEach
    void startWatching(@TempDir Path folder) throws IOException {
        shell = new Shell(folder);
        shell.files.write("samples/2022/day01/example.txt", "ab");
        shell.files.write("samples/2022/day01/example.json", "{\"part1\": \"2\"}");
        shell.files.write("inputs/2022/day01.txt", "abcde");
        shell.files.write("src/main/java/aoc/y2022/Day01.java", OwnDaysTest.day(1, "return 0;"));
        watch = shell.builder(QuickJvm.command("-Xmx128m", "-jar", Shell.JAR.toString(), "watch", "1"))
                .redirectErrorStream(true)
                .start();
        output = watch.inputReader();
        assertThat(readUntil(WAITING)).contains("FAIL").doesNotContain("inputs/");
    }

    @AfterEach
    void stopWatching() {
        watch.destroyForcibly();
    }

    @Test
    void runsTheInputOnceTheSamplesPassWhateverTheDayDidBefore() throws IOException {
        assertThat(saveByRename("return;", WAITING)).contains("Day01.java:6: error:");
        assertThat(saveByRename("System.exit(0); return 0;", WAITING)).contains("called System.exit");
        assertThat(saveByRename("Runtime.getRuntime().halt(99); return 0;", WAITING))
                .contains("exit code 99");
        assertThat(saveByRename("var all = new ArrayList<>(); while (true) all.add(new long[99999]);", WAITING))
                .contains("OutOfMemoryError");
        saveByRename(LOOP, "looping");
        assertThat(saveByRename("return text.length();", WAITING)).contains("stopped the run", "pass", "part 1  5");
        assertThat(watch.descendants()).hasSizeLessThanOrEqualTo(1);

        shell.files.write("samples/2022/day01/example.txt", "abc");
        assertThat(readUntil("got 3")).contains("FAIL");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void noProcessOutlivesTheWatch(boolean killed) throws IOException {
        saveByRename(LOOP, "looping");
        List<ProcessHandle> children = watch.descendants().toList();
        assertThat(children).isNotEmpty();
        assertThat(
                        killed
                                ? watch.toHandle().destroyForcibly()
                                : watch.toHandle().destroy())
                .isTrue();
        // The output ends only when every process that shares it has.
        assertThat(output.lines()).noneMatch(line -> line.matches(".*(Exception|error).*"));
    }

    private String saveByRename(String body, String last) throws IOException {
        Path draft = shell.files.write("draft", OwnDaysTest.day(1, body));
        Files.move(draft, draft.resolveSibling("src/main/java/aoc/y2022/Day01.java"), StandardCopyOption.ATOMIC_MOVE);
        return readUntil(last);
    }

    private String readUntil(String last) throws IOException {
        StringBuilder text = new StringBuilder();
        while (text.indexOf(last) < 0) {
            String line = output.readLine();
            assertThat(line).as("a line after:%n%s", text).isNotNull();
            text.append(line).append('\n');
        }
        return text.toString();
    }
}
