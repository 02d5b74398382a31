package aoc.cli.site;

import static aoc.cli.PuzzleSite.RIGHT;
import static aoc.cli.PuzzleSite.saying;
import static org.assertj.core.api.Assertions.assertThat;

import aoc.cli.PuzzleSite;
import aoc.cli.Sandbox;
import aoc.cli.Sandbox.Result;
import aoc.store.Part;
import aoc.store.io.Environment;
import aoc.store.workspace.Ledger;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Map;
import java.util.function.Function;
import mockwebserver3.MockResponse;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A guess goes to the puzzle that was meant, and the record says what happened to it. */
class GuessRecordTest {
    private static final String INPUT = "inputs/2022/day01.txt";
    private static final String NOTES = "inputs/2022/day01.json";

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

    private Result guess(String answer) {
        return aoc.run("submit", "1", "--answer", answer);
    }

    private void at(String time) {
        aoc.clock = Clock.fixed(Instant.parse(time), ZoneOffset.UTC);
    }

    private void beforeEachReply(Runnable action) {
        Function<String, MockResponse.Builder> usual = site.mock.answer;
        site.mock.answer = path -> {
            action.run();
            return usual.apply(path);
        };
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void submitFollowsTodayIntoTheNewYear(boolean hasSettings) {
        at("2026-12-01T05:01:00Z");
        if (hasSettings) {
            aoc.write("aoc.json", "{\"year\": 2025, \"mine\": 1}");
        }
        Result today = aoc.run("today");
        assertThat(today.err()).contains("aoc.json is now 2026");
        assertThat(today.out()).contains("Next: aoc watch 1");
        assertThat(aoc.read("aoc.json").contains("mine")).isEqualTo(hasSettings);
        assertThat(guess("7").out()).contains("7 is wrong for 2026 day 1, part 1");
        assertThat(site.mock.paths()).last().isEqualTo("/2026/day/1/answer");
    }

    @Test
    void anOldYearInTheEnvironmentMustBeConfirmedWhileTheNewDayIsInHand() {
        at("2026-12-01T05:01:00Z");
        aoc.variables.put("AOC_YEAR", "2025");
        assertThat(aoc.run("today").err()).contains("AOC_YEAR is 2025");
        Result result = guess("7");
        assertThat(result.err()).contains("AOC_YEAR makes this 2025 day 1", "aoc submit 2026 1");
        assertThat(result.exit()).isEqualTo(2);
        assertThat(site.forms()).isEmpty();
        assertThat(aoc.run("submit", "2025", "1", "--answer=7").out()).contains("2025 day 1, part 1");
        assertThat(aoc.run("submit", "2", "--answer=7").out()).contains("2025 day 2, part 1");
        at("2027-02-01T00:00:00Z");
        assertThat(guess("8").out()).contains("2025 day 1, part 1");
    }

    @Test
    void aMalformedDefaultYearDoesNotSpoilAVerdict() {
        aoc.variables.put("AOC_YEAR", "soon");
        site.verdict = saying(RIGHT);
        Result result = aoc.run("submit", "2022", "1", "--answer=3");
        assertThat(result.out()).contains("3 is right", "aoc read 2022 1");
        assertThat(result.exit()).isZero();
    }

    @Test
    void thePartIsChosenAfterTheInputAndPageAreFetched() {
        site.stars = 1;
        aoc.run("submit", "1");
        assertThat(site.forms()).containsExactly("level=2&answer=6");
    }

    @Test
    void whatIsSentIsWhatCanBeSeen() {
        guess("\u00A060\u200B00");
        assertThat(site.forms()).containsExactly("level=1&answer=6000");
    }

    @Test
    void aVerdictIsShownThoughItCannotBeWrittenDown() {
        site.verdict = saying(RIGHT);
        beforeEachReply(() -> aoc.write(NOTES, "<<<<<<< HEAD"));
        Result result = guess("3");
        assertThat(result.out()).contains("3 is right for 2022 day 1, part 1");
        assertThat(result.err()).contains("could not be written down");
        assertThat(result.exit()).isZero();
    }

    @Test
    void aVerdictIsShownThoughTheThrottleCannotNoteTheTime() {
        beforeEachReply(() -> {
            try {
                Path note = aoc.home.resolve(".cache/aoc/last-request");
                Files.delete(note);
                Files.createDirectories(note.resolve("in-the-way"));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
        assertThat(guess("3").out()).contains("3 is wrong");
    }

    @Test
    void aGuessThatCannotBeWrittenDownIsNotSent() throws IOException {
        Files.createDirectories(aoc.home.resolve(".cache/aoc/json.lock"));
        assertThat(guess("3").exit()).isEqualTo(3);
        assertThat(site.forms()).isEmpty();
    }

    @Test
    void aGuessThatDoesNotGetPastTheThrottleIsNotOnRecord() throws IOException {
        Path obstacle = Files.createDirectories(aoc.home.resolve(".cache/aoc/last-request"));
        assertThat(guess("3").err()).contains("last-request");
        assertThat(aoc.work.resolve(NOTES)).doesNotExist();
        Files.delete(obstacle);
        guess("3");
        assertThat(site.forms()).hasSize(1);
    }

    @Test
    void aMergeThatRepeatsKeysLosesNothing() {
        aoc.write(NOTES, """
                {"lockedUntil": "2026-06-01T12:05:00Z", "won": {"part1": "3"},
                 "guesses": [{"part": 2, "answer": "10", "verdict": "too low", "answer": "90", "verdict": "too high"}],
                 "guesses": [{"part": 2, "answer": "20", "time": "a", "answer": "21", "time": "b", "verdict": "wrong"}],
                 "lockedUntil": "2026-06-01T11:00:00Z", "won": {}, "mine": [1.50, null, {"a": null}]}""");
        for (int rewrites = 0; rewrites < 2; rewrites++) {
            assertThat(guess("9").err()).contains("part 2 not sent", "since 10 was");
            assertThat(guess("91").err()).contains("since 90 was");
            assertThat(guess("20").err()).contains("guessed before");
            assertThat(guess("21").err()).contains("guessed before");
            assertThat(guess("50").err()).contains("another 5m");
            new Ledger(aoc.work.resolve(INPUT), new Environment(Map.of(), aoc.home, aoc.work, aoc.clock))
                    .accept(Part.ONE, "3");
        }
        assertThat(aoc.read(NOTES)).containsOnlyOnce("guesses").containsIgnoringWhitespaces("[1.50,null,{\"a\":null}]");
    }

    @Test
    void anAnswerThatWasRightForSomeoneElseIsSentAgainByForce() {
        aoc.write(INPUT, "1\n\n2\n\n3\n");
        site.verdict = saying("That's not the right answer; your answer is too low."
                + " Curiously, it's the right answer for someone else.");
        assertThat(guess("3").err()).contains("the cookie from AOC_SESSION", "--force");
        aoc.clock = Clock.offset(aoc.clock, Duration.ofMinutes(1));
        assertThat(guess("3").err()).contains("not sent", "right for someone else", "--force");
        site.verdict = saying(RIGHT);
        assertThat(aoc.run("submit", "1", "--answer=3", "--force").exit()).isZero();
        assertThat(aoc.run("run", "1").err()).doesNotContain("known to be wrong");
    }

    @Test
    void submitSendsWhatRunPrintsForADayWithStaticState() {
        aoc.write(INPUT, "100\n200\n300\n");
        aoc.write("samples/2022/day01/a.txt", "1\n2\n");
        aoc.write("samples/2022/day01/a.json", "{\"part1\": 3, \"part2\": 6}");
        aoc.write("src/main/java/aoc/y2022/Day01.java", """
                package aoc.y2022;
                public class Day01 implements aoc.api.Solution<java.util.List<String>> {
                    static long total;
                    public java.util.List<String> parse(aoc.api.Input input) { return input.lines(); }
                    public Long part1(java.util.List<String> lines) {
                        lines.forEach(line -> total += Long.parseLong(line));
                        return total;
                    }
                    public Long part2(java.util.List<String> lines) { return 2 * total; }
                }""");
        assertThat(aoc.run("run", "1").out()).contains("600", "1200");
        site.verdict = saying(RIGHT);
        aoc.run("submit", "1");
        aoc.run("submit", "1");
        assertThat(site.forms()).containsExactly("level=1&answer=600", "level=2&answer=1200");
    }
}
