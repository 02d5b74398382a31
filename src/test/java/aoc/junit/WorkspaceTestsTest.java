package aoc.junit;

import static org.assertj.core.api.Assertions.assertThat;

import aoc.run.Registry;
import aoc.store.Puzzle;
import aoc.store.workspace.Bundle;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What {@code mvn test} makes of a workspace. */
class WorkspaceTestsTest {
    private static final String DAY = """
            package aoc.y2098;
            import aoc.api.*;
            public class Day01 implements Solution<long[]> {
                public long[] parse(Input input) { return input.longs(); }
                public Object part1(long[] numbers) {
                    for (long n : numbers) Sums.total += n;
                    return Sums.total;
                }
                public Object part2(long[] numbers) { return Sums.total * 10_000_000_000L; }
            }
            class Sums { static long total; }
            """;

    @TempDir
    Path root;

    @BeforeEach
    void build() throws IOException {
        compile(write("src/main/java/aoc/y2098/Day01.java", DAY));
    }

    private void compile(Path file) {
        String source = file.toString();
        String[] args = {"-proc:none", "-cp", Bundle.location().toString(), "-d", root + "/classes", source};
        assertThat(ToolProvider.findFirst("javac").orElseThrow().run(System.out, System.err, args))
                .isZero();
    }

    private Path write(String path, String text) throws IOException {
        Files.createDirectories(root.resolve(path).getParent());
        return Files.writeString(root.resolve(path), text);
    }

    private List<String> verdicts() throws IOException {
        URL[] classes = {root.resolve("classes").toUri().toURL()};
        try (URLClassLoader loader = new URLClassLoader(classes, getClass().getClassLoader())) {
            return DayTests.allIn(root, loader).flatMap(DayTestsTest::verdicts).toList();
        }
    }

    @Test
    void casesShareNoStaticsButTheirPartsDo() throws IOException {
        write("samples/2098/day01/a.txt", "1\n2\n");
        write("samples/2098/day01/a.json", "{\"part1\": \"3\", \"part2\": \"30000000000\"}");
        write("samples/2098/day01/b.txt", "5\n");
        write("samples/2098/day01/b.json", "{\"part2\": \"50000000000\"}");
        assertThat(verdicts()).hasSize(3).allMatch(verdict -> verdict.endsWith(": passed"));
    }

    @Test
    void aVariantIsTestedLikeItsDay() throws IOException {
        compile(write(
                "src/main/java/aoc/y2098/Day01Slow.java",
                DAY.replace("Day01", "Day01Slow").replace("Sums", "Tally").replace("+= n", "-= n")));
        compile(write("src/main/java/aoc/y2098/Day01Grid.java", "package aoc.y2098; class Day01Grid {}"));
        write("samples/2098/day01/a.txt", "1\n2\n");
        write("samples/2098/day01/a.json", "{\"part1\": \"3\"}");
        assertThat(verdicts())
                .satisfiesExactly(
                        plain -> assertThat(plain).endsWith(": passed"),
                        slow -> assertThat(slow).contains("AssertionFailed", "-3"));
    }

    @Test
    void aFreshCloneFailsForHavingCheckedNothing() throws IOException {
        assertThat(verdicts()).last().asString().contains("AssertionFailed", "no day was checked", "aoc fetch");
    }

    @Test
    void aMisnamedDayFails() throws IOException {
        write("src/main/java/aoc/y2098/Day5.java", DAY.replace("Day01", "Day5"));
        assertThat(verdicts()).last().asString().contains("AssertionFailed", "Day5.java", "Day05.java");
    }

    @Test
    void aBundledDayIsNotLoadedAgain() {
        Registry plain = Registry.of(getClass().getClassLoader());
        Puzzle puzzle = new Puzzle(2022, 1);
        assertThat(Registry.reloading(plain).loadAnew(puzzle)).isSameAs(plain.load(puzzle));
    }
}
