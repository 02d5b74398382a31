package aoc.cli.why;

import static org.assertj.core.api.Assertions.assertThat;

import aoc.cli.Sandbox;
import aoc.cli.Sandbox.Result;
import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A made-up day, which sums its lines, in a year that is not bundled. */
class WhyCommandTest {
    private static final String SUM = "return numbers.stream().mapToInt(n -> n).sum();";
    private static final String SKIPS_777 = "return numbers.stream().filter(n -> n != 777).mapToInt(n -> n).sum();";
    private static final String REAL_ANSWER = "" + IntStream.range(700, 800).sum();

    private Sandbox aoc;

    @BeforeEach
    void makeAWorkspace(@TempDir Path folder) {
        aoc = new Sandbox(folder);
        aoc.write("aoc.json", "{\"year\": 2098}");
        aoc.write(
                "inputs/2098/day01.txt",
                IntStream.range(700, 800).mapToObj(n -> n + "\n").collect(Collectors.joining()));
    }

    private void write(String variant, String part1, String part2) {
        aoc.write("src/main/java/aoc/y2098/Day01" + variant + ".java", """
                package aoc.y2098;
                import aoc.api.*;
                import java.util.*;
                public class Day01%s implements Solution<List<Integer>> {
                    static final int[] TOTAL = {0};
                    public List<Integer> parse(Input input) { return input.lines().stream().map(Integer::valueOf).toList(); }
                    public Object part1(List<Integer> numbers) { %s }
                    public Object part2(List<Integer> numbers) { %s }
                }
                """.formatted(variant, part1, part2));
    }

    @Test
    void theFirstWrongPartIsShrunkAndSavedOnceWithFreshStaticFieldsAndNoSpoiler() {
        write("", "for (int n : numbers) TOTAL[0] += n; System.out.println(TOTAL[0]); return TOTAL[0];", SKIPS_777);
        write("Slow", SUM, SUM);
        Result result = aoc.run("why", "1", "--against", "slow", "--seconds", "60", "--json");
        assertThat(result.exit()).isZero();
        assertThat(result.out() + result.err()).doesNotContain(REAL_ANSWER);
        JsonNode json = result.json();
        assertThat(json.path("part").asInt()).isEqualTo(2);
        assertThat(json.path("input").asText()).contains("777").hasSizeLessThan(20);
        assertThat(json.path("expected").asInt() - json.path("answer").asInt()).isEqualTo(777);
        assertThat(aoc.read(json.path("sample").asText()))
                .isEqualTo(json.path("input").asText());
        assertThat(aoc.read("samples/.gitignore")).contains("why-*");
        assertThat(aoc.run("test", "1").out()).contains("FAIL", "why-1.txt");

        Result again = aoc.run("why", "1", "--against", "Slow", "--part", "2", "--seconds", "60", "--track");
        assertThat(again.err()).contains("part 2 already fails on samples/2098/day01/why-1.txt");
        assertThat(again.out()).contains("Saved as samples/2098/day01/why-1.txt");
        assertThat(aoc.read("samples/2098/day01/.gitignore")).contains("!/why-1.txt", "!/why-1.json");

        Result right = aoc.run("why", "1", "--against", "Slow", "--part", "1", "--seconds", "60");
        assertThat(right.exit()).isZero();
        assertThat(right.out()).contains("part 1 is right").doesNotContain(REAL_ANSWER);
    }

