package aoc.cli.solve;

import static org.assertj.core.api.Assertions.assertThat;

import aoc.Shared;
import aoc.cli.Sandbox;
import aoc.cli.Sandbox.Result;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TestCommandTest {
    private Sandbox aoc;

    @BeforeEach
    void makeSandbox(@TempDir Path folder) {
        aoc = new Sandbox(folder);
    }

    @Test
    void showsExpectedBesideActualAndFailsOnAnyMiss() {
        aoc.write("samples/2022/day01/small.txt", "1\n\n2\n\n3");
        aoc.write("samples/2022/day01/small.json", "{\"part2\": \"6\"}");
        aoc.write("inputs/2022/day01.txt", "4\n\n5\n\n6");
        aoc.write("inputs/2022/day01.json", "{\"part1\": \"7\"}");
        Result result = aoc.run("test", "1");
        assertThat(result.exit()).isEqualTo(1);
        assertThat(result.out())
                .containsPattern("pass  samples/2022/day01/small.txt +part 2  expected 6  got 6")
                .containsPattern("FAIL  inputs/2022/day01.txt +part 1  expected 7  got 6")
                .endsWith("1 passed, 1 failed\n");
        assertThat(aoc.run("test", "1", "--part", "2").exit()).isZero();
    }

    @Test
    void nothingToCheckIsNotAPass() {
        aoc.write("samples/2022/day01/unanswered.txt", "1");
        Result result = aoc.run("test", "1");
        assertThat(result.exit()).isEqualTo(1);
        assertThat(result.out()).contains("nothing to check");
        assertThat(aoc.run("test", "1,2").exit()).isEqualTo(1);
    }

    @Test
    void aPartNotWrittenIsNeitherPassNorFailure() {
        aoc.write("samples/2099/day01/a.txt", "x");
        aoc.write("samples/2099/day01/a.json", "{\"part1\": \"x\", \"part2\": \"y\"}");
        Result result = aoc.run("test", "2099", "1");
        assertThat(result.out()).endsWith("1 passed, 0 failed, 1 unimplemented\n");
        assertThat(result.exit()).isZero();
        assertThat(aoc.run("test", "2099", "1", "--part", "2").exit()).isEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"bench", "real", "examples", "unusual"})
    void everySharedCasePasses(String kind) {
        Result result =
                aoc.run("test", "--all", "--cases", Shared.path("cases/" + kind).toString());
        assertThat(result.exit()).as(result.out() + result.err()).isZero();
        assertThat(result.err()).doesNotContain("no solution");
    }
}
