package aoc.cli.site;

import static aoc.cli.PuzzleSite.RIGHT;
import static aoc.cli.PuzzleSite.saying;
import static org.assertj.core.api.Assertions.assertThat;

import aoc.cli.Main;
import aoc.cli.MockSite;
import aoc.cli.PuzzleSite;
import aoc.cli.Sandbox;
import aoc.cli.Sandbox.Result;
import aoc.cli.Shell;
import aoc.cli.solve.OwnDaysTest;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.Stream;
import mockwebserver3.MockResponse;
import mockwebserver3.SocketEffect;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class SubmitCommandTest {
    private static final String NOTES = "inputs/2022/day01.json";

    private Shell shell;
    private Sandbox aoc;
    private PuzzleSite site;

    @BeforeEach
    void logIn(@TempDir Path folder) {
        shell = new Shell(folder);
        aoc = shell.files;
        site = new PuzzleSite(aoc);
        shell.variables.putAll(aoc.variables);
        aoc.write("inputs/2022/day01.txt", "1\n\n2\n\n3\n");
        aoc.write("samples/2022/day01/example.txt", "70\n");
        aoc.write("samples/2022/day01/example.json", "{\"part1\": \"70\"}");
    }

    @AfterEach
    void stop() {
        site.close();
    }

    private Result guess(String answer, String... more) {
        return aoc.run(Stream.concat(Stream.of("submit", "1", "--answer=" + answer), Stream.of(more))
                .toArray(String[]::new));
    }

    private void pass(Duration time) {
        aoc.clock = Clock.offset(aoc.clock, time);
    }

    @Test
    void aRightAnswerIsRecordedAndOpensPartTwo() {
        site.verdict = saying(RIGHT);
        site.stars = 1;
        Result first = aoc.run("submit", "1");
        assertThat(first.exit()).isZero();
        assertThat(first.out()).contains("pass", "3 is right", "expects 85");
        assertThat(aoc.run("read", "1").out()).contains("Part Two");
        assertThat(aoc.run("submit", "1").exit()).isZero();
        assertThat(site.mock.paths()).containsExactly("/2022/day/1/answer", "/2022/day/1", "/2022/day/1/answer");
        assertThat(site.forms()).containsExactly("level=1&answer=3", "level=2&answer=6");
        assertThat(aoc.run("test", "1").out()).containsPattern("pass +inputs/2022/day01.txt +part 2");
        assertThat(aoc.run("submit", "1").err()).contains("already won, with 6");
        assertThat(guess("4", "--part", "1").exit()).isEqualTo(1);
        assertThat(site.mock.paths()).hasSize(3);
    }

    @Test
    void theStoredFormIsFixedAndADamagedOneIsReported() {
        aoc.write(NOTES, "{\"mine\": true}");
        site.verdict =
                saying("That's not the right answer; your answer is too low. Please wait 5 minutes before trying.");
        guess("2");
        assertThat(aoc.read(NOTES).replaceAll("8-\\w+", "8-crc")).isEqualToIgnoringWhitespace("""
                {"mine": true, "fingerprint": "8-crc",
                 "guesses": [{"part": 1, "answer": "2", "time": "2026-06-01T12:00:00Z", "verdict": "too low"}],
                 "lockedUntil": "2026-06-01T12:05:00Z"}""");
        aoc.write(NOTES, "{\"guesses\": [{\"part\": 3}]}");
        assertThat(guess("9").err()).contains("day01.json:1:", "a guess needs");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ' '    | blank
            '1\n2' | several lines
            70     | answer of the sample
            50     | guessed before, and is wrong
            +050   | guessed before
            10     | guessed before, and is too low
            -3     | too low, since 10 was
            91     | too high, since 90 was
            """)
    void anAnswerThatIsSureToBeWrongIsNotSent(String answer, String reason) {
        for (String[] pair :
                new String[][] {{"10", "; your answer is too low."}, {"90", "; your answer is too high."}, {"50", "."}
                }) {
            site.verdict = saying("That's not the right answer" + pair[1]);
            assertThat(guess(pair[0]).exit()).isEqualTo(1);
            pass(Duration.ofMinutes(1));
        }
        Result result = guess(answer);
        assertThat(result.err()).contains("not sent", reason);
        assertThat(result.exit()).isEqualTo(1);
        assertThat(site.mock.paths()).hasSize(3);
        assertThat(aoc.run("run", "1").err())
                .contains("part 1 is known to be wrong: 3 is too low")
                .doesNotContain("part 2");
        assertThat(aoc.run("run", "1", "--accept").err()).contains("not accepted for part 1");
    }

    @Test
    void anEditToTheInputDoesNotForgetAWrongGuess() {
        guess("6");
        pass(Duration.ofMinutes(1));
        aoc.write("inputs/2022/day01.txt", "9\n");
        assertThat(guess("6").err()).contains("on an earlier input, 6 was guessed before");
        guess("6", "--force");
        assertThat(site.forms()).hasSize(2);
    }

    @Test
    void aValueIsSentAsTheSiteWouldWriteItOrNotAtAll() {
        String source = "src/main/java/aoc/y2022/Day01.java";
        aoc.write(source, OwnDaysTest.day(1, "return text.chars();"));
        assertThat(aoc.run("submit", "1", "--skip-samples").err()).contains("has no text to be an answer");
        aoc.write(source, OwnDaysTest.day(1, "return new java.math.BigDecimal(\"1e3\");"));
        aoc.run("submit", "1", "--skip-samples");
        assertThat(site.forms()).containsExactly("level=1&answer=1000");
    }

    @Test
    void aFailingSampleStopsItUnlessSkipped() {
        aoc.write("samples/2022/day01/example.json", "{\"part1\": \"71\"}");
        assertThat(aoc.run("submit", "1").err()).contains("a sample fails");
        assertThat(site.mock.paths()).isEmpty();
        aoc.run("submit", "1", "--skip-samples");
        assertThat(site.forms()).hasSize(1);
    }

    @Test
    void aSamplePastedAsTheInputIsNotSentUnlessForced() {
        aoc.write("samples/2022/day01/other.txt", "1\n\n2\n\n3");
        assertThat(aoc.run("submit", "1").err()).contains("answer of the sample");
        aoc.run("submit", "1", "--force");
        assertThat(site.forms()).hasSize(1);
    }

    @Test
    void aLockoutIsRefusedOrWaitedOut() {
        site.verdict = saying("You gave an answer too recently. You have 4m 38s left to wait.");
        assertThat(guess("5").exit()).isEqualTo(4);
        pass(Duration.ofSeconds(277));
        assertThat(guess("5").err()).contains("not sent", "another 1s");
        assertThat(site.forms()).hasSize(1);
        aoc.clock = Clock.offset(
                Clock.systemUTC(), Duration.between(Clock.systemUTC().instant(), aoc.clock.instant()));
        site.verdict = saying(RIGHT);
        assertThat(guess("5", "--wait").exit()).isZero();
        assertThat(aoc.clock.instant()).isAfter("2026-06-01T12:04:38Z");
    }

    static Stream<MockResponse.Builder> repliesWithNoVerdict() {
        return Stream.of(
                saying("Something \033[31mnew %s @|red x|@ " + MockSite.COOKIE),
                saying(RIGHT).code(503).addHeader("Retry-After", "0"),
                saying(RIGHT).onResponseStart(new SocketEffect.CloseSocket()),
                saying("x".repeat(17 << 20)));
    }

    @ParameterizedTest
    @MethodSource("repliesWithNoVerdict")
    void aGuessWithNoVerdictIsNeverRetriedAndThePageSettlesIt(MockResponse.Builder reply) {
        site.verdict = reply;
        Result result = guess("3");
        assertThat(result.exit()).isEqualTo(4);
        assertThat(result.err()).contains("no verdict on 3").doesNotContain("\033", MockSite.COOKIE);
        assertThat(aoc.read(NOTES)).contains("\"unknown\"").doesNotContain("part1");
        assertThat(guess("3").err()).contains("sent before with no verdict");
        site.loggedOut = true;
        assertThat(guess("3").err()).contains("out of reach").doesNotContain("probably wrong");
        site.loggedOut = false;
        site.stars = 1;
        assertThat(guess("3").exit()).isZero();
        assertThat(site.forms()).hasSize(1);
    }

    @Test
    void anAnswerThatWasNotJudgedMayBeSentAgain() {
        String url = aoc.variables.put("AOC_BASE_URL", Sandbox.NO_SERVER);
        assertThat(guess("3").err()).contains("not judged");
        aoc.variables.put("AOC_BASE_URL", url);
        site.verdict = PuzzleSite.html("<a>[Log In]</a><main><article class=day-desc>" + RIGHT + "</article></main>");
        assertThat(guess("3").err()).contains("has expired");
        site.verdict = new MockResponse.Builder().code(307).addHeader("Location", "/2022/day/1/answer");
        assertThat(guess("3").exit()).isEqualTo(4);
        assertThat(site.forms()).hasSize(2);
        assertThat(aoc.read(NOTES)).doesNotContain("part1", "unknown");
    }

    @Test
    void thePageExplainsAWrongLevel() {
        site.verdict = saying("You don't seem to be solving the right level.");
        assertThat(guess("9", "--part", "2").err()).contains("not open until part 1 is won");
        site.stars = 1;
        assertThat(guess("9").err()).contains("already won with 3");
        assertThat(guess("3").err()).contains("not sent", "--part 2");
        guess("9");
        assertThat(site.forms()).last().isEqualTo("level=2&answer=9");
    }

    @Test
    void theLastDaysFreeStarIsClaimed() {
        site.verdict = saying(RIGHT);
        site.stars = 1;
        assertThat(aoc.run("submit", "2025", "12", "--answer", "3").out()).contains("claims the last");
        site.verdict = saying("You've finished every puzzle in Advent of Code 2025!");
        assertThat(aoc.run("submit", "2025", "12").out()).contains("2025 is complete");
        assertThat(aoc.read("inputs/2025/day12.json")).containsOnlyOnce("part2");
        site.verdict = saying(RIGHT);
        site.afterThePuzzle = "<form><input type=hidden name=answer value=0></form>";
        assertThat(aoc.run("submit", "2024", "25", "--answer", "3").out()).contains("2024 is complete");
        assertThat(site.forms())
                .map(form -> form.substring(6))
                .containsExactly("1&answer=3", "2&answer=0", "1&answer=3", "2&answer=0");
    }

    @Test
    void ofTwoCommandsAtOnceOnlyOneSends() throws Exception {
        site.verdict.headersDelay(1, TimeUnit.SECONDS);
        for (Process process : List.of(start("4"), start("5"))) {
            assertThat(process.waitFor()).isIn(1, 4);
        }
        assertThat(site.forms()).hasSize(1);
    }

    @Test
    void aKillWhileSendingLosesNothing() throws Exception {
        CountDownLatch arrived = new CountDownLatch(1);
        Function<String, MockResponse.Builder> usual = site.mock.answer;
        site.mock.answer = path -> {
            arrived.countDown();
            return saying(RIGHT).onResponseStart(SocketEffect.Stall.INSTANCE);
        };
        Process process = start("3");
        assertThat(arrived.await(1, TimeUnit.MINUTES)).isTrue();
        process.destroyForcibly().waitFor();
        site.mock.answer = usual;
        site.stars = 1;
        assertThat(guess("3").out()).contains("accepted when it was sent before");
        assertThat(site.forms()).hasSize(1);
    }

    private Process start(String answer) throws Exception {
        String path = System.getProperty("java.class.path");
        return shell.builder(Shell.JAVA, "-cp", path, Main.class.getName(), "submit", "1", "--answer", answer)
                .start();
    }
}
