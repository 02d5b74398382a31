package aoc.cli.solve;

import static org.assertj.core.api.Assertions.assertThat;

import aoc.cli.Sandbox;
import aoc.cli.Sandbox.Result;
import aoc.cli.report.LiveRun;
import aoc.cli.term.Escapes;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What reaches the screen, and what must not. */
class LiveOutputTest {
    private Sandbox aoc;

    @BeforeEach
    void makeSandbox(@TempDir Path folder) {
        aoc = new Sandbox(folder);
        aoc.write("inputs/2022/day01.txt", "abc");
        aoc.write("inputs/2022/day01.json", "{\"part1\": \"3\"}");
    }

    private void part1(String body) {
        aoc.write("src/main/java/aoc/y2022/Day01.java", OwnDaysTest.day(1, body));
    }

    @Test
    void aSlowStageShowsAClockOnATerminalAndLeavesJsonWhole() {
        part1("Thread.sleep(1500); return 3;");
        aoc.terminal = true;
        Result result = aoc.run("run", "1", "--json");
        assertThat(result.err()).contains("0:01  2022 day 1, part 1").endsWith("\033[K");
        assertThat(result.out()).startsWith("{").endsWith("}\n");
        assertThat(LiveRun.clock(754)).isEqualTo("12:34");
    }

    @Test
    void aCompileErrorIsCalledOne() {
        part1("return;");
        for (String call : new String[] {"run 1", "test 1"}) {
            assertThat(aoc.run(call.split(" ")).out()).containsPattern("compile +error");
        }
    }

    @Test
    void controlCodesInAnswersAndMessagesAreSpelledOut() {
        aoc.terminal = true;
        String text = "\"a\\033[8m\\233\\rb\"";
        for (String body : new String[] {
            "return " + text + ";", "return " + text + " + \"\\nc\";", "throw new Exception(" + text + ");"
        }) {
            part1(body);
            for (String command : new String[] {"run", "test"}) {
                Result result = aoc.run(command, "1");
                assertThat(result.out() + result.err())
                        .contains("a\\u001b[8m\\u009b\\rb")
                        .doesNotContain("\033[8m", "\233");
            }
        }
    }

    @Test
    void aTitleStaysTextInAListAndInMarkdown() {
        aoc.write(
                "src/main/java/aoc/y2022/Day01.java",
                OwnDaysTest.day(1, "return 3;").replace("public class", "@Title(\"<b>*a|\\033\\n\") public class"));
        assertThat(aoc.run("list", "2022").out()).contains("<b>*a|\\u001b\\n");
        assertThat(Escapes.markdown("<b>*a_[x]\\")).isEqualTo("\\<b\\>\\*a\\_\\[x\\]\\\\");
    }

    @Test
    void showRefusesAFileItCannotWriteBeforeItLoadsTheDay() {
        part1("return;");
        aoc.write("folder.png/file", "");
        for (String file : new String[] {"folder.png", "folder.png/file/new/a.png"}) {
            Result result = aoc.run("show", "1", "--out", file);
            assertThat(result.exit()).isEqualTo(3);
            assertThat(result.err()).startsWith(file + ": cannot write it");
        }
    }
}
