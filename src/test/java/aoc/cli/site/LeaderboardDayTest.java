package aoc.cli.site;

import static org.assertj.core.api.Assertions.assertThat;

import aoc.cli.OnMockSite;
import aoc.cli.Sandbox.Result;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** One day's times, and the board of a call that names none. */
class LeaderboardDayTest extends OnMockSite {
    private static final String KEY = "k3y5ecret";
    private static final String LINK = "2025/leaderboard/private/view/7?view_key=" + KEY;
    private static final String BOARD = """
            {"num_days": 12, "members": {
              "4": {"name": "Idle", "local_score": 0, "completion_day_level": {}},
              "3": {"name": "Half", "local_score": 20, "completion_day_level": {
                "1": {"1": {"get_star_ts": 1764565210}}}},
              "2": {"name": "Late", "local_score": 15, "completion_day_level": {
                "1": {"1": {"get_star_ts": 1764565230}, "2": {"get_star_ts": 1764655261}}}},
              "1": {"name": "Ada", "local_score": 11, "completion_day_level": {
                "1": {"1": {"get_star_ts": 1764565260}, "2": {"get_star_ts": 1764565325}}}}}}""";

    @BeforeEach
    void start() {
        aoc.clock = Clock.fixed(Instant.parse("2025-12-03T12:00:00Z"), ZoneOffset.UTC);
        serve(200, BOARD);
    }

    private List<Path> filesWithTheKey() throws IOException {
        try (Stream<Path> all = Files.walk(aoc.home.getParent())) {
            return all.filter(Files::isRegularFile)
                    .filter(file -> aoc.read(file.toString()).contains(KEY))
                    .toList();
        }
    }

    @Test
    void aDayListsItsStarsByTheSecondThenTheFirst() {
        assertThat(aoc.run("leaderboard", LINK, "--day", "1").out()).startsWith("""
                Leaderboard 7, 2025 day 1: 3 of 4 members have a star

                Place   Part 1       Part 2          Gap  Name
                    1  0:01:00      0:02:05      0:01:05  Ada
                    2  0:00:30  1d 01:01:01  1d 01:00:31  Late
                    3  0:00:10            -            -  Half
                """);
    }

    @Test
    void aDayInJsonHasSecondsAndNulls() {
        JsonNode json = aoc.run("leaderboard", LINK, "--day", "1", "--json").json();
        assertThat(json.get("unlock").asText()).isEqualTo("2025-12-01T05:00:00Z");
        assertThat(json.findValuesAsText("name")).containsExactly("Ada", "Late", "Half");
        assertThat(json.findValuesAsText("part1Seconds")).containsExactly("60", "30", "10");
        assertThat(json.findValuesAsText("part2Seconds")).containsExactly("125", "90061", "null");
        assertThat(json.findValuesAsText("gapSeconds")).containsExactly("65", "90031", "null");
    }

    @Test
    void aDayThatIsEmptyLockedOrMissingSaysSo() {
        assertThat(aoc.run("leaderboard", LINK, "--day", "0").exit()).isEqualTo(2);
        assertThat(site.requests).isEmpty();
        assertThat(aoc.run("leaderboard", LINK, "--day", "2").out()).contains("0 of 4 members");
        assertThat(aoc.run("leaderboard", "--day", "4").out()).contains("has not unlocked");
        assertThat(aoc.run("leaderboard", "--day", "13").err()).contains("days 1 to 12");
    }

    @Test
    void theBoardItsKeyAndItsYearAreRememberedUntilTheDefaultYearMoves() throws IOException {
        assertThat(aoc.run("leaderboard").exit()).isEqualTo(2);
        aoc.run("leaderboard", LINK);
        aoc.run("leaderboard", "7", "--year", "2025");
        aoc.clock = Clock.offset(aoc.clock, Duration.ofHours(1));
        Result again = aoc.run("leaderboard");
        assertThat(again.out()).startsWith("Leaderboard 7, 2025");
        assertThat(again.out() + again.err()).doesNotContain(KEY);
        aoc.write("aoc.json", "{\"year\": 2024}");
        aoc.run("leaderboard");
        String path = "/leaderboard/private/view/7.json?view_key=" + KEY;
        assertThat(site.paths()).containsExactly("/2025" + path, "/2025" + path, "/2024" + path);

        Path file = filesWithTheKey().get(0);
        assertThat(filesWithTheKey()).containsExactly(file);
        assertThat(file).hasParent(aoc.home.resolve(".config/aoc"));
        assertThat(Files.getPosixFilePermissions(file)).isEqualTo(PosixFilePermissions.fromString("rw-------"));
        assertThat(aoc.run("leaderboard", "--forget").exit()).isZero();
        assertThat(filesWithTheKey()).isEmpty();
        assertThat(aoc.run("leaderboard").exit()).isEqualTo(2);
    }

    @Test
    void aBoardThatFailsDoesNotReplaceTheLast() {
        aoc.run("leaderboard", LINK);
        serve(404, "");
        assertThat(aoc.run("leaderboard", "8", "--year", "2025").exit()).isEqualTo(4);
        assertThat(aoc.run("leaderboard").out()).startsWith("Leaderboard 7");
    }

    @Test
    void aKeyIsRememberedInAHomeFolderThatIsNoWorkspace() throws IOException {
        Files.createDirectories(aoc.home);
        assertThat(aoc.run("leaderboard", LINK, "--workspace", aoc.home.toString())
                        .err())
                .isEmpty();
        assertThat(filesWithTheKey()).hasSize(1);
    }

    @Test
    void aKeyIsNotWrittenToAConfigFolderInsideTheWorkspace() throws IOException {
        aoc.variables.put("XDG_CONFIG_HOME", aoc.work.resolve("config").toString());
        assertThat(aoc.run("leaderboard", LINK).err()).contains("key is not remembered");
        assertThat(filesWithTheKey()).isEmpty();
    }
}
