package aoc.cli.common;

import aoc.site.InputRequest;
import aoc.site.http.Cookie;
import aoc.site.http.SiteClient;
import aoc.site.http.SiteException;
import aoc.store.FileException;
import aoc.store.Puzzle;
import aoc.store.io.LockFile;
import aoc.store.io.NotAnInput;
import aoc.store.io.TextFile;
import aoc.store.workspace.InputStore;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Gets inputs into the workspace for one command, and reports what goes wrong. After a failure that every day would
 * meet, such as a dead cookie, it asks the site for nothing more.
 */
public final class Downloads {
    /** What became of a day. */
    public enum Result {
        FETCHED,
        ALREADY_STORED,
        FAILED
    }

    private final Context context;
    private final SiteConnection site;
    private final List<String> untried = new ArrayList<>();
    private ExitCode exit = ExitCode.DONE;
    private boolean halted;

    public Downloads(Context context, SiteConnection site) {
        this.context = context;
        this.site = site;
    }

    public boolean hasCookie() {
        return site.hasCookie();
    }

    /** Makes sure that a day's input is stored; with {@code force}, by downloading it even if it is. */
    public Result fetch(Puzzle puzzle, boolean force) {
        try {
            if (!force && isStored(puzzle)) {
                return Result.ALREADY_STORED;
            }
            if (halted) {
                untried.add(Integer.toString(puzzle.day()));
                return Result.FAILED;
            }
            return download(puzzle, force);
        } catch (SiteException e) {
            context.error(e.getMessage());
            exit = exit.and(ExitCode.SITE);
            halted = e.isGeneral();
        } catch (FileException e) {
            context.err().line(e.getMessage());
            exit = exit.and(ExitCode.FILE);
        }
        return Result.FAILED;
    }

    /** Whether a failure has shown that more requests would be in vain. */
    public boolean isHalted() {
        return halted;
    }

    /** Names the days that were given up on, and gives the exit code for all that went wrong. */
    public ExitCode finish() {
        if (!untried.isEmpty()) {
            context.note("did not try to fetch day" + (untried.size() > 1 ? "s " : " ") + String.join(", ", untried)
                    + "; the same command goes on from here");
            untried.clear();
        }
        return exit;
    }

    private boolean isStored(Puzzle puzzle) {
        Path file = context.workspace().input(puzzle);
        if (!Files.exists(file)) {
            return false;
        }
        Optional<String> fault = NotAnInput.explain(TextFile.read(file, show(file)), puzzle);
        if (fault.isPresent()) {
            throw new FileException(show(file), fault.get());
        }
        return true;
    }

    private Result download(Puzzle puzzle, boolean force) {
        InputRequest request = new InputRequest(puzzle, context.environment().clock());
        Cookie cookie = site.requireCookie();
        SiteClient client = site.client();
        Path lock = context.environment().cacheFolder().resolve(puzzle.path() + ".lock");
        return LockFile.holding(lock, () -> context.note("waiting for another aoc that is fetching " + puzzle), () -> {
            if (!force && isStored(puzzle)) {
                return Result.ALREADY_STORED;
            }
            // Once an input cannot be written, downloading more would be in vain.
            halted = true;
            context.err().progress("fetching " + puzzle);
            new InputStore(context.workspace(), context.environment())
                    .store(puzzle, request.send(client, cookie))
                    .ifPresent(kept -> explainKept(puzzle, kept));
            halted = false;
            return Result.FETCHED;
        });
    }

    private void explainKept(Puzzle puzzle, Path kept) {
        context.note("the input of " + puzzle + " has changed; the old one is kept as " + show(kept));
    }

    private String show(Path path) {
        return context.environment().show(path);
    }
}
