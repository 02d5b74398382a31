package aoc.cli.solve;

import static org.assertj.core.api.Assertions.assertThat;

import aoc.cli.OnMockSite;
import aoc.cli.Sandbox.Result;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.stream.StreamSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class YearRangeTest extends OnMockSite {
    /** The workspace's only days. Each answers 7 to part 1, and 8 to part 2. */
    private void writeDays(String... days) {
        aoc.write("aoc.json", "{\"bundled\": false}");
        for (String day : days) {
            String year = day.substring(0, 4);
            String number = day.substring(5);
            aoc.write("src/main/java/aoc/y" + year + "/Day" + number + ".java", """
                    package aoc.y%s;
                    public class Day%s implements aoc.api.Solution<String> {
                        public String parse(aoc.api.Input input) { return ""; }
                        public Object part1(String text) { return 7; }
                        public Object part2(String text) { return 8; }
                    }
                    """.formatted(year, number));
            aoc.write("inputs/" + year + "/day" + number + ".txt", "x\n");
        }
    }

    private List<String> daysOf(String command) {
        return StreamSupport.stream(
                        aoc.run(command.split(" ")).json().get("results").spliterator(), false)
                .map(result -> result.get("year") + "/" + result.get("day"))
                .toList();
    }

    @Test
    void aRangeTakesTheDaysThatEachYearHasAndSumsThemUpByYear() {
        writeDays("2024/12", "2024/13", "2025/12");
        aoc.write("inputs/2024/day12.json", "{\"part1\": \"7\", \"part2\": \"8\"}");
        aoc.write("inputs/2024/day13.json", "{\"part1\": \"6\"}");
        Result named = aoc.run("run", "2024-2025", "12-13");
        assertThat(named.err()).doesNotContain("error");
        assertThat(named.out())
                .containsPattern("year +days +passed +failed +unchecked +time")
                .containsPattern("\n2024 +2 +2 +1 +1 +\\d")
                .containsPattern("\n2025 +1 +0 +0 +1 +\\d")
                .containsPattern("\ntotal +3 +2 +1 +2 +\\d");
        assertThat(aoc.run("test", "2015-2025", "--all").out())
                .containsPattern("\n2024 +2 +2 +1 +0")
                .endsWith("2 passed, 1 failed\n");
        assertThat(aoc.run("run", "2024", "--all").out()).doesNotContain("passed");
        assertThat(daysOf("run 2015-2025 --all --json")).containsExactly("2024/12", "2024/13", "2025/12");

        for (String day : List.of("2024/day12", "2024/day13", "2025/day12")) {
            aoc.write("cases/" + day + "/a.txt", "x\n");
        }
        assertThat(daysOf("run 2023-2024 --cases cases --json")).containsExactly("2024/12", "2024/13");
        assertThat(site.requests).isEmpty();
    }

    @Test
    void listShowsSeveralYearsAtAGlance() {
        writeDays("2021/01", "2021/07", "2021/25", "2025/02");
        aoc.write("inputs/2021/day07.json", "{\"part1\": \"7\"}");
        aoc.write("inputs/2021/day25.json", "{\"part1\": \"7\"}");
        assertThat(aoc.run("list").out())
                .contains("2021   o.... .+... ..... ..... ....*     3       3        2")
                .contains("2025   .o... ..... ..                    1       1        0");
        assertThat(aoc.run("list", "2022-2025").out()).containsPattern("2025 +2 +0 +yes +none");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            run 2025-2015 --all       | runs backwards
            run 2015-25 --all         | the end of 2015-25 must be a year
            run 2015- --all           | must be a year
            run 2014-2016 --all       | 2015 or later
            run 2015-2025             | name the days
            run 2025-2026 13          | its days are 1 to 12
            test 2090-2098 --all      | no day of 2090-2098
            submit 2024-2025 20       | name one day
            list 2025-2015            | runs backwards
            """)
    void aBadRangeIsExplained(String line, String message) {
        Result result = aoc.run(line.split(" "));
        assertThat(result.exit()).isEqualTo(2);
        assertThat(result.err()).contains(message);
        assertThat(site.requests).isEmpty();
    }

    @Test
    void runDownloadsNoMoreThanOneEventsInputsUnasked() {
        Result result = aoc.run("run", "2020-2022", "--all", "--part", "1");
        assertThat(site.requests).isEmpty();
        assertThat(result.err())
                .contains("too many to download unasked; `aoc fetch 2020-2022 --all`")
                .doesNotContain("aoc login");
        assertThat(result.out()).contains("(sample)");
    }

    @Test
    void fetchTakesTheUnlockedDaysAndStopsAtADeadCookie() {
        aoc.clock = Clock.fixed(Instant.parse("2026-12-02T12:00:00Z"), ZoneOffset.UTC);
        assertThat(aoc.run("fetch", "2025-2027", "--all").exit()).isZero();
        assertThat(site.inputPaths())
                .hasSize(14)
                .endsWith("/2025/day/12/input", "/2026/day/1/input", "/2026/day/2/input");

        site.requests.clear();
        serve(400, "Puzzle inputs differ by user.");
        assertThat(aoc.run("fetch", "2015-2016", "--all").err())
                .contains("did not try to fetch 2015 day 2 and 48 more");
        assertThat(site.requests).hasSize(1);
    }
}
