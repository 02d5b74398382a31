package aoc.cli.site;

import static org.assertj.core.api.Assertions.assertThat;

import aoc.Shared;
import aoc.cli.MockSite;
import aoc.cli.PuzzleSite;
import aoc.cli.Sandbox;
import aoc.cli.Sandbox.Result;
import aoc.cli.Shell;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What {@code read}, {@code fetch} and {@code examples} make of a puzzle's page. */
class PageCommandsTest {
    private static final String SITE = "samples/2022/day01/site-";

    private Shell shell;
    private Sandbox aoc;
    private PuzzleSite site;

    @BeforeEach
    void logIn(@TempDir Path folder) {
        shell = new Shell(folder);
        aoc = shell.files;
        site = new PuzzleSite(aoc);
    }

    @AfterEach
    void stop() {
        site.close();
    }

    @Test
    void partOneIsReadWithNoCookieOnceAndIsNotProgress() {
        aoc.variables.remove("AOC_SESSION");
        site.loggedOut = true;
        assertThat(aoc.run("read", "1").out()).contains("Crates", "20\n");
        assertThat(aoc.run("read", "1", "--markdown").out()).contains("```");
        assertThat(aoc.run("read", "1", "--part", "2").err()).contains("aoc login");
        assertThat(site.mock.requests)
                .singleElement()
                .matches(request -> request.getHeaders().get("Cookie") == null);
        assertThat(aoc.work).isEmptyDirectory();
        assertThat(aoc.run("read", "2026", "1").exit()).isEqualTo(4);
    }

    @Test
    void aPageWithoutPartTwoIsAskedForAgainWhenThatMayHaveOpened() {
        aoc.clock = Clock.systemUTC();
        aoc.run("read", "1");
        site.stars = 1;
        assertThat(aoc.run("read", "1").out()).doesNotContain("Part Two");
        aoc.clock = Clock.offset(aoc.clock, Duration.ofMinutes(11));
        assertThat(aoc.run("read", "1").out()).contains("Part Two");
        aoc.run("read", "1");
        assertThat(site.mock.paths()).hasSize(2);
        site.loggedOut = true;
        Result dead = aoc.run("read", "1", "--refresh");
        assertThat(dead.err()).contains("has expired");
        assertThat(dead.out()).contains("Part Two");
        assertThat(aoc.read("inputs/2022/day01.html")).contains("Part Two");
    }

    @Test
    void fetchRecordsExamplesAndWonAnswersAndGitIgnoresThem() throws Exception {
        aoc.write("inputs/mine.txt", "a folder in use");
        assertThat(aoc.run("fetch", "1").out()).contains("site-1.txt expects 45", "aoc examples 1");
        site.stars = 2;
        assertThat(aoc.run("fetch", "1").out()).contains("site-1.txt expects 85", "already won with 6");
        assertThat(aoc.read(SITE + "1.txt")).isEqualTo(PuzzleSite.EXAMPLE);
        assertThat(aoc.run("test", "1").out()).endsWith("4 passed, 0 failed\n");
        aoc.run("fetch", "1");
        assertThat(site.mock.paths()).containsExactly("/2022/day/1/input", "/2022/day/1", "/2022/day/1");
        shell.run("git", "init");
        assertThat(shell.run("git", "status", "--short", "-uall").out())
                .contains("mine.txt")
                .doesNotContain("html", "site-");
    }

    @Test
    void whatTheUserEditedOrDeletedStaysSo() throws IOException {
        aoc.write("inputs/2022/day01.json", "{\"part1\": \"mine\"}");
        aoc.run("fetch", "1");
        aoc.write(SITE + "1.json", "{\"part1\": 44}");
        site.stars = 1;
        assertThat(aoc.run("fetch", "1").err()).contains("has mine for part 1");
        assertThat(aoc.read(SITE + "1.json")).isEqualTo("{\"part1\": 44}");
        assertThat(aoc.read(SITE + "2.json")).contains("85").doesNotContain("part1");
        Files.delete(aoc.work.resolve(SITE + "2.txt"));
        aoc.run("fetch", "1", "--force");
        assertThat(aoc.work.resolve(SITE + "2.txt")).doesNotExist();
        assertThat(aoc.work.resolve(SITE + "3.txt")).doesNotExist();
    }

    @Test
    void aPageThatFailsNeverCostsTheInput() {
        site.mock.answer = path -> MockSite.text(path.endsWith("input") ? 200 : 403, "1\n");
        Result result = aoc.run("fetch", "1-4");
        assertThat(result.exit()).isZero();
        assertThat(result.err()).contains("the page of 2022 day 1 was not taken");
        assertThat(aoc.read("inputs/2022/day04.txt")).isEqualTo("1\n");
        assertThat(site.mock.paths()).hasSize(6);
    }

