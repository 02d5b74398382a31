package aoc.cli.site;

import static org.assertj.core.api.Assertions.assertThat;

import aoc.Shared;
import aoc.cli.MockSite;
import aoc.cli.OnMockSite;
import aoc.cli.Sandbox;
import aoc.cli.Sandbox.Result;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LeaderboardCommandTest extends OnMockSite {
    private static final String KEY = "k3y5ecret";
    private static final String LINK = "http://127.0.0.1:1/2025/leaderboard/private/view/7?view_key=" + KEY;
    private static final String BOARD = """
            {"event": "2025", "num_days": 12, "members": {
              "4": {"name": "Idle", "local_score": 0, "completion_day_level": {}},
              "2": {"name": "Late", "local_score": "5", "completion_day_level": {
                "2": {"1": {"get_star_ts": "2025-12-02T01:00:00-0500"}}}},
              "3": {"name": null, "local_score": 5, "completion_day_level": {
                "1": {"1": {"get_star_ts": "1764565300"}}}},
              "1": {"name": "Ada", "local_score": 11, "completion_day_level": {
                "1": {"2": {"get_star_ts": 1764565320}, "1": {"get_star_ts": 1764565260}}}}}}""";

    @BeforeEach
    void start() {
        aoc.variables.put("AOC_YEAR", "2025");
        aoc.clock = Clock.fixed(Instant.parse("2025-12-03T12:00:00Z"), ZoneOffset.UTC);
        serve(200, BOARD);
    }

    private Result show() {
        return aoc.run("leaderboard", "7");
    }

    private void pass(Duration time) {
        aoc.clock = Clock.offset(aoc.clock, time);
    }

    private List<Path> files() throws IOException {
        try (Stream<Path> all = Files.walk(aoc.home.getParent())) {
            return all.filter(Files::isRegularFile).toList();
        }
    }

    @Test
    void tiesShareARankAndTheEarlierStarComesFirst() {
        aoc.unicode = false;
        assertThat(show().out()).isEqualTo("""
                Leaderboard 7, 2025: 4 members

                                                      1 1 1
                Rank  Score  Stars  1 2 3 4 5 6 7 8 9 0 1 2  Name
                   1     11      2  * . .                    Ada
                   2      5      1  + . .                    (anonymous user #3)
                   2      5      1  . + .                    Late
                   4      0      0  . . .                    Idle

                * both stars  + one star  . none  (blank: locked)
                Fetched under a minute ago; it can be refreshed in 15 minutes.
                """);
        assertThat(site.paths()).containsExactly("/2025/leaderboard/private/view/7.json");
        assertThat(site.requests.get(0).getHeaders().get("Cookie")).isEqualTo("session=" + MockSite.COOKIE);
    }

    @Test
    void jsonHasOneShapeForEveryFormOfTime() {
        JsonNode json = aoc.run("leaderboard", "7", "--json").json();
        assertThat(json.toString().replace('"', '\''))
                .startsWith("{'year':2025,'id':7,'fetchedAt':'2025-12-03T12:00:00Z','ageSeconds':0,'members':["
                        + "{'rank':1,'id':1,'name':'Ada','score':11,'stars':2,'days':["
                        + "{'day':1,'stars':2,'part1':'2025-12-01T05:01:00Z','part2':'2025-12-01T05:02:00Z'},"
                        + "{'day':2,'stars':0,'part1':null,'part2':null},");
        assertThat(json.at("/members/1/name").isNull()).isTrue();
        assertThat(json.at("/members/1/days/0/part1").asText()).isEqualTo("2025-12-01T05:01:40Z");
        assertThat(json.at("/members/2/days/1/part1").asText()).isEqualTo("2025-12-02T06:00:00Z");
    }

    @Test
    void aNameStaysText() {
        serve(
                200,
                BOARD.replace("Ada", "\\u001b[2J\\u009b@|red %s%n|@\\n\\u202e$1 é雪")
                        .replace("Idle", "\\u200b\\t"));
        assertThat(show().out()).contains("  [2J@|red %s%n|@ $1 é雪\n", "(anonymous user #4)");
        aoc.unicode = false;
        assertThat(show().out()).contains("$1 e?\n").matches("[ -~\n]*");
    }

    @Test
    void aLongNameIsCutToATerminalButNotInAPipe() {
        serve(200, BOARD.replace("Ada", "雪".repeat(40)));
        assertThat(show().out()).contains("雪".repeat(40));
        aoc.terminal = true;
        aoc.variables.put("COLUMNS", "60");
        aoc.variables.put("LINES", "24");
        assertThat(show().out()).contains("123456789012  Name", "  " + "雪".repeat(11) + "...\n");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                LINK,
                LINK + "&order=stars#top",
                "7 --key " + KEY,
                "2025/leaderboard/private/view/7.json --key=" + KEY
            })
    void aKeyGoesToTheConfiguredServerWithNoCookieAndIsStoredOnlyInTheConfigFolder(String arguments)
            throws IOException {
        Result result = aoc.run(("leaderboard " + arguments).split(" "));
        assertThat(result.exit()).isZero();
        assertThat(site.paths()).containsExactly("/2025/leaderboard/private/view/7.json?view_key=" + KEY);
        assertThat(site.requests.get(0).getHeaders().get("Cookie")).isNull();
        assertThat(result.out() + result.err()).doesNotContain(KEY);
        for (Path file : files()) {
            boolean isRemembered = file.startsWith(aoc.home.resolve(".config/aoc"));
            assertThat(file + (isRemembered ? "" : Files.readString(file))).doesNotContain(KEY);
        }
    }

    @Test
    void onlyALinkWithAKeyDoesWithoutACookie() {
        aoc.variables.remove("AOC_SESSION");
        aoc.variables.put("AOC_YEAR", "2020");
        assertThat(show().err()).contains("no session cookie");
        aoc.run("leaderboard", LINK);
        aoc.run("leaderboard", LINK, "--year", "2024");
        assertThat(site.paths()).map(path -> path.substring(1, 5)).containsExactly("2025", "2024");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "leaderboard 7-" + KEY,
                "leaderboard 7 " + KEY,
                "leaderboard 7 " + LINK,
                "leaderboard 7 --kye=" + KEY,
                "leaderboard 7 --year " + LINK,
                "leaderboard 7 --year --key=" + KEY,
                "leaderboard 7 --key " + KEY + "/",
                "leaderboard " + LINK + " --key other",
                "leaderboard 1999/leaderboard/private/view/7?view_key=" + KEY,
                "leaderboard ../7",
                "stars " + LINK,
                LINK
            })
    void wrongUsageNeverRepeatsTheKey(String arguments) {
        Result result = aoc.run(arguments.split(" "));
        assertThat(result.exit()).isEqualTo(2);
        assertThat(result.err()).startsWith("error:").doesNotContain(KEY);
        assertThat(site.requests).isEmpty();
    }

    @Test
    void aYearAfterThisOneIsRefusedWithNoRequest() {
        assertThat(aoc.run("leaderboard", "7", "--year", "2026").err()).contains("has not begun");
        assertThat(site.requests).isEmpty();
    }

    @Test
    void aBoardIsKeptForFifteenMinutes() {
        show();
        serve(200, BOARD.replace("Ada", "Grace"));
        pass(Duration.ofMinutes(15).minusSeconds(1));
        assertThat(show().out()).contains("Ada", "Fetched 14 minutes ago; it can be refreshed in 1 minute.");
        assertThat(aoc.run("leaderboard", LINK, "--json")
                        .json()
                        .get("ageSeconds")
                        .asInt())
                .isEqualTo(899);
        assertThat(site.requests).hasSize(1);
        pass(Duration.ofSeconds(1));
        assertThat(show().out()).contains("Grace");
    }

    @Test
    void eachServerYearAndBoardHasItsOwnCopy() {
        show();
        aoc.run("leaderboard", "8");
        aoc.run("leaderboard", "7", "--year", "2024");
        assertThat(site.requests).hasSize(3);
        try (MockSite other = new MockSite(aoc)) {
            show();
            assertThat(other.requests).hasSize(1);
        }
    }

    @Test
    void twoCommandsAtOnceMakeOneRequest() {
        CompletableFuture<Result> second = new CompletableFuture<>();
        Thread rival = new Thread(() -> second.complete(show()));
        site.answer = path -> {
            if (site.requests.size() == 1) {
                rival.start();
                // The first is answered only once the second is queuing at a lock, or has ended.
                while (rival.isAlive() && rival.getState() != Thread.State.WAITING) {
                    Thread.yield();
                }
            }
            return MockSite.text(200, BOARD);
        };
        assertThat(show().out()).contains("Ada").isEqualTo(second.join().out());
        assertThat(site.requests).hasSize(1);
    }

    @Test
    void aCopyFromTheFutureIsReplacedOnce() {
        show();
        pass(Duration.ofHours(-1));
        assertThat(show().out()).contains("under a minute ago");
        show();
        assertThat(site.requests).hasSize(2);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"", "\0\0\0", "2025-12-03T12:00:00Z", "2025-12-03T12:00:00Z\n{\"members\": {", "noon\n" + BOARD})
    void aDamagedCopyIsReplacedOnce(String damage) throws IOException {
        show();
        Files.writeString(
                files().stream()
                        .filter(file -> file.endsWith("2025-7"))
                        .findFirst()
                        .orElseThrow(),
                damage);
        assertThat(show().out()).contains("Ada");
        show();
        assertThat(site.requests).hasSize(2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            302 | ''                                 | no access
            400 | {"members": {}}                    | no access
            404 | ''                                 | check the number
            503 | ''                                 | try again
            429 | ''                                 | try again
            200 | <!DOCTYPE html>                    | a web page
            200 | ''                                 | broken JSON
            200 | {"members": {                      | broken JSON
            200 | {"members": {}} x                  | broken JSON
            200 | {"error": "no"}                    | not a board
            200 | {"members": {"1": null}}           | not a board
            200 | {"members": {}, "num_days": 99999} | not a board
            """)
    void whatIsNotABoardGetsOneLineAndOneRequestInFifteenMinutes(int status, String body, String reason) {
        serve(status, body);
        for (Result result : List.of(show(), aoc.run("leaderboard", "7", "--json"))) {
            assertThat(result.exit()).isEqualTo(4);
            assertThat(result.out()).isEmpty();
            assertThat(result.err()).hasLineCount(1).contains(reason).doesNotContain(KEY);
        }
        serve(200, BOARD);
        pass(Duration.ofMinutes(14));
        assertThat(show().err()).contains("not again for 1m", reason);
        assertThat(site.requests).hasSize(1);
        pass(Duration.ofMinutes(1));
        assertThat(show().out()).contains("Ada");
        assertThat(site.requests).hasSize(2);
    }

    @ParameterizedTest
    @CsvSource({"400, 0", "503, 4"})
    void anotherKeyMayAskAtOnceOnlyAfterAccessWasDenied(int status, int exit) throws IOException {
        serve(status, "");
        assertThat(aoc.run("leaderboard", LINK).err()).doesNotContain(KEY);
        for (Path file : files()) {
            assertThat(Files.readString(file)).doesNotContain(KEY);
        }
        serve(200, BOARD);
        assertThat(aoc.run("leaderboard", LINK + "2").exit()).isEqualTo(exit);
    }

    @Test
    void aRequestThatReachedNoServerDoesNotCount() {
        aoc.variables.put("AOC_BASE_URL", Sandbox.NO_SERVER);
        show();
        assertThat(show().err()).contains("check the network").doesNotContain("15 minutes");
    }

    @ParameterizedTest
    @CsvSource({
        "2017-iso-dates, 25, 70",
        "2020-string-timestamps, 25, 16",
        "2021-string-ids-110-members, 25, 18",
        "2021-string-ids, 25, 78",
        "2022-star-index, 25, 144",
        "2023, 25, 68",
        "2024-day1-ts, 25, 20",
        "2025-num-days-no-stars, 12, 0"
    })
    void everyRealFormatIsRead(String name, int days, int stars) throws IOException {
        String text = Files.readString(Shared.path("site/responses/leaderboard-" + name + ".json"));
        serve(200, text);
        aoc.variables.put("AOC_YEAR", name.substring(0, 4));
        JsonNode theirs = new ObjectMapper().readTree(text).get("members");
        JsonNode ours = aoc.run("leaderboard", "7", "--json").json().get("members");
        assertThat(ours).hasSize(theirs.size());
        assertThat(ours.findValues("score")).map(score -> -score.asInt()).isSorted();
        assertThat(ours.valueStream()
                        .mapToInt(member -> member.get("stars").asInt())
                        .sum())
                .isEqualTo(stars);
        for (JsonNode member : ours) {
            JsonNode original = theirs.get(member.get("id").asText());
            assertThat(member.get("name")).isEqualTo(original.get("name"));
            assertThat(member.get("score")).isEqualTo(original.get("local_score"));
            assertThat(member.get("days")).hasSize(days);
            for (JsonNode day : member.get("days")) {
                assertThat(day.get("stars").asInt())
                        .isEqualTo(original.at("/completion_day_level/" + day.get("day"))
                                .size());
            }
        }
        assertThat(show().out()).hasLineCount(theirs.size() + 7);
    }
}
