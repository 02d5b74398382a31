package aoc.cli.solve;

import static org.assertj.core.api.Assertions.assertThat;

import aoc.cli.PuzzleSite;
import aoc.cli.Sandbox;
import aoc.cli.Sandbox.Result;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Days that keep things in static fields. */
class StaticStateTest {
    private static final String SUM = "for (long n : numbers) total += n; return total;";

    private Sandbox aoc;

    @BeforeEach
    void makeAWorkspace(@TempDir Path folder) {
        aoc = new Sandbox(folder);
        aoc.run("init", "--year", "2022");
        aoc.write("inputs/2022/day01.txt", "100\n200\n300\n");
        aoc.write("samples/2022/day01/example.txt", "1\n2\n");
        aoc.write("samples/2022/day01/example.json", "{\"part1\": \"3\"}");
    }

    private void day(String fields, String parse, String part1, String part2) {
        aoc.write("src/main/java/aoc/y2022/Day01.java", """
                package aoc.y2022;
                import aoc.api.*;
                import java.util.*;
                public class Day01 implements Solution<long[]> {
                    %s
                    public long[] parse(Input input) { long[] numbers = input.longs(); %s return numbers; }
                    public Object part1(long[] numbers) { %s }
                    public Object part2(long[] numbers) { %s }
                }
                """.formatted(fields, parse, part1, part2));
    }

    private static String part2(Result result) {
        return result.json().at("/results/0/part2/answer").asText(result.err());
    }

    @Test
    void noCaseSeesWhatAnotherLeftInAnyClassOfTheUsers() {
        aoc.write("src/main/java/my/Sums.java", "package my; public class Sums { public static long total; }");
        day("static long total;", "", "for (long n : numbers) total += my.Sums.total += n; return total;", "return 0;");
        aoc.write("samples/2022/day01/example.json", "{\"part1\": \"4\"}");
        aoc.write("samples/2022/day01/other.txt", "5\n");
        aoc.write("samples/2022/day01/other.json", "{\"part1\": \"5\"}");
        assertThat(aoc.run("test", "1").out()).contains("2 passed, 0 failed");
    }

    @ParameterizedTest
    @CsvSource({"1, 600", "2, 1200"})
    void submitSendsWhatRunPrints(String part, String answer) {
        day("static long total;", "", SUM, "return 2 * total;");
        assertThat(aoc.run("run", "1").out()).contains(" " + answer + " ");
        try (PuzzleSite site = new PuzzleSite(aoc)) {
            site.verdict = PuzzleSite.saying(PuzzleSite.RIGHT);
            Result result = aoc.run("submit", "1", "--part", part);
            assertThat(aoc.read("inputs/2022/day01.json")).as(result.err()).contains("\"" + answer + "\"");
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "static int best; | true",
                "static final int[] BEST = {0}; | true",
                "static final List<Long> SEEN = new ArrayList<>(); | true",
                "static class Memo { static long last; } | true",
                "enum Side { LEFT; int visits; } | true",
                "record Row(int[] cells) {} static final Row TOP = new Row(new int[1]); | true",
                "static final int SIZE = 7; static final String NAME = \"x\".repeat(2); | false",
                "enum Side { LEFT } record At(int x, Side side) {} static final At HOME = new At(0, Side.LEFT); | false"
            })
    void partOneRunsUnreportedBeforeALonePartTwoOnlyIfThereIsState(String fields, boolean runs) {
        Path mark = aoc.work.resolve("part1-ran");
        day(fields, "", "return new java.io.File(java.net.URI.create(\"" + mark.toUri() + "\")).mkdir();", "return 2;");
        Result result = aoc.run("run", "1", "--part", "2", "--json");
        assertThat(result.json().at("/results/0/part1/answer").isTextual()).isFalse();
        assertThat(part2(result)).isEqualTo("2");
        assertThat(mark.toFile().exists()).isEqualTo(runs);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "static long total; | total += n | total | 600",
                "static final List<Long> ALL = new ArrayList<>(); | ALL.add(n) | ALL.size() | 3",
                "static Map<Long, Integer> counts = new HashMap<>(); | counts.merge(n, 1, Integer::sum) | counts.get(100L) | 1"
            })
    void whatParseAddsToAStaticFieldIsThereOnceForPartTwo(String field, String add, String read, String answer) {
        day(field, "for (long n : numbers) " + add + ";", "return " + read + ";", "return " + read + ";");
        assertThat(part2(aoc.run("run", "1", "--json"))).isEqualTo(answer);
        assertThat(part2(aoc.run("run", "1", "--part", "2", "--json"))).isEqualTo(answer);
        assertThat(aoc.run("run", "1").err()).isEmpty();
    }

    @Test
    void ifPartOneChangesItTooItIsKeptAndTheFieldIsNamed() {
        day(
                "static List<Long> all = new ArrayList<>();",
                "for (long n : numbers) all.add(n);",
                "Collections.reverse(all); return 1;",
                "return all.get(0);");
        Result result = aoc.run("run", "1");
        assertThat(result.out()).contains(" 300 ");
        assertThat(result.err()).contains("parse runs once for each part", "Day01.all");
    }

    @Test
    void aParseThatSetsAStaticFieldAfreshDrawsNoRemark() {
        day(
                "static long[] kept; static long best;",
                "kept = numbers;",
                "return best = ++kept[0];",
                "return best + kept[0];");
        Result result = aoc.run("run", "1");
        assertThat(result.out()).contains(" 201 ");
        assertThat(result.err()).isEmpty();
    }

    @Test
    void benchNamesTheFieldThatChangesTheAnswer() {
        day("static long total; static int[] steps = {1};", "", SUM, "return 0;");
        Result result = aoc.run("bench", "1", "--time", "0.1");
        assertThat(result.exit()).isEqualTo(1);
        assertThat(result.err())
                .contains("answered 600 and then", "Day01.total")
                .doesNotContain("steps");
    }
}
