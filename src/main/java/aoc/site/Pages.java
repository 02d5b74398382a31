package aoc.site;

import aoc.site.http.SiteException;
import aoc.site.page.PuzzlePage;
import aoc.store.Part;
import aoc.store.Puzzle;
import aoc.store.io.AtomicFile;
import aoc.store.workspace.InputStore;
import aoc.store.workspace.Progress;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

/** The puzzles' pages. An account's is kept beside its input; a logged-out one only in the cache folder. */
public record Pages(SiteConnection connection) {
    /** Part 1 may have been solved in a browser, so a page without part 2 is trusted only this long. */
    private static final Duration FRESH = Duration.ofMinutes(10);

    /** The page as it was last seen with a cookie. A damaged file counts as none. */
    private Optional<PuzzlePage> stored(Puzzle puzzle) {
        return read(connection.workspace().page(puzzle)).filter(page -> !page.isLoggedOut());
    }

    /** The page, with a request only if there is none yet, part 2 may have opened, or {@code refresh} is set. */
    public PuzzlePage get(Puzzle puzzle, boolean refresh) {
        Optional<PuzzlePage> own = stored(puzzle);
        Optional<PuzzlePage> known = own.or(() -> read(publicCopy(puzzle)));
        boolean mayBeNewer =
                connection.hasCookie() && (own.isEmpty() || !own.get().shows(Part.TWO) && isDue(puzzle));
        if (known.isPresent() && !refresh && !mayBeNewer) {
            return known.get();
        }
        try {
            PuzzlePage page = download(puzzle);
            return page.isLoggedOut() ? own.orElse(page) : page;
        } catch (SiteException e) {
            if (known.isEmpty()) {
                throw e;
            }
            connection.listener().note("this is the stored page: " + e.getMessage());
            return known.get();
        }
    }

    /** As {@link #get}, but a stored page without part 2 is not trusted, however new it is. */
    public PuzzlePage getWithPartTwo(Puzzle puzzle, boolean refresh) {
        boolean lacksPart = connection.hasCookie()
                && stored(puzzle).filter(page -> page.shows(Part.TWO)).isEmpty();
        return get(puzzle, refresh || lacksPart);
    }

    /** The page as it is now. That takes a request, unless the stored one has both stars and so cannot change. */
    PuzzlePage current(Puzzle puzzle) {
        return stored(puzzle)
                .filter(page -> page.isComplete() || page.won().part2().isPresent())
                .orElseGet(() -> download(puzzle));
    }

    private boolean isDue(Puzzle puzzle) {
        Instant saved = Instant.ofEpochMilli(
                connection.workspace().page(puzzle).toFile().lastModified());
        return saved.plus(FRESH).isBefore(connection.now())
                || Progress.of(connection.workspace().input(puzzle), connection.environment())
                        .won()
                        .part1()
                        .isPresent();
    }

    PuzzlePage download(Puzzle puzzle) {
        PuzzleRequests requests =
                new PuzzleRequests(puzzle, connection.environment().clock());
        connection.listener().requestStarted("fetching the page of " + puzzle);
        PuzzlePage page = requests.page(connection.client(), connection.cookie());
        connection.listener().requestEnded();
        if (page.isLoggedOut() || connection.cookie().isEmpty()) {
            connection
                    .cookie()
                    .ifPresent(dead -> connection.listener().note(dead + " has expired or is wrong; run `aoc login`"));
            AtomicFile.replace(publicCopy(puzzle), page.bytes());
        } else {
            new InputStore(connection.workspace(), connection.environment()).storePage(puzzle, page.bytes());
        }
        return page;
    }

    private Path publicCopy(Puzzle puzzle) {
        return connection.environment().cacheFolder().resolve(puzzle.path() + ".html");
    }

    private static Optional<PuzzlePage> read(Path file) {
        try {
            return PuzzlePage.of(Files.readAllBytes(file));
        } catch (IOException missing) {
            return Optional.empty();
        }
    }
}
