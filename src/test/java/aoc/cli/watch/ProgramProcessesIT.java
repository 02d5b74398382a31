package aoc.cli.watch;

import static org.assertj.core.api.Assertions.assertThat;

import aoc.cli.QuickJvm;
import aoc.cli.Sandbox.Result;
import aoc.cli.Shell;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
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
import org.junit.jupiter.params.provider.ValueSource;

@EnabledOnOs(OS.LINUX)
@Timeout(value = 45, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ProgramProcessesIT {
    /** It has a child, and a grandchild whose parent has gone. */
    private static final String SLEEPERS = """
            echo $$ > ids
            sleep 90 & echo $! >> ids
            (sleep 90 & echo $! >> ids)
            echo asleep
            wait
            """;

    private Shell shell;
    private Process aoc;
    private BufferedReader output;

    @BeforeEach
    void writeWorkspace(@TempDir Path folder) {
        shell = new Shell(folder);
        shell.files.write("aoc.json", "{\"command\": \"sh day{dd}.sh\"}");
        shell.files.write("day01.sh", ". lib/shared.sh");
        shell.files.write("lib/shared.sh", SLEEPERS);
        shell.files.write("inputs/2022/day01.txt", "1\n");
    }

    @AfterEach
    void stop() {
        if (aoc != null) {
            aoc.destroyForcibly();
        }
    }

    @Test
    void aTimeOutEndsThemAll() throws Exception {
        Result result = shell.files.run("run", "1", "--timeout", "1");
        assertThat(result.out()).contains("timeout");
        assertThat(result.err()).contains("stopped after 1 s");
        awaitTheirEnd();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theyEndWithAoc(boolean killed) throws Exception {
        start("run");
        assertThat(killed ? aoc.toHandle().destroyForcibly() : aoc.toHandle().destroy())
                .isTrue();
        awaitTheirEnd();
    }

    @Test
    void aSaveOfAnySourceEndsThemAndRunsAgain() throws Exception {
        start("watch");
        shell.files.write("lib/shared.sh", "echo Part 1: 77");
        readUntil("part 1  77");
        awaitTheirEnd();
    }

    private void start(String command) throws IOException {
        aoc = shell.builder(QuickJvm.command("-Xmx128m", "-jar", Shell.JAR.toString(), command, "1"))
                .redirectErrorStream(true)
                .start();
        output = aoc.inputReader();
        readUntil("asleep");
    }

    private void readUntil(String wanted) throws IOException {
        List<String> lines = new ArrayList<>();
        do {
            lines.add(output.readLine());
            assertThat(lines).doesNotContainNull();
        } while (!lines.get(lines.size() - 1).contains(wanted));
    }

    private void awaitTheirEnd() throws InterruptedException {
        List<String> ids = shell.files.read("ids").lines().toList();
        assertThat(ids).hasSize(3);
        while (ids.stream().anyMatch(ProgramProcessesIT::isRunning)) {
            Thread.sleep(10);
        }
    }

    /** Java counts a dead process as alive until it is reaped, which in a container may be never. */
    private static boolean isRunning(String id) {
        try {
            return !Files.readString(Path.of("/proc", id, "stat")).contains(") Z ");
        } catch (IOException gone) {
            return false;
        }
    }
}
