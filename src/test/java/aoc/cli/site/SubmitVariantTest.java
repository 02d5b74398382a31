package aoc.cli.site;

import static org.assertj.core.api.Assertions.assertThat;

import aoc.cli.PuzzleSite;
import aoc.cli.Sandbox;
import aoc.cli.solve.OwnDaysTest;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SubmitVariantTest {
    private Sandbox aoc;
    private PuzzleSite site;

    @BeforeEach
    void logIn(@TempDir Path folder) {
        aoc = new Sandbox(folder);
        site = new PuzzleSite(aoc);
    }

    @AfterEach
    void stop() {
        site.close();
    }

    @Test
    void theNamedVariantIsCheckedAndItsAnswerIsSent() {
        site.verdict = PuzzleSite.saying(PuzzleSite.RIGHT);
        aoc.write("inputs/2022/day01.txt", "abcde\n");
        aoc.write("samples/2022/day01/example.txt", "ab\n");
        aoc.write("samples/2022/day01/example.json", "{\"part1\": \"2\"}");
        aoc.write("src/main/java/aoc/y2022/Day01.java", OwnDaysTest.day(1, "return 99;"));
        aoc.write(
                "src/main/java/aoc/y2022/Day01Slow.java",
                OwnDaysTest.day(1, "return text.length();").replace("Day01", "Day01Slow"));
        assertThat(aoc.run("submit", "2022", "1", "--variant", "Fast").exit()).isEqualTo(2);
        assertThat(aoc.run("submit", "2022", "1", "--variant", "Slow").exit()).isZero();
        assertThat(site.forms()).containsExactly("level=1&answer=5");
    }

    @Test
    void aWrongAnswerOfTheUsersOwnSuggestsWhy() {
        site.verdict = PuzzleSite.saying("That's not the right answer; your answer is too low.");
        aoc.write("inputs/2022/day01.txt", "abcde\n");
        aoc.write(
                "src/main/java/aoc/y2022/Day01Slow.java",
                OwnDaysTest.day(1, "return text.length();").replace("Day01", "Day01Slow"));
        assertThat(aoc.run("submit", "2022", "1", "--variant", "Slow").err())
                .contains("`aoc why 1 --part 1 --variant Slow`");
    }

    @Test
    void aWrongAnswerOfTheBundledDayDoesNot() {
        site.verdict = PuzzleSite.saying("That's not the right answer; your answer is too low.");
        aoc.write("inputs/2022/day01.txt", "1\n\n2\n\n3\n");
        Sandbox.Result result = aoc.run("submit", "2022", "1");
        assertThat(result.out()).contains("too low");
        assertThat(result.err()).doesNotContain("aoc why");
    }
}
