package aoc.cli.solve;

import static org.assertj.core.api.Assertions.assertThat;

import aoc.cli.PuzzleSite;
import aoc.cli.Sandbox;
import aoc.cli.Sandbox.Result;
import aoc.site.http.Cookie;
import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(60)
@DisabledOnOs(OS.WINDOWS)
class ProgramsTest {
    private static final String FIRST_AND_LAST = "echo Part 1: $(head -n 1); echo Part 2: $(tail -n 1 \"$1\")";

    private Sandbox aoc;

    @BeforeEach
    void writeWorkspace(@TempDir Path folder) {
        aoc = new Sandbox(folder);
        aoc.write("aoc.json", "{\"year\": 2022, \"command\": \"sh day{dd}.sh {input}\"}");
        aoc.write("day01.sh", FIRST_AND_LAST);
        aoc.write("inputs/2022/day01.txt", "31\n\n20\n\n12\n");
    }

    private static JsonNode first(Result result) {
        return result.json().get("results").get(0);
    }

    private static String answers(Result result) {
        assertThat(result.exit()).as(result.err()).isZero();
        return first(result).at("/part1/answer").asText() + " "
                + first(result).at("/part2/answer").asText();
    }

    @Test
    void oneRunAnswersBothPartsAndIsTimedAsAWhole() {
        aoc.write("day01.sh", "echo run >> runs; " + FIRST_AND_LAST);
        Result result = aoc.run("run", "1", "--json");
        assertThat(answers(result)).isEqualTo("31 12");
        assertThat(aoc.read("runs")).isEqualTo("run\n");
        assertThat(first(result).get("wholeProgram").asBoolean()).isTrue();
        assertThat(first(result).at("/part1/nanos").asLong())
                .isPositive()
                .isEqualTo(first(result).at("/part2/nanos").asLong());
        assertThat(aoc.run("run", "1").out()).contains("whole program").doesNotContain("parse");
        aoc.write("inputs/2022/day01.json", "{\"part1\": \"31\"}");
        assertThat(aoc.run("test", "1").out()).contains("whole program", "1 passed");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "cat {input}",
                "cat \"{input}\"",
                "cat '{input}'",
                "cat < {input}",
                "cat \"{input}\" | cat",
                "true && cat '{input}'",
                "X=1 cat {input}",
                "sh -c 'cat \"$1\"' name {input}"
            })
    void aPathStaysOneArgumentWhateverItHolds(String command) {
        String name = "a b'c\"d;$HOME {day} *.txt";
        aoc.write(name, "5\n6\n");
        assertThat(answers(aoc.run("run", "1", "--json", "--input", name, "--command", command)))
                .isEqualTo("5 6");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            printf '%s\\n' {year}{day} "{yy}"'{dd}'  | 20221 2201
            printf "%s\\n" 1\\2 '' 3                 | 12 3
            """)
    void quotesAreAShells(String command, String answers) {
        assertThat(answers(aoc.run("run", "1", "--json", "--command", command))).isEqualTo(answers);
    }

    @Test
    void aCaseWithNoFileIsGivenOne() {
        assertThat(answers(aoc.typing("7\n8\n").run("run", "1", "--json", "--input", "-")))
                .isEqualTo("7 8");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            cat 'open      | 2 | never closed
            ~ ~            | 2 | the command is empty
            no-such-thing  | 1 | cannot start no-such-thing: it is not on the PATH
            ./day01.sh     | 1 | it is not executable
            true           | 1 | printed no answer
            """)
    void aBadCommandIsExplained(String command, int exit, String message) {
        Result result = aoc.run("run", "1", "--command", command);
        assertThat(result.err()).containsOnlyOnce(message);
        assertThat(result.exit()).isEqualTo(exit);
    }

    @Test
    void anExitCodeIsAnErrorShownWithTheEndOfTheOutput() {
        aoc.write("day01.sh", "seq 1000; echo broke >&2; exit 3");
        Result result = aoc.run("run", "1", "--json");
        assertThat(result.exit()).isEqualTo(1);
        assertThat(result.err())
                .containsOnlyOnce("exit code 3")
                .contains("1000\n", "broke")
                .doesNotContain(" 500\n");
        assertThat(first(result).at("/part1/status").asText()).isEqualTo("error");
    }

    @Test
    void aProgramMayIgnoreALargeInputAndFloodItsOutput() {
        aoc.write("inputs/2022/day01.txt", "1234567\n".repeat(50_000));
        aoc.write(
                "day01.sh",
                "echo Part 1: 4; head -c 20000000 /dev/zero | tr '\\0' x | fold -w 999; echo; echo Part 2: 5");
        Result result = aoc.run("run", "1", "--json");
        assertThat(answers(result)).isEqualTo("4 5");
        assertThat(result.err()).contains("first and last megabyte");
    }

    @Test
    void theCookieIsKeptFromIt() {
        Cookie.VARIABLES.forEach(name -> aoc.variables.put(name, "feedface"));
        aoc.variables.put("OTHER", "kept");
        aoc.write("day01.sh", "env > seen; echo 1");
        assertThat(aoc.run("run", "1").exit()).isZero();
        assertThat(aoc.read("seen")).contains("OTHER=kept").doesNotContain("feedface");
    }

    @Test
    void noBundledDayOrOtherYearStandsIn() {
        assertThat(aoc.run("run", "2").err()).contains("no file for `sh day02.sh", "--bundled");
        assertThat(aoc.run("run", "2021", "1").err()).contains("has no {year}");
        assertThat(aoc.run("list", "--json").json().get("days")).hasSize(1);
        assertThat(answers(aoc.run("run", "1", "--json", "--bundled"))).isEqualTo("31 63");
    }

    @Test
    void theBundledDayJudgesIt() {
        assertThat(aoc.run("test", "1", "--against-bundled").out()).contains("right", "too low");
    }

    @Test
    void anUnclearAnswerIsNotSent() {
        try (PuzzleSite site = new PuzzleSite(aoc)) {
            aoc.write("day01.sh", "echo Part 1: 4567; echo Part 1: 7654");
            assertThat(aoc.run("submit", "1", "--force").exit()).isNotZero();
            assertThat(site.forms()).isEmpty();
            aoc.write("day01.sh", "echo Part 1: 4567");
            aoc.run("submit", "1");
            assertThat(site.forms()).singleElement().asString().contains("answer=4567");
        }
    }

    @Test
    void benchRepeatsTheWholeProgramAndCompares() {
        assertThat(aoc.run("bench", "1", "--time", "0.1", "--save", "a").out()).contains("whole program");
        JsonNode total = first(aoc.run("bench", "1", "--time", "0.1", "--compare", "a", "--json"))
                .get("total");
        assertThat(total.get("beforeNanos").asLong()).isPositive();
        assertThat(total.has("bytes")).isFalse();
        aoc.write("day01.sh", "echo x >> runs; wc -l < runs");
        assertThat(aoc.run("bench", "1", "--time", "20").err()).contains("changed when it ran again, from 1 to 2");
    }

    @Test
    void aNewDayGetsASampleAndNoClass() {
        assertThat(aoc.run("new", "2").err()).contains("day02.sh");
        assertThat(aoc.work.resolve("samples/2022/day02/example.txt")).exists();
        assertThat(aoc.work.resolve("src")).doesNotExist();
    }
}
