package aoc.site;

import aoc.site.page.Verdict;
import aoc.store.workspace.Guess;
import java.time.Instant;

/** What came of offering an answer. Where the puzzle's page had to be looked at, {@code page} is that look. */
public sealed interface SubmitResult {
    /** It was not sent, as it is wrong or probably so. */
    record Refused(String why) implements SubmitResult {}

    /** It was not sent, as the site takes no answer yet. */
    record LockedOut(Instant until) implements SubmitResult {}

    /** It was sent before with no verdict, and the page shows that it won the star. */
    record AcceptedBefore(PageResult page) implements SubmitResult {}

    /** It was sent before with no verdict, and the page shows that it won no star. */
    record NotAcceptedBefore(String why, PageResult page) implements SubmitResult {}

    /** It was sent before with no verdict, and the page that would tell is out of reach. */
    record StillUnanswered(PageResult page) implements SubmitResult {}

    /** It was sent, but the site says that this part is won already or not open. */
    record NotOpen(String why, PageResult page) implements SubmitResult {}

    /** It was sent, or that was tried. {@code cookieSource} says where the cookie came from. */
    record Posted(Verdict verdict, String cookieSource) implements SubmitResult {
        public boolean isRight() {
            return verdict.result() == Guess.Result.RIGHT;
        }
    }
}
