package aoc.cli.site;

import static aoc.cli.MockSite.text;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import aoc.cli.Main;
import aoc.cli.OnMockSite;
import java.io.BufferedReader;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** What only real processes can show: a kill, and locks that the system holds. */
@Timeout(value = 2, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class FetchProcessTest extends OnMockSite {
    private final List<Process> started = new ArrayList<>();

    @AfterEach
    void stop() {
        started.forEach(Process::destroyForcibly);
    }

    private Process fetchDayOne() throws IOException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        String classPath = System.getProperty("java.class.path");
        ProcessBuilder builder = new ProcessBuilder(
                        java, "-XX:TieredStopAtLevel=1", "-cp", classPath, Main.class.getName(), "fetch", "1")
                .directory(aoc.work.toFile())
                .redirectErrorStream(true);
        builder.environment().clear();
        builder.environment().putAll(aoc.variables);
        builder.environment().put("HOME", aoc.home.toString());
        Process process = builder.start();
        started.add(process);
        return process;
    }

    @Test
    void aKillInMidDownloadLeavesNoFileAndNoLock() throws Exception {
        try (ServerSocket halting = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
            String working = aoc.variables.put("AOC_BASE_URL", "http://127.0.0.1:" + halting.getLocalPort());
            Process victim = fetchDayOne();
            try (Socket connection = halting.accept()) {
                // Far more than the system buffers, so that the write returns only once the victim is reading.
                String half = "1234567\n".repeat(1 << 20);
                String head = "HTTP/1.1 200 OK\r\nContent-Length: " + 2 * half.length() + "\r\n\r\n";
                connection.getOutputStream().write((head + half).getBytes(UTF_8));
                assertThat(victim.isAlive()).isTrue();
                victim.destroyForcibly().waitFor();
            }
            aoc.variables.put("AOC_BASE_URL", working);
        }
        assertThat(aoc.work).isEmptyDirectory();
        assertThat(aoc.run("fetch", "1").exit()).isZero();
        assertThat(aoc.read("inputs/2022/day01.txt")).isEqualTo("1\n\n2\n\n3\n");
    }

    @Test
    void twoFetchesAtOnceMakeOneRequest() throws Exception {
        CompletableFuture<Void> asked = new CompletableFuture<>();
        CompletableFuture<Void> bothRunning = new CompletableFuture<>();
        site.answer = path -> {
            asked.complete(null);
            bothRunning.join();
            return text(200, "42\n");
        };
        Process first = fetchDayOne();
        asked.get();
        Process second = fetchDayOne();
        try (BufferedReader output = second.inputReader()) {
            String waiting = output.readLine();
            bothRunning.complete(null);
            assertThat(waiting).contains("waiting for another aoc");
            assertThat(output.readLine()).contains("already in");
        }
        assertThat(List.of(first.waitFor(), second.waitFor())).containsOnly(0);
        assertThat(site.inputPaths()).hasSize(1);
        assertThat(aoc.read("inputs/2022/day01.txt")).isEqualTo("42\n");
    }
}
