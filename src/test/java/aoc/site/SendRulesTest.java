package aoc.site;

import static org.assertj.core.api.Assertions.assertThat;

import aoc.store.Answers;
import aoc.store.Part;
import aoc.store.Puzzle;
import aoc.store.workspace.Guess;
import aoc.store.workspace.Progress;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SendRulesTest {
    private static final Guess TOO_HIGH = new Guess(Part.ONE, "5000", Guess.Result.TOO_HIGH);

    private static Optional<String> refusal(String raw, boolean force, Guess... guesses) {
        Progress progress = new Progress(Answers.NONE, List.of(guesses), Instant.EPOCH, List.of());
        return new SendRules(new Puzzle(2022, 1), List.of(), Optional.empty(), false, force)
                .check(Part.ONE, AnswerLooks.visible(raw), progress, Instant.EPOCH)
                .map(objection -> ((Objection.Hopeless) objection).why());
    }

    @ParameterizedTest
    @ValueSource(strings = {"6000.0", "6,000", "6e3", "6 000", "6\u202F000", "6000L", "40.0", "21,61", "ABC"})
    void onceABoundIsKnownOnlyAWholeNumberIsSent(String answer) {
        assertThat(refusal(answer, true, TOO_HIGH).orElseThrow()).contains("whole number", "5000 was too high");
    }

    @ParameterizedTest
    @ValueSource(strings = {"\u200B", "\u00A0", "\uFEFF", "\u2060", "\u200E", "\u00AD", "\u202F", "\uFE0F"})
    void invisibleCharactersHideNothing(String invisible) {
        assertThat(refusal(invisible + "6000" + invisible, true, TOO_HIGH))
                .hasValue("6000 is too high, since 5000 was");
        assertThat(refusal("4000" + invisible, false, TOO_HIGH)).isEmpty();
        assertThat(refusal(invisible, true)).hasValue("the answer is blank");
    }

    @Test
    void theOtherPartsBoundSaysNothing() {
        assertThat(refusal("21,61", false, new Guess(Part.TWO, "5", Guess.Result.TOO_LOW)))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            6000.0                    | floating-point
            1.2E10                    | floating-point
            6e3                       | floating-point
            1e+21                     | floating-point
            6000L                     | suffix
            6,000                     | groups
            1,234,056                 | groups
            6 000                     | groups
            6_000                     | groups
            +6000                     | plus sign
            \u22125                   | not ASCII
            \uFF16\uFF10              | not ASCII
            NaN                       | 0.0 / 0
            -Infinity                 | division by zero
            null                      | found nothing
            Optional.empty            | found nothing
            Optional[5]               | Optional
            false                     | test
            2147483647                | never set
            [1, 2]                    | list
            []                        | list
            {1=2}                     | map
            [I@1b6d3586               | array
            [[Ljava.lang.String;@1b6d | array
            aoc.y2022.Day01$Node@7a81 | object's address
            Point[x=1, y=2]           | whole object
            (1, 2)                    | whole object
            "6000"                    | quotes
            Part 1: 6000              | label
            4, 6, 3                   | space after a comma
            4,6,3,                    | ends in a comma
            """)
    void whatLooksLikeASlipIsSentOnlyByForce(String answer, String cause) {
        assertThat(refusal(answer, false).orElseThrow()).startsWith(answer).contains(cause, "--force");
        assertThat(refusal(answer, true)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0",
                "-17",
                "21,61",
                "4,6,3,5",
                "243,272",
                "90,269,16",
                "6,0",
                "01029498",
                "12e45678",
                "46C91",
                "2=-1=0",
                "EHZFZHCZ",
                "co,de,ka,ta",
                "z00,z01",
                "DDRRRD",
                "18446744073709551616"
            })
    void theFormsThatAnswersTakeAreSent(String answer) {
        assertThat(refusal(answer, false)).isEmpty();
    }
}
