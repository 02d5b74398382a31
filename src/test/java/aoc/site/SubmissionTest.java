package aoc.site;

import static org.assertj.core.api.Assertions.assertThat;

import aoc.cli.MockSite;
import aoc.cli.PuzzleSite;
import aoc.store.Part;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class SubmissionTest extends OnPuzzleSite {
    private static final SendRules RULES = new SendRules(DAY, List.of(), Optional.empty(), false, false);

    private Submission submission;

    @BeforeEach
    void begin() {
        storeInput();
        submission = new Submission(connect(), DAY);
    }

    @Test
    void aRightAnswerIsRecordedAndReturnedBeforeThePageIsAskedFor() {
        site.verdict = PuzzleSite.saying(PuzzleSite.RIGHT);
        assertThat(submission.send(Part.ONE, "3", RULES))
                .isInstanceOfSatisfying(
                        SubmitResult.Posted.class,
                        posted -> assertThat(posted.isRight()).isTrue());
        assertThat(submission.progress().won().part1()).contains("3");
        assertThat(site.mock.paths()).containsExactly("/2022/day/1/answer");
        site.stars = 1;
        assertThat(submission.refreshPage().ifLoggedIn().orElseThrow().shows(Part.TWO))
                .isTrue();
    }

    @Test
    void afterAWrongAnswerItIsRefusedAndAnotherIsLockedOut() {
        submission.send(Part.ONE, "77", RULES);
        Instant end = submission.lockoutFor(Part.ONE, "78", RULES).orElseThrow();
        assertThat(end).isAfterOrEqualTo(sandbox.clock.instant().plusSeconds(60));
        assertThat(submission.send(Part.ONE, "78", RULES)).isEqualTo(new SubmitResult.LockedOut(end));
        assertThat(submission.lockoutFor(Part.ONE, "77", RULES)).isEmpty();
        assertThat(submission.send(Part.ONE, "77", RULES)).isInstanceOf(SubmitResult.Refused.class);
        assertThat(site.forms()).hasSize(1);
    }

    @Test
    void anAnswerThatGotNoVerdictIsSettledByThePageAndNotSentAgain() {
        site.verdict = MockSite.text(502, "Bad Gateway");
        submission.send(Part.ONE, "3", RULES);
        sandbox.clock = Clock.offset(sandbox.clock, Duration.ofHours(1));
        Submission later = new Submission(connect(), DAY);
        site.loggedOut = true;
        assertThat(later.send(Part.ONE, "3", RULES)).isInstanceOf(SubmitResult.StillUnanswered.class);
        site.loggedOut = false;
        assertThat(later.send(Part.ONE, "3", RULES)).isInstanceOf(SubmitResult.NotAcceptedBefore.class);
        site.stars = 1;
        assertThat(later.send(Part.ONE, "3", RULES)).isInstanceOf(SubmitResult.AcceptedBefore.class);
        assertThat(site.forms()).hasSize(1);
    }
}
