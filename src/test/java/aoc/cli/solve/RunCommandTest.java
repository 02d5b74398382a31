package aoc.cli.solve;

import static org.assertj.core.api.Assertions.assertThat;

import aoc.cli.Sandbox;
import aoc.cli.Sandbox.Result;
import aoc.cli.term.Terminal;
import aoc.cli.term.Units;
import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RunCommandTest {
    private static final String TIME = " +[0-9.]+ (ns|µs|ms|s)";

    private Sandbox aoc;

    @BeforeEach
    void makeSandbox(@TempDir Path folder) {
        aoc = new Sandbox(folder);
    }

    @Test
    void withNoInputItLabelsTheSamplesAnswers() {
        Result result = aoc.run("run", "14");
        assertThat(result.exit()).isZero();
        assertThat(result.out())
                .contains("SAMPLE, not your input")
                .containsPattern("parse" + TIME)
                .containsPattern("part 1  24 \\(sample\\)" + TIME)
                .containsPattern("part 2  93 \\(sample\\)" + TIME)
                .containsPattern("total" + TIME)
                .doesNotContain("\033");
        assertThat(result.err()).hasLineCount(1).contains(".aoc-session", "inputs/2022/day14.txt");
    }

    @Test
    void severalDaysMakeATableWithATotal() {
        aoc.write("inputs/2022/day01.txt", "1\n\n20\n\n300\n");
        Result result = aoc.run("run", "14,1-2");
        assertThat(result.out().lines().map(line -> line.strip().split(" ")[0]))
                .containsExactly("day", "1", "2", "14", "total");
        assertThat(result.out()).containsPattern("1  300 +321" + TIME);
    }

    @Test
    void jsonHasTheContractsFields() {
        JsonNode result =
                aoc.run("run", "2022", "14", "--json", "--part", "1").json().at("/results/0");
        assertThat(result.toString().replaceAll("\"nanos\":\\d+", "\"nanos\":N").replace('"', '\''))
                .isEqualTo("{'year':2022,'day':14,'input':'samples/2022/day14/example.txt','sample':true,"
                        + "'parse':{'status':'ok','nanos':N},"
                        + "'part1':{'status':'ok','answer':'24','expected':'24','nanos':N},"
                        + "'part2':{'status':'skipped'}}");
    }

    @Test
    void aWrongAnswerFails() {
        aoc.write("inputs/2022/day01.txt", "1\n\n2\n\n3\n");
        aoc.write("inputs/2022/day01.json", "{\"part1\": 4}");
        Result result = aoc.run("run", "1");
        assertThat(result.exit()).isEqualTo(1);
        assertThat(result.out()).contains("wrong, expected 4");
    }

    @Test
    void aFailureStopsNoOtherCase() {
        aoc.write("c/2099/day01/a.txt", "throw");
        aoc.write("c/2099/day01/b.txt", "hang");
        aoc.write("c/2099/day01/c.txt", "fine");
        Result result = aoc.run("run", "--all", "--cases", "c", "--timeout", "0.5", "--json");
        assertThat(result.exit()).isEqualTo(1);
        assertThat(result.json().get("results"))
                .map(each -> each.at("/part1/status").asText() + " "
                        + each.at("/part2/status").asText())
                .containsExactly("error unimplemented", "timeout unimplemented", "ok unimplemented");
        assertThat(result.err())
                .contains("out of cheese", "at aoc.y2099.Day01.part1(Day01.java:", "no result after 0.5 s")
                .doesNotContain("aoc.run");
    }

    @Test
    void readsStandardInputAndPrintsAPictureWhole() {
        assertThat(aoc.typing("#.\n.#\n")
                        .run("run", "2099", "1", "--input", "-")
                        .out())
                .contains("\n#.\n.#\n", "unimplemented");
    }

    @Test
    void theYearIsTheArgumentsThenTheVariablesThenTheSettings() {
        aoc.write("in.txt", "1\n\n2\n\n3");
        aoc.write("aoc.json", "{\"year\": 2099}");
        assertThat(aoc.run("run", "1", "--input", "in.txt").out()).startsWith("2099 day 1");
        aoc.variables.put("AOC_YEAR", "2098");
        assertThat(aoc.run("run", "1", "--input", "in.txt").err()).contains("2098 day 1 has no solution");
        assertThat(aoc.run("run", "2099", "1", "--input", "in.txt").out()).startsWith("2099 day 1");
    }

    @Test
    void theWorkspaceOptionGoesBeforeOrAfterTheCommand() {
        aoc.write("other/inputs/2022/day01.txt", "5\n\n6\n\n7");
        assertThat(aoc.run("--workspace", "other", "run", "1").out()).contains("part 2  18");
        assertThat(aoc.run("run", "1", "--workspace", "other").out()).contains("part 2  18");
        assertThat(aoc.run("run", "1", "--workspace", "nowhere").exit()).isEqualTo(3);
    }

    @Test
    void itUsesColourOnATerminalAndAsciiWhereItMust() {
        aoc.terminal = true;
        aoc.unicode = false;
        assertThat(aoc.run("run", "14").out()).contains("\033[").matches("\\p{ASCII}+");
    }

    @Test
    void itWritesNothing() throws Exception {
        assertThat(aoc.run("run", "1-3").exit()).isZero();
        try (var files = Files.list(aoc.work)) {
            assertThat(files).isEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            run                      | name the days
            run 2022                 | name the days
            run 26                   | 2022 has no day 26
            run 2025 13              | its days are 1 to 12
            run 2014 1               | 2015 or later
            run 2098 1               | aoc new 2098 1
            run 2098 --all           | no day of 2098
            run 7-3                  | backwards
            run 1,x                  | names no days
            run 1 --all              | either days or --all
            run 1 --part 3           | --part is 1 or 2
            run 1 --timeout 0        | above 0
            run 1 --sample --input x | only one of
            run 1-2 --input x        | one day
            run 1 --sampel           | Did you mean --sample
            rnu 1                    | there are run, test
            """)
    void wrongUsageIsExplained(String line, String message) {
        Result result = aoc.run(line.split(" "));
        assertThat(result.exit()).isEqualTo(2);
        assertThat(result.out()).isEmpty();
        assertThat(result.err()).contains(message);
    }

    @ParameterizedTest
    @CsvSource({"0,0 ns", "999,999 ns", "1000,1.00 µs", "9996,10.0 µs", "999500,1.00 ms", "61000000000,61.0 s"})
    void timesHaveThreeFiguresInAFittingUnit(long nanos, String shown) {
        assertThat(Units.time(nanos, new Terminal(null, false, false, true))).isEqualTo(shown);
    }

    @Test
    void listShowsTitlesInputsAndAnswers() {
        aoc.write("inputs/2022/day14.txt", "1,1 -> 2,1");
        aoc.write("inputs/2022/day14.json", "{\"part1\": \"0\"}");
        assertThat(aoc.run("list", "2022").out())
                .containsPattern("2022 +14  Regolith Reservoir +\\d+  yes +part 1")
                .containsPattern("2022 +1  Calorie Counting +\\d+  no +none");
        assertThat(aoc.run("list", "2022", "--json").json().at("/days/0/title").asText())
                .isEqualTo("Calorie Counting");
    }
}
