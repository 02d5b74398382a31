package aoc.cli.site;

import static aoc.cli.MockSite.text;
import static org.assertj.core.api.Assertions.assertThat;

import aoc.cli.MockSite;
import aoc.cli.OnMockSite;
import aoc.cli.Sandbox.Result;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import mockwebserver3.SocketEffect;
import okio.Buffer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FetchCommandTest extends OnMockSite {
    private static final String DAY_1 = "inputs/2022/day01.txt";
    private static final String ROCKS = "498,4 -> 498,6 -> 496,6\n503,4 -> 502,4 -> 502,9 -> 494,9\n";

    private void setClock(String instant) {
        aoc.clock = Clock.fixed(Instant.parse(instant), ZoneOffset.UTC);
    }

    @Test
    void anInputIsStoredByteForByteIgnoredByGitAndNeverAskedForAgain() {
        byte[] served = {' ', ' ', '<', '>', '\r', '\n', (byte) 0xFF, ' '};
        site.answer = path -> text(200, "").body(new Buffer().write(served));
        assertThat(aoc.run("fetch", "2022", "01").exit()).isZero();
        assertThat(aoc.work.resolve(DAY_1)).hasBinaryContent(served);
        assertThat(aoc.read("inputs/.gitignore")).isEqualTo("*\n!.gitignore\n");
        assertThat(aoc.run("fetch", "1").out()).contains("already in");
        assertThat(site.inputPaths()).containsExactly("/2022/day/1/input");
        assertThat(site.requests.get(0).getHeaders().get("Cookie")).isEqualTo("session=" + MockSite.COOKIE);
    }

    @Test
    void forceKeepsEveryOldFileThatDiffers() {
        aoc.write(DAY_1, "first");
        aoc.write("inputs/2022/day01.json", "{}");
        for (String served : new String[] {"second", "second", "third"}) {
            site.answer = path -> text(200, served);
            Result result = aoc.run("fetch", "1", "--force");
            assertThat(result.exit()).isZero();
        }
        assertThat(aoc.read(DAY_1 + ".old-1")).isEqualTo("first");
        assertThat(aoc.read(DAY_1 + ".old-2")).isEqualTo("second");
        assertThat(aoc.work.resolve(DAY_1 + ".old-3")).doesNotExist();
        site.answer = path -> text(400, "");
        assertThat(aoc.run("fetch", "1", "--force").exit()).isEqualTo(4);
        assertThat(aoc.read(DAY_1)).isEqualTo("third");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
                    400 | Puzzle inputs differ by user. | has expired | 1
                    302 | "" | redirect | 1
                    403 | c0ffee5ec2e7 | wait some minutes | 1
                    404 | Not before it unlocks! | clock | 1
                    404 | 404 Not Found | check the year | 1
                    206 | 12 | unknown answer | 1
                    500 | <html> | malformed | 4
                    200 | "" | empty | 1
                    200 | <!DOCTYPE html><p>Sign in | web page | 1
                    200 | Puzzle inputs differ by user. | log in | 1
                    """)
    void aFailureStoresNothingAndGetsOneLineWithTheCureAndTheCookiesSource(
            int status, String body, String cure, int requests) {
        site.answer = path -> text(status, body).addHeader("Location", "/elsewhere");
        Result result = aoc.run("fetch", "1");
        assertThat(result.exit()).isEqualTo(4);
        assertThat(result.err().lines().filter(line -> !line.startsWith("note: retry")))
                .singleElement()
                .asString()
                .contains(cure, "AOC_SESSION")
                .doesNotContain(MockSite.COOKIE);
        assertThat(site.paths()).hasSize(requests).containsOnly("/2022/day/1/input");
        assertThat(aoc.work).isEmptyDirectory();
    }

    @Test
    void neitherAPageByItsTypeNorHalfAnInputIsStored() {
        site.answer = path -> text(200, "Sign in").setHeader("Content-Type", "text/html; charset=utf-8");
        assertThat(aoc.run("fetch", "1").err()).contains("web page");
        site.answer = path -> text(200, ROCKS).onResponseBody(SocketEffect.ShutdownConnection.INSTANCE);
        assertThat(aoc.run("fetch", "1").err()).contains("error: no complete answer", "check the network");
        assertThat(aoc.work).isEmptyDirectory();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "Puzzle inputs differ by user.\n"})
    void aStoredFileThatIsNoInputIsReportedWithTheCure(String stored) {
        aoc.write(DAY_1, stored);
        Result result = aoc.run("fetch", "1");
        assertThat(result.exit()).isEqualTo(3);
        assertThat(result.err()).contains("day01.txt", "--force");
        assertThat(site.paths()).isEmpty();
    }

    @Test
    void theCalendarRefusesADayUntilTheInstantItUnlocks() {
        setClock("2025-12-03T04:59:59.500Z");
        Result locked = aoc.run("fetch", "2025", "3");
        assertThat(locked.exit()).isEqualTo(4);
        assertThat(locked.err()).contains("locked until 2025-12-03 05:00 UTC; try again in 1s");
        assertThat(aoc.run("fetch", "2025", "13").exit()).isEqualTo(2);
        assertThat(aoc.run("fetch", "2026", "--all").err()).hasLineCount(1).contains("2026-12-01");
        assertThat(site.paths()).isEmpty();
        setClock("2025-12-03T05:00:00Z");
        assertThat(aoc.run("fetch", "2025", "3").exit()).isZero();
    }

    @Test
    void allStopsAtADeadCookieThenResumesAndLeavesOutLockedDays() {
        setClock("2025-12-04T12:00:00Z");
        site.answer = path -> text(path.contains("/1/") ? 200 : 400, "1\n");
        Result stopped = aoc.run("fetch", "2025", "--all");
        assertThat(stopped.exit()).isEqualTo(4);
        assertThat(stopped.err()).containsOnlyOnce("expired").contains("days 3, 4");
        site.answer = path -> text(200, "1\n");
        Result resumed = aoc.run("fetch", "2025", "--all");
        assertThat(resumed.exit()).isZero();
        assertThat(resumed.out()).contains("[1/4] 2025 day 1: already in", "[4/4] 2025 day 4: fetched");
        assertThat(site.inputPaths()).map(path -> path.split("/")[3]).containsExactly("1", "2", "2", "3", "4");
    }

    @Test
    void oneMissingDayDoesNotStopTheOthersButAnUnwritableFolderDoes() {
        site.answer = path -> text(path.contains("/1/") ? 404 : 200, "1\n");
        assertThat(aoc.run("fetch", "1-2").exit()).isEqualTo(4);
        assertThat(aoc.work.resolve("inputs/2022/day02.txt")).exists();
        aoc.write("inputs/2021", "a file");
        assertThat(aoc.run("fetch", "2021", "2-9").exit()).isEqualTo(3);
        assertThat(site.inputPaths()).hasSize(3);
    }

    @Test
    void withNoContactItFetchesAndSaysOnceHowToSetOne() {
        aoc.variables.remove("AOC_CONTACT");
        Result result = aoc.run("fetch", "1-3");
        assertThat(result.exit()).isZero();
        assertThat(result.err()).containsOnlyOnce("AOC_CONTACT");
    }

    @Test
    void withNoCookieThereIsNoRequest() {
        aoc.variables.remove("AOC_SESSION");
        Result fetch = aoc.run("fetch", "14");
        assertThat(fetch.exit()).isEqualTo(4);
        assertThat(fetch.err()).contains(".aoc-session", "AOC_SESSION");
        assertThat(aoc.run("run", "14").out()).contains("sample");
        assertThat(site.paths()).isEmpty();
    }

    @Test
    void runFetchesAMissingInputButTestDoesNot() {
        site.answer = path -> text(200, ROCKS);
        assertThat(aoc.run("test", "14").exit()).isZero();
        assertThat(site.paths()).isEmpty();
        Result run = aoc.run("run", "14", "--json");
        assertThat(run.json().at("/results/0/sample").asBoolean(true)).isFalse();
        assertThat(run.json().at("/results/0/part2/answer").asText()).isEqualTo("93");
        assertThat(aoc.read("inputs/2022/day14.txt")).isEqualTo(ROCKS);
    }

    @Test
    void whenRunCannotFetchNoSampleStandsInAndStoredDaysStillRun() {
        site.answer = path -> text(400, "");
        aoc.write("inputs/2022/day14.txt", ROCKS);
        Result run = aoc.run("run", "1,2,14", "--json");
        assertThat(run.exit()).isEqualTo(4);
        assertThat(run.json().get("results").findValuesAsText("day")).containsExactly("14");
        assertThat(site.paths()).containsExactly("/2022/day/1/input");
    }

    @Test
    void runReportsAMalformedCookie() {
        aoc.variables.put("AOC_SESSION", "two words");
        Result run = aoc.run("run", "14");
        assertThat(run.exit()).isEqualTo(4);
        assertThat(run.out()).isEmpty();
        assertThat(site.paths()).isEmpty();
    }
}
