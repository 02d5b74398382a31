package aoc.site;

import aoc.site.page.PuzzlePage;
import java.util.List;
import java.util.Optional;

/** What came of getting a puzzle's page and recording what it tells. */
public sealed interface PageResult {
    /** What was recorded, even if a failure came after it. */
    List<Finding> findings();

    /** The page was had, and all that it tells is recorded. */
    record Taken(PuzzlePage page, List<Finding> findings) implements PageResult {}

    /** @param cause a {@code SiteException} or a {@code FileException} */
    record Failed(RuntimeException cause, List<Finding> findings) implements PageResult {}

    default Optional<PuzzlePage> ifTaken() {
        return this instanceof Taken taken ? Optional.of(taken.page()) : Optional.empty();
    }

    /** The page, if it shows the user's own progress. */
    default Optional<PuzzlePage> ifLoggedIn() {
        return ifTaken().filter(page -> !page.isLoggedOut());
    }
}
