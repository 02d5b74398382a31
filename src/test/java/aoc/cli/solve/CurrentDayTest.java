package aoc.cli.solve;

import static org.assertj.core.api.Assertions.assertThat;

import aoc.cli.OnMockSite;
import aoc.cli.Sandbox.Result;
import aoc.cli.common.Years;
import aoc.store.Puzzle;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CurrentDayTest extends OnMockSite {
    private static final String DAYS = "src/main/java/aoc/y2021/";

    @BeforeEach
    void start() {
        serve(404, "");
    }

    /** Saves a file so many seconds from now. */
    private void save(String path, int seconds) {
        Path file = aoc.write(path, "class Main { public static void main(String[] args) {} }");
        assertThat(file.toFile().setLastModified(System.currentTimeMillis() + seconds * 1000L))
                .isTrue();
    }

    private String taken() {
        return aoc.run("read").err().lines().findFirst().orElseThrow();
    }

    @ParameterizedTest
    @ValueSource(strings = {"run", "test", "read", "submit", "show", "examples"})
    void aCommandFailsUntilADayIsStartedAndThenSaysWhichOnce(String command) {
        Result none = aoc.run(command);
        assertThat(none.exit()).isEqualTo(2);
        assertThat(none.err()).startsWith("error: name ");
        aoc.run("new", "2021", "3");
        Result result = aoc.run(command);
        assertThat(result.err()).containsOnlyOnce("Taking 2021 day 3: it was started last.");
        assertThat(result.out()).doesNotContain("Taking");
    }

    @Test
    void theLaterOfAStartAndASaveWinsAndASharedSourceIsNeither() {
        save(DAYS + "Day01.java", -60);
        aoc.run("new", "2021", "3");
        save(DAYS + "Day01Slow.java", 10);
        save(DAYS + "Grids.java", 20);
        assertThat(taken()).isEqualTo("Taking 2021 day 1: " + DAYS + "Day01Slow.java was saved last.");
        // That save is still in the future, as after a clock was put back.
        aoc.run("new", "2021", "3");
        assertThat(taken()).startsWith("Taking 2021 day 3");
    }

    @Test
    void aSlowCloneOfEveryEventHasNoCurrentDay() {
        int written = 0;
        for (Puzzle puzzle : new Years(2015, 2025).puzzles()) {
            save("src/main/java/" + puzzle.className().replace('.', '/') + ".java", -60 + written++ / 50);
        }
        assertThat(taken()).contains("No day is current");
    }

    @Test
    void aCloneHasNoCurrentDayUntilOneIsSaved() {
        save(DAYS + "Day01.java", -60);
        save(DAYS + "Day02.java", -60);
        Result submit = aoc.run("submit", "--answer", "42");
        assertThat(submit.exit()).isEqualTo(2);
        assertThat(submit.err()).contains("name one day", "changed together");
        assertThat(site.requests).isEmpty();
        save(DAYS + "Day01.java", 0);
        assertThat(taken()).startsWith("Taking 2021 day 1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            main    | Puzzle{day}                  | src/Puzzle12.java    | src/Puzzle1.java    | 2021
            main    | y{year}/D{dd}.java           | y2021/D12.java       | y2019/D01.java      | 2019
            command | python3 ./{year}/{day}.py    | 2021/12.py           | 2019/1.py           | 2019
            command | go run ./p{day}              | p12/main.go          | p1/main.go          | 2021
            command | cargo run --bin day{dd}      | src/bin/day12.rs     | src/bin/day01.rs    | 2021
            """)
    void aProgramsSourceCounts(String key, String pattern, String older, String newer, int year) {
        aoc.write("aoc.json", "{\"year\": 2021, \"" + key + "\": \"" + pattern + "\"}");
        save(older, -60);
        save(newer, -30);
        assertThat(taken()).startsWith("Taking " + year + " day 1:");
        save(older, 0);
        assertThat(taken()).startsWith("Taking 2021 day 12:");
    }

    @Test
    void aCallThatSelectsItsDaysIgnoresTheCurrentOne() {
        aoc.run("new", "2021", "3");
        aoc.write("cases/2022/day01/a.txt", "1\n\n2\n\n3\n");
        Result cases = aoc.run("run", "--cases", "cases", "--json");
        assertThat(cases.json().findValuesAsText("day")).containsExactly("1");
        assertThat(cases.err()).doesNotContain("Taking");
        assertThat(aoc.run("run", "1", "--sample", "--json").json().findValuesAsText("year"))
                .containsOnly("2022");
        assertThat(aoc.run("run", "2022").err()).startsWith("error: name the days");
        assertThat(aoc.run("new").err()).startsWith("error: name one day");
    }

    @Test
    void todayMovesTheWorkspaceToItsYearAndDay() {
        aoc.write("aoc.json", "{\"year\": 2021}");
        save(DAYS + "Day09.java", -60);
        aoc.clock = Clock.fixed(Instant.parse("2025-12-02T05:00:10Z"), ZoneOffset.UTC);
        aoc.run("today");
        assertThat(aoc.read("aoc.json")).contains("2025");
        assertThat(taken()).startsWith("Taking 2025 day 2:");
    }
}
