package aoc.cli.solve;

import static aoc.cli.solve.OwnDaysTest.day;
import static org.assertj.core.api.Assertions.assertThat;

import aoc.cli.Sandbox;
import aoc.cli.Sandbox.Result;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Sources as people really name and save them, on JVMs as they really set them up. */
class ImperfectSourcesTest {
    private static final String DAY_1 = "src/main/java/aoc/y2022/Day01.java";

    private Sandbox aoc;

    @BeforeEach
    void makeAWorkspace(@TempDir Path folder) {
        aoc = new Sandbox(folder);
        aoc.run("init", "--year", "2022");
        aoc.write("inputs/2022/day01.txt", "1\n");
    }

    private String answer() {
        Result result = aoc.run("run", "1", "--json");
        return result.json().at("/results/0/part1/answer").asText(result.err());
    }

    @ParameterizedTest
    @ValueSource(strings = {"windows-1252", "UTF-8", "UTF-16"})
    void aSourceReadsTheSameInEachEncoding(String charset) {
        aoc.write(DAY_1, day(1, "return \"caf\u00e9 \u20ac5\";").getBytes(Charset.forName(charset)));
        assertThat(answer()).isEqualTo("caf\u00e9 \u20ac5");
    }

    @Test
    void theContextClassLoaderSeesTheResources() {
        aoc.write("src/main/resources/table.txt", "found");
        aoc.write(DAY_1, day(1, """
                var loader = Thread.currentThread().getContextClassLoader();
                return new String(loader.getResourceAsStream("table.txt").readAllBytes());"""));
        ClassLoader before = Thread.currentThread().getContextClassLoader();
        assertThat(answer()).isEqualTo("found");
        assertThat(Thread.currentThread().getContextClassLoader()).isSameAs(before);
    }

    @ParameterizedTest
    @ValueSource(strings = {"ja", "de", "zh-CN"})
    void typesBesideAnotherDayAreFoundInAnyLanguage(String language) {
        aoc.write("src/main/java/aoc/y2022/Day02.java", day(2, "return 0;") + "record Pair<T>(T left) {}");
        aoc.write("src/main/java/aoc/y2022/Day03.java", day(3, "return 0;") + "class Outer { enum Inner { A } }");
        aoc.write("src/main/java/aoc/y2022/Day04.java", day(4, "broken") + "class Unused {}");
        aoc.write(DAY_1, day(1, "Outer.Inner a = null; return new Pair<>(7).left();"));
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag(language));
        try {
            assertThat(answer()).isEqualTo("7");
        } finally {
            Locale.setDefault(before);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"aoc/y2022/Day1", "aoc/y2022/Day_01", "aoc/year2022/Day01", "aoc/y2022/day01/Day01"})
    void aMisnamedDayIsToldItsName(String path) {
        aoc.write("src/main/java/" + path + ".java", day(1, "return 1;"));
        for (String days : new String[] {"1", "--all"}) {
            Result result = aoc.run("run", days);
            assertThat(result.exit()).isEqualTo(1);
            assertThat(result.err()).contains(path + ".java", DAY_1);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"Part1(String text)", "partOne(String text)", "part_1(String text)", "part1()", "part1(int n)"})
    void aMisnamedPartIsToldItsSignature(String signature) {
        aoc.write(DAY_1, day(1, "return 1;").replace("part1(String text)", signature));
        Result result = aoc.run("run", "1");
        assertThat(result.exit()).isEqualTo(1);
        assertThat(result.err()).contains("is never called", "public Object part1(String parsed)");
    }

    @Test
    void aPartThatSaysItIsUnimplementedMayHaveHelpersOfALikeName() {
        aoc.write(DAY_1, day(1, "return UNIMPLEMENTED; } long partOne(int n) { return n;"));
        assertThat(aoc.run("run", "1").exit()).isZero();
    }
}