    @Test
    void oneCommandPicksAnotherBlockOrCorrectsAnAnswer() {
        assertThat(aoc.run("examples", "1").out())
                .containsPattern("block +1 .*site-1")
                .containsPattern("block +2 .*\\[#]");
        assertThat(aoc.run("examples", "1", "--answer", "46").out()).contains("site-1.txt expects 46");
        assertThat(aoc.run("examples", "1", "--block", "2").out())
                .contains("site-2.txt expects 46")
                .doesNotContain("site-1");
        assertThat(aoc.read(SITE + "2.txt")).isEqualTo("[#]\n[#]\n");
        assertThat(aoc.run("examples", "1", "--block", "1", "--answer", "9", "--add")
                        .out())
                .contains("expects 9", "expects 46");
        assertThat(aoc.run("examples", "1", "--answer", "1").exit()).isEqualTo(2);
        assertThat(aoc.run("examples", "1", "--block", "3").exit()).isEqualTo(2);
        aoc.write(SITE + "2.txt", "my edit");
        assertThat(aoc.run("examples", "1", "--remove").out()).contains("no example");
        assertThat(aoc.read(SITE + "2.txt")).isEqualTo("my edit");
        assertThat(aoc.work.resolve(SITE + "1.txt")).doesNotExist();
    }

    @Test
    void theBundledDayDropsAFalseExampleEvenIfItIsHiddenButNotOneThatTheUserChose() {
        aoc.write("aoc.json", "{\"bundled\": false}");
        String page = """
                <article class="day-desc"><p>For example:</p><pre><code>700\n77\n</code></pre>
                <p>In this example it is <code><em>45</em></code>.</p><p><em>How much is it?</em></p></article>""";
        site.mock.answer = path -> path.endsWith("input") ? MockSite.text(200, "1\n") : PuzzleSite.html(page);
        assertThat(aoc.run("fetch", "2022", "1").out())
                .contains("left out 1 false example", "no example found")
                .doesNotContain("777");
        assertThat(aoc.work.resolve(SITE + "1.txt")).doesNotExist();
        aoc.run("examples", "2022", "1", "--block", "1", "--answer", "45");
        aoc.write("inputs/2022/day01.txt", "2\n");
        assertThat(aoc.run("examples", "2022", "1").out()).contains("site-1.txt expects 45");
    }

    @Test
    void anExampleThatNeedsAParameterIsKeptAndSaysSo() throws IOException {
        String page = Files.readString(Shared.path("site/pages/2022-15.html"));
        site.mock.answer = path -> PuzzleSite.html(page);
        Result result = aoc.run("examples", "15");
        assertThat(result.out()).contains("part 1  example", "part 2  example");
        assertThat(result.err()).contains("row", "\"params\" in site-1.json");
    }

    @Test
    void aRealPageGivesItsExampleAndWonAnswers() throws IOException {
        String page = Files.readString(Shared.path("site/pages/2022-14.html"));
        site.mock.answer = path -> path.endsWith("input") ? MockSite.text(200, "1,1 -> 1,2\n") : PuzzleSite.html(page);
        assertThat(aoc.run("fetch", "14").out()).containsPattern("(?s)part 1  already won.*part 2  already won");
        assertThat(aoc.run("test", "14", "--sample").out())
                .contains("site-1.txt")
                .endsWith("2 passed, 0 failed\n");
    }

    @Test
    void wonAnswersStayWithTheirInputUntilTheSiteServesAnother() {
        site.stars = 2;
        aoc.write("inputs/2022/day01.txt", "cut off\n");
        aoc.run("fetch", "1");
        aoc.write("inputs/2022/day01.txt", "9\n");
        aoc.run("read", "1");
        aoc.run("fetch", "1");
        assertThat(aoc.run("run", "1").exit()).isZero();
        aoc.run("fetch", "1", "--force");
        assertThat(aoc.run("test", "1").out()).containsPattern("pass +inputs/2022/day01.txt +part 2");
    }

    @Test
    void examplesThatAWrongInputRuledOutAreSearchedForAgainEvenIfTheIndexIsDamaged() {
        aoc.write(SITE + "index.json", "{\"searched\": 3, \"written\": []}");
        aoc.write("inputs/2022/day01.txt", "some words, unlike: any block\n".repeat(50));
        assertThat(aoc.run("fetch", "1").out()).contains("no example found");
        assertThat(aoc.run("fetch", "1").out()).doesNotContain("example");
        assertThat(aoc.run("fetch", "1", "--force").out()).contains("expects 45");
    }
}
