package aoc.cli.solve;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import aoc.cli.Sandbox;
import aoc.cli.Sandbox.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compiling and running the days of a workspace. */
public class OwnDaysTest {
    private static final String DAY_1 = "src/main/java/aoc/y2022/Day01.java";

    private Sandbox aoc;

    @BeforeEach
    void makeAWorkspace(@TempDir Path folder) {
        aoc = new Sandbox(folder);
        aoc.run("init", "--year", "2022");
        aoc.write("inputs/2022/day01.txt", "10\n\n20\n\n30\n\n5\n");
    }

    /** The source of a day of 2022 whose part 1 has this body. */
    public static String day(int number, String body) {
        return """
                package aoc.y2022;
                import aoc.api.*;
                import java.util.*;
                public class Day%02d implements Solution<String> {
                    public String parse(Input input) { return input.text(); }
                    public Object part1(String text) throws Exception { %s }
                }
                """.formatted(number, body);
    }

    private String answer() {
        Result result = aoc.run("run", "1", "--json");
        return result.json().at("/results/0/part1/answer").asText(result.err());
    }

    @Test
    void aBundledSolutionRunsOnlyWhenAskedFor() {
        Result refused = aoc.run("run", "1");
        assertThat(refused.exit()).isEqualTo(2);
        assertThat(refused.err()).contains("aoc new 2022 1", "--bundled");
        assertThat(aoc.run("list").out()).isEmpty();
        aoc.write(DAY_1, day(1, "return \"mine\";"));
        assertThat(answer()).isEqualTo("mine");
        assertThat(aoc.run("run", "1", "--bundled").out()).contains("part 1  30");
        assertThat(aoc.run("run", "--all", "--json").json().at("/results")).hasSize(1);
    }

    @Test
    void anEditToAUsedClassIsSeenEvenIfItsTimeAndSizeStay() throws IOException {
        aoc.write(DAY_1, day(1, "return my.Sizes.BIG;"));
        String sizes = "package my; public class Sizes { public static final int BIG = %d; }";
        Path file = aoc.write("src/main/java/my/Sizes.java", sizes.formatted(1));
        FileTime time = Files.getLastModifiedTime(file);
        assertThat(answer()).isEqualTo("1");
        Files.setLastModifiedTime(aoc.write("src/main/java/my/Sizes.java", sizes.formatted(2)), time);
        assertThat(answer()).isEqualTo("2");
        Files.delete(file);
        assertThat(answer()).contains("package my does not exist");
    }

    @Test
    void aNewClassHidesAnImportedOne() {
        aoc.write(DAY_1, day(1, "return Random.class.getName();"));
        assertThat(answer()).isEqualTo("java.util.Random");
        aoc.write("src/main/java/aoc/y2022/Random.java", "package aoc.y2022; class Random {}");
        assertThat(answer()).isEqualTo("aoc.y2022.Random");
    }

    @Test
    void aDayMayUseATypeDeclaredBesideAnotherDayAndThatDayNotTheBundledOne() {
        aoc.write("src/main/java/aoc/y2022/Day02.java", day(2, "return 2;") + "record Elf(int age) {}\n");
        aoc.write(DAY_1, day(1, "return new Elf(7);"));
        assertThat(answer()).isEqualTo("Elf[age=7]");
        aoc.write(DAY_1, day(1, "return new Day02().part1(text);"));
        assertThat(answer()).isEqualTo("2");
    }

    @Test
    void aDayMayUseJarsResourcesAndTheToolkit() throws IOException {
        String source = aoc.write("Gift.java", "package shop; public class Gift { public static int price = 9; }")
                .toString();
        String classes = aoc.home.resolve("classes").toString();
        String jar = Files.createDirectory(aoc.work.resolve("lib"))
                .resolve("shop.jar")
                .toString();
        ToolProvider.findFirst("javac").orElseThrow().run(System.out, System.err, "-d", classes, source);
        ToolProvider.findFirst("jar").orElseThrow().run(System.out, System.err, "cf", jar, "-C", classes, ".");
        aoc.write("src/main/resources/three.txt", "abc");
        aoc.write(DAY_1, day(1, """
                int three = getClass().getResourceAsStream("/three.txt").readAllBytes().length;
                return aoc.kit.math.Numbers.gcd(shop.Gift.price, three);"""));
        assertThat(answer()).isEqualTo("3");
    }

    @Test
    void aBrokenDayLooksAsInJavacAndStopsNoOther() {
        aoc.write(DAY_1, day(1, "return 1"));
        aoc.write("src/main/java/aoc/y2022/Day02.java", day(2, "return 22;"));
        aoc.write("src/main/java/aoc/y2022/Day03.java", "");
        aoc.write("inputs/2022/day02.txt", "x");
        Result result = aoc.run("run", "--all");
        assertThat(result.exit()).isEqualTo(1);
        assertThat(result.out())
                .containsPattern("1 +error")
                .containsPattern("2 +22")
                .containsPattern("3 +error");
        assertThat(result.err())
                .startsWith(DAY_1 + ":6: error: ';' expected\n    public Object part1")
                .contains(
                        "^\n1 error\n", "Day03.java: error: it must declare `package aoc.y2022;` and the class Day03");
        assertThat(aoc.run("test", "--all").out()).endsWith("0 passed, 2 failed\n");
    }

    @Test
    void aSourceMayBeSavedAsUtf16() {
        aoc.write(DAY_1, day(1, "return \"é\".length();").getBytes(UTF_16));
        assertThat(answer()).isEqualTo("1");
    }

    @Test
    void aDamagedOrUnwritableCacheCostsOnlyTime() throws IOException {
        aoc.write(DAY_1, day(1, "return 1;"));
        answer();
        try (Stream<Path> files = Files.walk(aoc.home.resolve(".cache/aoc/classes"))) {
            List<Path> cached = files.filter(Files::isRegularFile).toList();
            byte[] bytes = Files.readAllBytes(cached.get(0));
            bytes[bytes.length - 20] ^= 1;
            Files.write(cached.get(0), bytes);
        }
        assertThat(answer()).isEqualTo("1");
        aoc.variables.put("XDG_CACHE_HOME", aoc.write("a file", "").toString());
        assertThat(answer()).isEqualTo("1");
    }

    @Test
    void theCheckAgainstTheBundledDayNeverShowsItsAnswer() {
        aoc.write("inputs/2022/day01.json", "{\"part1\": \"30\"}");
        for (String[] pair : new String[][] {{"31", "too high"}, {"-4", "too low"}, {"\"x\"", "wrong"}}) {
            aoc.write(DAY_1, day(1, "return " + pair[0] + ";"));
            Result result = aoc.run("test", "1", "--against-bundled");
            assertThat(result.exit()).isEqualTo(1);
            assertThat(result.out()).contains(pair[1]);
            assertThat((result.out() + result.err()).replaceAll("[\\d.]+ .?s", ""))
                    .doesNotContain("30", "60");
            Result json = aoc.run("test", "1", "--against-bundled", "--json");
            assertThat(json.json().at("/results/0/part1/verdict").asText()).isEqualTo(pair[1]);
            assertThat(json.out()).doesNotContain("expected");
        }
        aoc.write(DAY_1, day(1, "return 30;"));
        assertThat(aoc.run("test", "1", "--against-bundled").exit()).isZero();
        aoc.write(DAY_1, day(1, "return UNIMPLEMENTED;"));
        assertThat(aoc.run("test", "1", "--against-bundled").exit()).isEqualTo(1);
        assertThat(aoc.run("test", "2", "--against-bundled").exit()).isEqualTo(2);
    }
}
