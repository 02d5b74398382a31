package aoc.cli.watch;

import static org.assertj.core.api.Assertions.assertThat;

import aoc.cli.MockSite;
import aoc.cli.QuickJvm;
import aoc.cli.Shell;
import aoc.cli.ShiftedClockMain;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import mockwebserver3.MockResponse;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The keys of a watch, on a real terminal and a made-up puzzle. */
@EnabledOnOs(OS.LINUX)
class LoopIT {
    private static final String KEYS = "q quit";
    private static final String ASKS = "any other key does not";
    private static final String SUM = "lines.stream().mapToInt(Integer::parseInt).sum()";
    private static final String PRODUCT = "lines.stream().mapToInt(Integer::parseInt).reduce(1, (a, b) -> a * b)";
    private static final String PART_ONE = """
            <article class="day-desc"><h2>--- Day 1: Lanterns ---</h2><p>For example:</p><pre><code>12
            30
            41
            </code></pre><p>In this example, the sum is <code><em>83</em></code>.</p><p><em>What is the sum?</em></p></article>
            """;
    private static final String PART_TWO = """
            <p>Your puzzle answer was <code>600</code>.</p>
            <article class="day-desc"><h2 id="part2">--- Part Two ---</h2>
            <p>In the example above, the product is <code><em>14760</em></code>.</p><p><em>What is the product?</em></p></article>
            """;

    private final List<String> sent = new CopyOnWriteArrayList<>();
    private Shell shell;
    private MockSite site;

    @BeforeEach
    void startSite(@TempDir Path folder) {
        shell = new Shell(folder);
        site = new MockSite(shell.files);
        site.answer = this::reply;
        shell.variables.putAll(shell.files.variables);
        shell.files.write("aoc.json", "{\"year\": 2098}");
    }

    @AfterEach
    void stopSite() {
        site.close();
    }

    @Test
    void oneCommandLeadsFromTheCountdownToTheSecondStar() throws IOException {
        try (PseudoTerminal terminal = start("2098-12-01T04:59:56Z", "today --wait --watch")) {
            assertThat(terminal.until(KEYS)).contains("unlocks in", "Lanterns").doesNotContain("\033[2J");
            assertThat(terminal.press('s', KEYS)).contains("not sent");

            save(terminal, "599", "0");
            assertThat(terminal.press('s', KEYS)).contains("a sample fails");
            assertThat(terminal.press('i', KEYS)).contains("part 1  599");
            assertThat(terminal.press('s', ASKS)).contains("A sample fails. Send 599");
            assertThat(terminal.press('y', KEYS)).contains("you did not press !");

            terminal.press('s', ASKS);
            assertThat(save(terminal, SUM, "0")).contains("a file was saved since", "part 1  600");
            assertThat(terminal.press('s', ASKS)).contains("Send 600 for 2098 day 1, part 1?");
            assertThat(terminal.press('y', KEYS))
                    .containsSubsequence("What is the product?", "14760", "600 is right", "s submit part 2");

            assertThat(save(terminal, SUM, PRODUCT)).contains("part 2  6000000");
            assertThat(terminal.press('r', KEYS)).contains("What is the sum?", "What is the product?");
            assertThat(terminal.press('p', KEYS)).contains("1 only").doesNotContain("6000000");
            assertThat(terminal.press('s', KEYS)).contains("already won");
            terminal.press('p', KEYS);
            terminal.press('s', ASKS);
            assertThat(terminal.press('y', KEYS)).contains("6000000 is right");
            assertThat(terminal.press('q', "ended")).contains("exit 0", " icanon ", " echo ");
        }
        assertThat(sent).containsExactly("level=1&answer=600", "level=2&answer=6000000");
    }

    @Test
    void aCommandsAnswerWaitsOutALockoutUnlessASaveOutdatesIt() throws IOException {
        shell.files.write("inputs/2098/day01.txt", "100\n200\n300\n");
        shell.files.write("aoc.json", "{\"year\": 2098, \"command\": \"sh day{day}.sh\"}");
        replace("day1.sh", "echo 'Part 1: 700'");
        try (PseudoTerminal terminal = start("2098-12-01T06:00:00Z", "watch 1")) {
            terminal.until(KEYS);
            terminal.press('s', ASKS);
            assertThat(terminal.press('y', "the lockout ends in")).contains("700 is too high");
            assertThat(terminal.press('s', KEYS)).contains("not sent").doesNotContain(ASKS);

            replace("day1.sh", "echo 'Part 1: 650'");
            terminal.until(KEYS);
            terminal.press('s', ASKS);
            terminal.press('y', "sending 650 in");
            replace("day1.sh", "echo 'Part 1: 600'");
            assertThat(terminal.until(KEYS)).contains("a file was saved since");
            assertThat(terminal.press('\3', "ended")).contains(" icanon ", " echo ");
        }
        assertThat(sent).containsExactly("level=1&answer=700");
    }

    private PseudoTerminal start(String time, String arguments) throws IOException {
        String path = Shell.JAR + ":" + Path.of("target/test-classes").toAbsolutePath();
        return new PseudoTerminal(
                shell,
                "trap : INT; '%s' %s -Xmx256m -cp '%s' %s %s %s; echo exit $?; stty -a; echo ended"
                        .formatted(
                                Shell.JAVA, QuickJvm.words(), path, ShiftedClockMain.class.getName(), time, arguments));
    }

    private String save(PseudoTerminal terminal, String part1, String part2) throws IOException {
        replace("src/main/java/aoc/y2098/Day01.java", """
                package aoc.y2098;
                import java.util.List;
                public class Day01 implements aoc.api.Solution<List<String>> {
                    public List<String> parse(aoc.api.Input input) { return input.lines(); }
                    public Object part1(List<String> lines) { return %s; }
                    public Object part2(List<String> lines) { return %s; }
                }
                """.formatted(part1, part2));
        return terminal.until(KEYS);
    }

    private void replace(String file, String text) throws IOException {
        Path draft = shell.files.write("draft", text);
        Files.move(draft, draft.resolveSibling(file), StandardCopyOption.ATOMIC_MOVE);
    }

    private MockResponse.Builder reply(String path) {
        if (path.endsWith("/input")) {
            return MockSite.text(200, "100\n200\n300\n");
        } else if (path.endsWith("/answer")) {
            String form = site.requests.get(site.requests.size() - 1).getBody().utf8();
            sent.add(form);
            return page(
                    form.matches("level=1&answer=600|level=2&answer=6000000")
                            ? "<article><p>That's the right answer!</p></article>"
                            : "<article><p>That's not the right answer; your answer is too high."
                                    + " Please wait one minute before trying again.</p></article>");
        }
        return page(PART_ONE + (sent.contains("level=1&answer=600") ? PART_TWO : ""));
    }

    private static MockResponse.Builder page(String main) {
        return new MockResponse.Builder()
                .addHeader("Content-Type", "text/html")
                .body("<html><body><header><div class=\"user\">me</div></header><main>" + main
                        + "</main></body></html>");
    }
}
