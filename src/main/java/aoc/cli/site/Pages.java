package aoc.cli.site;

import aoc.cli.common.Context;
import aoc.cli.common.SiteConnection;
import aoc.site.PuzzleRequests;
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
public record Pages(Context context, SiteConnection site) {
    /** Part 1 may have been solved in a browser, so a page without part 2 is trusted only this long. */
    private static final Duration FRESH = Duration.ofMinutes(10);

    /** The page as it was last seen with a cookie. A damaged file counts as none. */
    Optional<PuzzlePage> stored(Puzzle puzzle) {
        return read(context.workspace().page(puzzle)).filter(page -> !page.isLoggedOut());
    }

    /** The page, with a request only if there is none yet, part 2 may have opened, or {@code refresh} is set. */
    public PuzzlePage get(Puzzle puzzle, boolean refresh) {
        Optional<PuzzlePage> own = stored(puzzle);
        Optional<PuzzlePage> known = own.or(() -> read(publicCopy(puzzle)));
        boolean mayBeNewer = site.hasCookie() && (own.isEmpty() || !own.get().shows(Part.TWO) && isDue(puzzle));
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
            context.note("this is the stored page: " + e.getMessage());
            return known.get();
        }
    }

    private boolean isDue(Puzzle puzzle) {
        Instant saved =
                Instant.ofEpochMilli(context.workspace().page(puzzle).toFile().lastModified());
        return saved.plus(FRESH).isBefore(context.now())
                || Progress.of(context.workspace().input(puzzle), context.environment())
                        .won()
                        .part1()
                        .isPresent();
    }

    PuzzlePage download(Puzzle puzzle) {
        PuzzleRequests requests =
                new PuzzleRequests(puzzle, context.environment().clock());
        context.err().progress("fetching the page of " + puzzle);
        PuzzlePage page = requests.page(site.client(), site.cookie());
        context.err().clearProgress();
        if (page.isLoggedOut() || site.cookie().isEmpty()) {
            site.cookie().ifPresent(dead -> context.note(dead + " has expired or is wrong; run `aoc login`"));
            AtomicFile.replace(publicCopy(puzzle), page.bytes());
        } else {
            new InputStore(context.workspace(), context.environment()).storePage(puzzle, page.bytes());
        }
        return page;
    }

    private Path publicCopy(Puzzle puzzle) {
        return context.environment().cacheFolder().resolve(puzzle.path() + ".html");
    }

    private static Optional<PuzzlePage> read(Path file) {
        try {
            return PuzzlePage.of(Files.readAllBytes(file));
        } catch (IOException missing) {
            return Optional.empty();
        }
    }
}