    @Test
    void aCrashNeedsNoJudgeAndFailsTheTestUntilItIsMended() {
        write("", SUM, "return numbers.stream().mapToInt(n -> 1 / (n - 777)).sum();");
        JsonNode json = aoc.run("why", "1", "--seconds", "60", "--json").json();
        assertThat(json.at("/crash/exception").asText()).isEqualTo("java.lang.ArithmeticException");
        assertThat(json.at("/crash/place").asText()).isEqualTo("Day01.java:8");
        assertThat(json.has("expected")).isFalse();
        assertThat(aoc.run("test", "1").out()).contains("0 passed, 1 failed");

        write("", SUM, SUM);
        Result mended = aoc.run("test", "1");
        assertThat(mended.exit()).isZero();
        assertThat(mended.err()).isEmpty();
        Result unjudged = aoc.run("why", "1", "--seconds", "60");
        assertThat(unjudged.exit()).isEqualTo(1);
        assertThat(unjudged.out()).contains("--against Slow").doesNotContain(REAL_ANSWER);
    }

    @Test
    void aMainThatOpensItsOwnFileIsShrunkAndTheFileIsLeftAlone() {
        String real = aoc.read("inputs/2098/day01.txt");
        aoc.write("in/1.txt", real);
        aoc.write("aoc.json", "{\"year\": 2098, \"main\": \"Day{day}\", \"reads\": \"in/{day}.txt\"}");
        aoc.write("Day1.java", """
                import java.nio.file.*;
                public class Day1 {
                    static int sum;
                    public static void main(String[] args) throws Exception {
                        for (String line : Files.readAllLines(Path.of("in/1.txt"))) sum += line.equals("777") ? 0 : Integer.parseInt(line);
                        System.out.println("Part 1: " + sum);
                    }
                }
                """);
        write("Slow", SUM, SUM);
        JsonNode json = aoc.run("why", "1", "--against", "Slow", "--seconds", "60", "--json")
                .json();
        assertThat(json.path("input").asText()).contains("777").hasSizeLessThan(20);
        assertThat(json.path("expected").asInt() - json.path("answer").asInt()).isEqualTo(777);
        assertThat(aoc.read("in/1.txt")).isEqualTo(real);
    }

    @Test
    void aJudgeThatCannotDoTheRealInputStillJudgesPiecesOfIt() {
        write("", SKIPS_777, SUM);
        write("Slow", "if (numbers.size() > 30) System.exit(0); " + SUM, SUM);
        JsonNode json = aoc.run("why", "1", "--against", "Slow", "--seconds", "60", "--json")
                .json();
        assertThat(json.path("input").asText()).contains("777").hasSizeLessThan(50);
    }

    @Test
    void aCandidateThatHangsOrFillsTheHeapIsPassedOver() {
        String runaway = "while (numbers.size() == 50) { } for (var all = new ArrayList<>(); numbers.size() == 25;)"
                + " all.add(new long[1 << 24]); ";
        write("", runaway + SKIPS_777, SUM);
        write("Slow", SUM, SUM);
        JsonNode json = aoc.run("why", "1", "--against", "Slow", "--seconds", "60", "--json")
                .json();
        assertThat(json.path("input").asText()).contains("777").hasSizeLessThan(20);
    }

    @Test
    void aBlindCheckSuggestsItWithTheSameInput() {
        aoc.write("other.txt", "1\n2\n\n4\n\n5\n");
        write("", SUM, SUM);
        String source = aoc.read("src/main/java/aoc/y2098/Day01.java");
        aoc.write(
                "src/main/java/aoc/y2022/Day01.java",
                source.replace("2098", "2022").replace("stream().map(", "stream().filter(s -> !s.isEmpty()).map("));
        assertThat(aoc.run("test", "2022", "1", "--against-bundled", "--input", "other.txt")
                        .err())
                .contains("`aoc why 2022 1 --part 1 --input other.txt`");
    }

    @Test
    void whatCannotBeExaminedIsRefused() {
        assertThat(aoc.run("why", "2022", "1").err()).contains("no solution of yours");
        write("", SUM, SUM);
        assertThat(aoc.run("why", "1", "--against", "Slow").err()).contains("no variant 'Slow'");
        assertThat(aoc.run("why", "1", "--seconds", "0").exit()).isEqualTo(2);
        assertThat(aoc.run("why", "1", "--variant", "all").exit()).isEqualTo(2);
    }
}
