package aoc.cli.solve;

import static org.assertj.core.api.Assertions.assertThat;

import aoc.cli.Sandbox;
import aoc.cli.Sandbox.Result;
import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Other solutions of a day, beside the plain one. */
class VariantsTest {
    private static final String FOLDER = "src/main/java/aoc/y2021/";

    private Sandbox aoc;

    @BeforeEach
    void makeAWorkspace(@TempDir Path folder) {
        aoc = new Sandbox(folder);
        aoc.write("aoc.json", "{\"year\": 2021}");
        aoc.write("inputs/2021/day01.txt", "abc\n");
        write("", "return text.length();", "return 7;");
    }

    private void write(String variant, String part1, String part2) {
        aoc.write(FOLDER + "Day01" + variant + ".java", """
                package aoc.y2021;
                import aoc.api.*;
                public class Day01%s implements Solution<String> {
                    static int calls;
                    public String parse(Input input) { return input.text(); }
                    public Object part1(String text) { %s }
                    public Object part2(String text) { %s }
                }
                """.formatted(variant, part1, part2));
    }

    @Test
    void aNamedVariantRunsInPlaceOfTheDayAlsoInAWorker() {
        write("Slow", "return 40;", "return 7;");
        assertThat(aoc.run("run", "1", "--variant", "slow").out()).contains("(Slow)", "40");
        JsonNode result = aoc.run("run", "1", "--variant", "Slow", "--timeout", "20", "--json")
                .json()
                .at("/results/0");
        assertThat(result.path("variant").asText()).isEqualTo("Slow");
        assertThat(result.at("/part1/answer").asText()).isEqualTo("40");
    }

    @Test
    void aDisagreementFailsAndSaysWhoGaveWhat() {
        write("Fast", "return 3;", "return 8;");
        write("Slow", "return 3L;", "return 7;");
        for (String command : new String[] {"run", "test"}) {
            Result result = aoc.run(command, "1", "--variant", "all", "--json");
            assertThat(result.exit()).isEqualTo(1);
            assertThat(result.err())
                    .contains("part 2", "disagree: 7 from plain and Slow; 8 from Fast")
                    .doesNotContain("part 1");
            assertThat(result.json().findValuesAsText("variant")).containsExactly("Fast", "Slow");
            assertThat(result.json().at("/results/0").has("variant")).isFalse();
        }
    }

    @Test
    void aPartThatIsLeftOutIsNoDisagreement() {
        write("Slow", "return 3;", "return UNIMPLEMENTED;");
        assertThat(aoc.run("run", "1", "--variant", "all").exit()).isZero();
        Result test = aoc.run("test", "1", "--variant", "all");
        assertThat(test.exit()).isZero();
        assertThat(test.out()).contains("1 passed, 0 failed");
    }

    @Test
    void eachCaseOfAVariantHasFreshStatics() {
        write("Slow", "return ++calls;", "return 7;");
        aoc.write("samples/2021/day01/a.txt", "a\n");
        aoc.write("samples/2021/day01/b.txt", "b\n");
        Result result = aoc.run("run", "1", "--sample", "--variant", "Slow", "--part", "1", "--json");
        assertThat(result.json().findValuesAsText("answer")).containsExactly("1", "1");
    }

    @Test
    void aBrokenVariantStopsNoOtherSolution() {
        write("Slow", "return 3", "return 7;");
        assertThat(aoc.run("run", "1").exit()).isZero();
        Result all = aoc.run("run", "1", "--variant", "all", "--json");
        assertThat(all.exit()).isEqualTo(1);
        assertThat(all.err()).contains("Day01Slow.java");
        assertThat(all.json().at("/results/0/part1/answer").asText()).isEqualTo("3");
    }

    @Test
    void onlySolutionsAreVariantsAndAnUnknownNameListsThem() {
        write("Slow", "return 3;", "return 7;");
        aoc.write(FOLDER + "Day01Picture.java", "package aoc.y2021; class Day01Picture implements aoc.api.Picture {");
        aoc.write(FOLDER + "Day01Grid.java", "package aoc.y2021; class Day01Grid {}");
        aoc.write(
                FOLDER + "Day01Base.java",
                "package aoc.y2021; abstract class Day01Base implements aoc.api.Solution<String> {}");
        Result unknown = aoc.run("run", "1", "--variant", "Grid");
        assertThat(unknown.exit()).isEqualTo(2);
        assertThat(unknown.err()).contains("Day01Grid is not a Solution", "it has Slow\n");
        assertThat(aoc.run("list", "2021", "--json").json().at("/days/0/variants"))
                .hasToString("[\"Slow\"]");
    }

    @Test
    void commandsThatTakeOneSolutionRefuseAll() {
        assertThat(aoc.run("submit", "2021", "1", "--variant", "all").err()).contains("takes a name here");
        assertThat(aoc.run("run", "1", "--variant", "all", "--accept").exit()).isEqualTo(2);
    }

    @Test
    void aCommandAndANamedVariantCannotBothReplaceTheDay() {
        write("Slow", "return 3;", "return 7;");
        Result result = aoc.run("run", "1", "--variant", "Slow", "--command", "echo 3");
        assertThat(result.exit()).isEqualTo(2);
        assertThat(result.err()).contains("only one of --command and --variant");
    }

    @Test
    void benchGivesRatiosAndSavesEachVariantApart() {
        write("Slow", "return 3;", "return UNIMPLEMENTED;");
        JsonNode results = aoc.run("bench", "1", "--variant", "all", "--time", "0.01", "--save", "one", "--json")
                .json()
                .path("results");
        assertThat(results.at("/1/part1/ratio").asDouble())
                .isEqualTo(Math.max(1, results.at("/1/part1/nanos").asDouble())
                        / Math.max(1, results.at("/0/part1/nanos").asDouble()));
        assertThat(results.at("/1/total").has("ratio")).isFalse();
        JsonNode later = aoc.run("bench", "1", "--time", "0.01", "--compare", "one", "--json")
                .json();
        assertThat(later.at("/results/0/part1/beforeNanos")).isEqualTo(results.at("/0/part1/nanos"));
        assertThat(aoc.read(".aoc/benchmarks/one.json")).containsOnlyOnce("variant Slow");
    }
}
