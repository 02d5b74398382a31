package aoc.why.referee;

import static org.assertj.core.api.Assertions.assertThat;

import aoc.store.Part;
import aoc.why.Candidate;
import aoc.why.Verdict;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** The judge guesses a parameter for any short input without one, and the day is right only on "sample". */
class MatchTest {
    private final Match match = new Match(
            new Fake(false),
            Optional.of(new Fake(true)),
            Part.ONE,
            bare("the real input"),
            Duration.ZERO,
            Duration.ZERO);

    private record Fake(boolean judge) implements Player {
        @Override
        public Attempt onReal(Candidate input, Part part, Duration limit) {
            return onCandidate(input, part, limit);
        }

        @Override
        public Attempt onCandidate(Candidate input, Part part, Duration limit) {
            boolean guesses =
                    judge && input.text().length() < 10 && input.params().isEmpty();
            String answer = judge || input.text().equals("sample") ? "1" : "2";
            return new Attempt(Attempt.End.ANSWERED, answer, "", "", 0, guesses ? List.of("small") : List.of());
        }
    }

    @Test
    void aGuessThatTheDayMayNotMakeDecidesNothing() {
        assertThat(match.verdictOnSample(bare("failed"))).isInstanceOf(Verdict.Undecided.class);
        assertThat(match.verdictOn(bare("short"))).isInstanceOf(Verdict.Undecided.class);
        assertThat(match.verdictOn(bare("long enough"))).isEqualTo(new Verdict.Wrong("1", "2"));
    }

    @Test
    void aGuessCountsOnceTheDayPassesASampleWithIt() {
        match.verdictOnSample(bare("sample"));

        assertThat(match.verdictOn(bare("short"))).isEqualTo(new Verdict.Wrong("1", "2"));
    }

    @Test
    void aGuessCountsIfASampleNeedsNoneOfItsParameters() {
        match.verdictOnSample(new Candidate("sample", Map.of("size", "7")));

        assertThat(match.verdictOn(bare("short"))).isEqualTo(new Verdict.Wrong("1", "2"));
    }

    private static Candidate bare(String text) {
        return new Candidate(text, Map.of());
    }
}
