package aoc.site.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import aoc.Shared;
import aoc.store.workspace.Guess;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VerdictTest {
    @ParameterizedTest
    @CsvSource(textBlock = """
            responses/answer-final-day-complete,             Finished,   RIGHT,      0
            responses/answer-right-part1-older,              Right,      RIGHT,      0
            responses/answer-right-part1,                    Right,      RIGHT,      0
            responses/answer-right-part2,                    Right,      RIGHT,      0
            responses/answer-right-with-rank.fragment,       Right,      RIGHT,      0
            responses/answer-too-recent-46s,                 TooSoon,    NOT_JUDGED, 46
            responses/answer-too-recent-4m38s,               TooSoon,    NOT_JUDGED, 278
            responses/answer-too-recent-4m47s,               TooSoon,    NOT_JUDGED, 287
            responses/answer-wrong-level-already-solved,     WrongLevel, NOT_JUDGED, 0
            responses/answer-wrong-level-part2-still-locked, WrongLevel, NOT_JUDGED, 0
            responses/answer-wrong-part2,                    Wrong,      WRONG,      60
            responses/answer-wrong-too-high-wait-5-minutes,  Wrong,      TOO_HIGH,   300
            responses/answer-wrong-too-low,                  Wrong,      TOO_LOW,    60
            responses/answer-wrong-wait-10-minutes,          Wrong,      WRONG,      600
            responses/answer-wrong-you-guessed,              Wrong,      WRONG,      60
            responses/answer-wrong,                          Wrong,      WRONG,      60
            pages-partial/2020-12.logged-out,                Refused,    NOT_JUDGED, 0
            pages-partial/2022-08.part1-unsolved,            Unknown,    UNKNOWN,    0
            """)
    void readsTheSitesOwnReplies(String file, String kind, Guess.Result result, int seconds) throws IOException {
        Verdict verdict = Verdict.read(Files.readAllBytes(Shared.path("site/" + file + ".html")), "the cookie");
        assertThat(verdict.getClass().getSimpleName()).isEqualTo(kind);
        assertThat(verdict.result()).isEqualTo(result);
        assertThat(verdict.lockout()).hasSeconds(seconds);
    }

    @Test
    void readsAcrossLineBreaksAndIgnoresTheQuotedGuess() {
        assertThat(read("""
                        That&#39;s not the
                         right answer. Curiously, it's the right answer for someone else. Please  wait
                        fifteen minutes before trying again. (You guessed <code>answer is too low</code>.)""")).isEqualTo(new Verdict.Wrong(Guess.Result.WRONG, true, Duration.ofMinutes(1)));
        assertThat(read("You gave an answer too recently. You have 1h 2m left to wait.")
                        .lockout())
                .hasMinutes(62);
    }

    private static Verdict read(String text) {
        return Verdict.read(("<main><article><p>" + text).getBytes(UTF_8), "the cookie");
    }
}
