package aoc.cli.site;

import static org.assertj.core.api.Assertions.assertThat;

import aoc.Shared;
import aoc.cli.OnMockSite;
import aoc.cli.Sandbox.Result;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StarsCommandTest extends OnMockSite {

    @BeforeEach
    void start() {
        serve(200, """
                <div class="user">Zoë\033 <a>(AoC++)</a></div><pre class="calendar">
                <span class="calendar-day5"><span class="calendar-day"> 5</span></span>
                <a class="calendar-day3"><span class="calendar-mark-complete">*</span></a>
                <a class="calendar-day2 calendar-complete"></a>
                <a class="calendar-day1 calendar-verycomplete"></a>
                <a class="calendar-day4 calendar-verycomplete"></a></pre>""");
    }

    @Test
    void aShortEventTellsLockedDaysFromUnsolvedOnesInAscii() {
        aoc.unicode = false;
        assertThat(aoc.run("stars", "2025").out()).isEqualTo("""
                Advent of Code 2025: Zoe

                  1 **    2 *.    3 ..    4 **    5 --    6 --
                  7 --    8 --    9 --   10 --   11 --   12 --

                5 of 24 stars, 8 days locked (--)
                """);
        assertThat(site.paths()).containsExactly("/2025");
    }

    @Test
    void aLongEventHasFiveRowsAndTheYearHasItsUsualDefault() {
        aoc.variables.put("AOC_YEAR", "2019");
        assertThat(aoc.run("stars").out()).contains("2019: Zoë", "  1 ★★    2 ★·    3 ··", "\n 21 --", "5 of 50");
    }

    @Test
    void jsonHasEveryDay() {
        JsonNode json = aoc.run("stars", "2025", "--json").json();
        assertThat(json.toString())
                .startsWith("{'year':2025,'stars':5,'possible':24,'days':[{'day':1,'stars':2,'locked':false},"
                        .replace('\'', '"'))
                .endsWith("{'day':12,'stars':0,'locked':true}]}".replace('\'', '"'));
        assertThat(json.get("days")).hasSize(12);
    }

    @Test
    void anEventLongerThanExpectedIsShownWhole() {
        serve(200, "<a class='calendar-day25 calendar-complete'></a>");
        assertThat(aoc.run("stars", "2025").out()).contains("1 of 50 stars");
    }

    @Test
    void aYearIsRefusedWithNoRequestUntilItsFirstDayUnlocks() {
        aoc.clock = Clock.fixed(Instant.parse("2026-12-01T04:59:59Z"), ZoneOffset.ofHours(13));
        Result early = aoc.run("stars", "2026");
        assertThat(early.exit()).isEqualTo(4);
        assertThat(early.err()).contains("has not begun");
        assertThat(aoc.run("stars", "2014").exit()).isEqualTo(2);
        assertThat(site.requests).isEmpty();
        aoc.clock = Clock.offset(aoc.clock, Duration.ofSeconds(1));
        assertThat(aoc.run("stars", "2026").exit()).isZero();
    }

    @ParameterizedTest
    @CsvSource({
        "200, <a>[Log In]</a><a class=calendar-day1></a>, aoc login",
        "200, <p>Welcome to the hotel, needs no sign-in",
        "200, <div class=user>Ann</div>, no calendar",
        "302, '', aoc login",
        "404, '', no page /2022",
        "503, '', the site is down"
    })
    void anythingButALoggedInCalendarIsAnErrorAndNotZeroStars(int status, String body, String reason) {
        serve(status, body);
        Result result = aoc.run("stars", "--json");
        assertThat(result.exit()).isEqualTo(4);
        assertThat(result.out()).isEmpty();
        assertThat(result.err()).contains(reason);
    }

    @Test
    void withNoCookieThereIsNoRequest() {
        aoc.variables.remove("AOC_SESSION");
        assertThat(aoc.run("stars").err()).contains("no session cookie", "aoc login");
        assertThat(site.requests).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "2015-mixed, 26, 0",
        "2015, 0, 0",
        "2016, 0, 0",
        "2018-one-star, 1, 0",
        "2018, 50, 0",
        "2019-no-stars, 0, 0",
        "2019, 50, 0",
        "2020, 50, 0",
        "2021, 26, 0",
        "2022, 50, 0",
        "2023-in-progress, 1, 12"
    })
    void aRealCalendarAddsUpToTheCountInItsHeader(String name, int stars, int locked) throws IOException {
        serve(200, Files.readString(Shared.path("site/responses/calendar-" + name + ".html")));
        JsonNode json = aoc.run("stars", name.substring(0, 4), "--json").json();
        assertThat(json.get("stars").asInt()).isEqualTo(stars);
        assertThat(json.get("days"))
                .hasSize(25)
                .filteredOn(day -> day.get("locked").asBoolean())
                .hasSize(locked);
    }

    @Test
    void theRealLoggedOutCalendarIsAnError() throws IOException {
        serve(200, Files.readString(Shared.path("site/responses/calendar-2024-logged-out.html")));
        assertThat(aoc.run("stars", "2024").exit()).isEqualTo(4);
    }
}
