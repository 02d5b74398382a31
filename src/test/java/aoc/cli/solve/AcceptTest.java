package aoc.cli.solve;

import static org.assertj.core.api.Assertions.assertThat;

import aoc.cli.MockSite;
import aoc.cli.Sandbox;
import aoc.cli.Sandbox.Result;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AcceptTest {
    private static final String INPUT = "inputs/2022/day01.txt";
    private static final String NOTES = "inputs/2022/day01.json";

    private Sandbox aoc;

    @BeforeEach
    void storeAnInput(@TempDir Path folder) {
        aoc = new Sandbox(folder);
        aoc.write(INPUT, "1\n\n2\n\n3\n");
    }

    private String expected() {
        return aoc.run("run", "1", "--json")
                .json()
                .at("/results/0/part1/expected")
                .asText();
    }

    @Test
    void acceptedAnswersCatchARegression() {
        assertThat(aoc.run("run", "1", "--accept").exit()).isZero();
        aoc.write("src/main/java/aoc/y2022/Day01.java", OwnDaysTest.day(1, "return 4;"));
        assertThat(aoc.run("run", "1").out()).contains("wrong, expected 3");
        assertThat(aoc.run("test", "1").exit()).isEqualTo(1);
        Result again = aoc.run("run", "1", "--accept");
        assertThat(again.exit()).isZero();
        assertThat(again.err()).contains("accepted 4 for part 1", "in place of 3");
    }

    @Test
    void theStoredFormIsFixedAndKeepsUnknownKeys() {
        aoc.write(NOTES, "{\"mine\": 1.50, \"big\": 123456789012345678901234567890}");
        aoc.run("run", "1", "--accept");
        assertThat(aoc.read(NOTES)).isEqualTo("""
                {
                  "mine": 1.50,
                  "big": 123456789012345678901234567890,
                  "fingerprint": "8-84dbf2d8",
                  "part1": "3",
                  "part2": "6"
                }
                """);
    }

    @Test
    void answersFollowTheInputsContentAndNoneIsLost() {
        aoc.run("run", "1", "--accept");
        aoc.write(INPUT, "1\r\n\r\n2\r\n\r\n3");
        assertThat(expected()).isEqualTo("3");
        aoc.write(INPUT, "9\n");
        assertThat(expected()).isEmpty();
        assertThat(aoc.run("run", "1").err()).contains("recorded for another input");
        aoc.run("run", "1", "--accept");
        assertThat(expected()).isEqualTo("9");
        aoc.write(INPUT, "1\n\n2\n\n3\n");
        assertThat(expected()).isEqualTo("3");
        aoc.run("run", "1", "--accept");
        aoc.write(INPUT, "9\n");
        assertThat(expected()).isEqualTo("9");
    }

    @Test
    void handWrittenAnswersStayWithTheInputThatAFetchReplaces() {
        aoc.write(INPUT, "9\n");
        aoc.write(NOTES, "{\"part1\": 9}");
        try (MockSite site = new MockSite(aoc)) {
            aoc.run("fetch", "1", "--force");
            assertThat(site.paths()).contains("/2022/day/1/input");
        }
        assertThat(expected()).isEmpty();
        aoc.write(INPUT, "9\n");
        assertThat(expected()).isEqualTo("9");
    }

    @Test
    void onlyAFileThatTheUserMeantIsAccepted() {
        assertThat(aoc.run("run", "2", "--accept").err()).contains("--accept needs your input");
        assertThat(aoc.typing("1").run("run", "1", "--input", "-", "--accept").exit())
                .isEqualTo(2);
        assertThat(aoc.run("run", "1", "--param", "a=1", "--accept").exit()).isEqualTo(2);
        aoc.write(NOTES, "{oops");
        assertThat(aoc.run("run", "1", "--accept").exit()).isEqualTo(3);
        assertThat(aoc.read(NOTES)).isEqualTo("{oops");
    }
}
