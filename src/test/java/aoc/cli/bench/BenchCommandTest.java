package aoc.cli.bench;

import static org.assertj.core.api.Assertions.assertThat;

import aoc.cli.Sandbox;
import aoc.cli.Sandbox.Result;
import aoc.cli.solve.OwnDaysTest;
import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BenchCommandTest {
    private Sandbox aoc;

    @BeforeEach
    void makeSandbox(@TempDir Path folder) {
        aoc = new Sandbox(folder);
    }

    @Test
    void showsEachStageAndATotal() {
        Result result = aoc.run("bench", "14", "--time", "0.05");
        assertThat(result.exit()).isZero();
        assertThat(result.out()).contains("median", "spread", "samples", "parse", "part 2", "total", "93 (sample)");
        assertThat(aoc.run("bench", "1-2", "--time", "0.02").out()).containsPattern("\ntotal +[0-9.]+ .?s");
    }

    @Test
    void aWrongAnswerGetsNoTime() {
        aoc.write("inputs/2022/day01.txt", "1\n\n2\n\n3");
        aoc.write("inputs/2022/day01.json", "{\"part1\": \"3\", \"part2\": \"7\"}");
        Result result = aoc.run("bench", "1", "--time", "0.05", "--json");
        JsonNode day = result.json().at("/results/0");
        assertThat(result.exit()).isEqualTo(1);
        assertThat(day.at("/part1/samples").asInt()).isPositive();
        assertThat(day.at("/part2/status").asText()).isEqualTo("wrong");
        assertThat(day.get("part2").has("nanos")).isFalse();
        assertThat(aoc.run("bench", "1", "--time", "0.01").out()).contains("part 2: 6 is wrong, expected 7");
    }

    private void ownDay(int number, String body) {
        aoc.write("src/main/java/aoc/y2022/Day0" + number + ".java", OwnDaysTest.day(number, body));
        aoc.write("inputs/2022/day0" + number + ".txt", "abc");
    }

    @Test
    void eachDayHasAJvmToItselfAndItsBytesAreCounted() {
        ownDay(
                1,
                "System.out.println(\"once\"); System.setProperty(\"seen\", \"\"); return new byte[1 << 20].hashCode() * 0;");
        ownDay(2, "System.exit(0); return 0;");
        ownDay(3, "return System.getProperty(\"seen\", \"alone\");");
        Result result = aoc.run("bench", "1-3", "--time", "0.3", "--json");
        assertThat(result.json().at("/results/0/part1/bytes").asLong()).isBetween(1L << 20, (1L << 20) + 2000);
        assertThat(result.json().at("/results/0/part1/coldNanos").asLong()).isPositive();
        assertThat(result.json().at("/results/1/parse/status").asText()).isEqualTo("error");
        assertThat(result.json().at("/results/2/part1/answer").asText()).isEqualTo("alone");
        assertThat(result.err()).containsOnlyOnce("once").contains("called System.exit", "(3/3)");
        assertThat(result.exit()).isEqualTo(1);
    }

    @Test
    void savedFiguresAreComparedOnTheSameInputAndNoneIsLost() {
        aoc.write("inputs/2022/day01.txt", "1\n\n2\n\n3\n");
        aoc.write(".aoc/benchmarks/old.json", """
                {"format": 1, "mine": 1, "results": [{"year": 2022, "day": 1, "fingerprint": "8-84dbf2d8", "java": "17",
                  "parse": {"nanos": 9000000000, "spreadNanos": 0, "lowNanos": 9000000000, "highNanos": 9000000000,
                            "samples": 1, "coldNanos": 9000000000, "bytes": 0, "jvms": 1}}]}""");
        assertThat(aoc.run("bench", "1", "--time", "0.01", "--compare", "old").out())
                .containsPattern("parse .*9.00 s +-100% +faster")
                .containsPattern("part 1 .*not saved");
        aoc.run("bench", "2", "--time", "0.01", "--save", "old");
        assertThat(aoc.read(".aoc/benchmarks/old.json"))
                .contains("mine", "9000000000")
                .doesNotContain("answer");
        aoc.write("inputs/2022/day01.txt", "4");
        JsonNode results = aoc.run("bench", "1-2", "--time", "0.01", "--compare", "old", "--json")
                .json()
                .get("results");
        assertThat(results.at("/0/parse").has("change")).isFalse();
        assertThat(results.at("/1/total/beforeNanos").asLong()).isPositive();
    }

    @Test
    void aNameThatCannotBeUsedIsRefusedBeforeAnythingRuns() {
        aoc.write(".aoc/benchmarks/later.json", "{\"format\": 2}");
        assertThat(aoc.run("bench", "1", "--save", "../x").exit()).isEqualTo(2);
        assertThat(aoc.run("bench", "1", "--compare", "typo").err()).contains("no such benchmark", "there are later");
        Result later = aoc.run("bench", "1", "--save", "later");
        assertThat(later.err()).contains("a later release");
        assertThat(later.out()).isEmpty();
    }

    @Test
    void aSlowStartIsNotTakenForTheWarmTime() {
        ownDay(
                1,
                "if (System.setProperty(\"started\", \"\") == null)"
                        + " java.util.concurrent.locks.LockSupport.parkNanos(200_000_000); return 1;");
        JsonNode part1 = aoc.run("bench", "1", "--time", "0.2", "--json").json().at("/results/0/part1");
        assertThat(part1.get("samples").asInt()).isGreaterThan(1);
    }

    @Test
    void markdownIsATableWithNoAnswers() {
        assertThat(aoc.run("bench", "14", "--time", "0.01", "--markdown").out())
                .startsWith("| Day | Puzzle | Parse | Part 1 | Part 2 | Total |\n| ---: | --- | ---: |")
                .containsPattern("\\| 14 \\| Regolith Reservoir \\(sample\\)( \\| [\\d.]+ .?s){4} \\|\n");
    }

    @Test
    void theProfileNamesTheDaysOwnHotLine() {
        ownDay(
                1,
                "\nvar all = new Random(1).ints(5000).toArray();\nfor (int i = 0; i < 9; i++) Arrays.sort(all.clone());\nreturn 1;");
        assertThat(aoc.run("bench", "1", "--time", "0.01", "--profile").out())
                .containsPattern("hottest methods.*\n +[\\d.]+% +Day01.part1")
                .containsPattern("hottest lines\n +[\\d.]+% +Day01.java:8 +for .* in Arrays.sort");
    }
}
