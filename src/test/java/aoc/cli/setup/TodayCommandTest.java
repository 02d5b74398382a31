package aoc.cli.setup;

import static org.assertj.core.api.Assertions.assertThat;

import aoc.cli.PuzzleSite;
import aoc.cli.Sandbox;
import aoc.cli.Sandbox.Result;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import mockwebserver3.MockResponse;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TodayCommandTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(textBlock = """
            2024-11-30T21:00-08:00, /2024/day/1
            2024-12-02T13:59+09:00, /2024/day/1
            2024-12-02T14:00+09:00, /2024/day/2
            2024-12-26T04:59Z,      /2024/day/25
            2025-12-12T05:00Z,      /2025/day/12
            2098-12-03T05:00Z,      /2098/day/3
            2024-11-30T23:00Z,      '2024 day 1 unlocks at 2024-12-01 05:00 UTC, in 6h 0m; --wait'
            2024-12-01T10:00+09:00, 2024 day 1 unlocks
            2024-12-26T05:00Z,      2025 day 1 unlocks
            2025-12-13T05:00Z,      2026 day 1 unlocks
            2026-01-01T12:00Z,      2026 day 1 unlocks
            """)
    void todayGoesByTheUnlockAndNotByTheLocalDate(OffsetDateTime now, String expected) {
        Sandbox aoc = new Sandbox(folder);
        aoc.clock = Clock.fixed(now.toInstant(), now.getOffset());
        try (PuzzleSite site = new PuzzleSite(aoc)) {
            Result result = aoc.run("today");
            if (expected.startsWith("/")) {
                assertThat(site.mock.paths()).containsExactly(expected + "/input", expected);
                assertThat(result.out()).contains(".java", "fetched", "Crates");
                // A bundled day would judge the made-up example by the real puzzle's rules.
                if (expected.startsWith("/2098")) {
                    assertThat(result.out()).contains("expects 45");
                }
                assertThat(result.exit()).isZero();
            } else {
                assertThat(site.mock.paths()).isEmpty();
                assertThat(result.err()).contains(expected);
                assertThat(result.exit()).isEqualTo(2);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "2024-11-30T06:00:00Z, 1",
        "2024-12-03T05:10:00Z, 3",
        "2024-12-03T22:00:00Z, 4",
        "2025-12-12T23:00:00Z, 12"
    })
    void waitTakesTheNearestUnlock(Instant now, int day) {
        assertThat(TodayCommand.choose(now, true).day()).isEqualTo(day);
    }

    @ParameterizedTest
    @ValueSource(strings = {"today --wait", "fetch 2026 1 --wait"})
    void waitAsksForNothingBeforeTheUnlock(String command) {
        Sandbox aoc = new Sandbox(folder);
        Instant unlock = Instant.parse("2026-12-01T05:00:00Z");
        List<Instant> asked = new CopyOnWriteArrayList<>();
        try (PuzzleSite site = new PuzzleSite(aoc)) {
            Function<String, MockResponse.Builder> usual = site.mock.answer;
            site.mock.answer = path -> {
                asked.add(aoc.clock.instant());
                return usual.apply(path);
            };
            aoc.clock = Clock.offset(Clock.systemUTC(), Duration.between(Instant.now(), unlock.minusSeconds(1)));
            assertThat(aoc.run(command.split(" ")).exit()).isZero();
        }
        assertThat(asked).hasSize(2).allMatch(unlock::isBefore);
    }
}
