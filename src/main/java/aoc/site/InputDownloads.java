package aoc.site;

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
import java.util.Optional;

/**
 * Gets inputs into the workspace for one command. After a failure that every day would meet, such as a dead cookie, it
 * asks the site for nothing more.
 */
public final class InputDownloads {
    private final SiteConnection connection;
    private boolean halted;

    public InputDownloads(SiteConnection connection) {
        this.connection = connection;
    }

    /** Makes sure that a day's input is stored; with {@code force}, by downloading it even if it is. */
    public Download fetch(Puzzle puzzle, boolean force) {
        try {
            if (!force && isStored(puzzle)) {
                return new Download.AlreadyStored();
            }
            return halted ? new Download.NotTried() : download(puzzle, force);
        } catch (SiteException e) {
            halted = e.isGeneral();
            return new Download.SiteFailed(e.getMessage());
        } catch (FileException e) {
            return new Download.FileFailed(e.getMessage());
        }
    }

    /** Whether a failure has shown that more requests would be in vain. */
    public boolean isHalted() {
        return halted;
    }

    private boolean isStored(Puzzle puzzle) {
        Path file = connection.workspace().input(puzzle);
        String name = connection.environment().show(file);
        if (!Files.exists(file)) {
            return false;
        }
        Optional<String> fault = NotAnInput.explain(TextFile.read(file, name), puzzle);
        if (fault.isPresent()) {
            throw new FileException(name, fault.get());
        }
        return true;
    }

    private Download download(Puzzle puzzle, boolean force) {
        InputRequest request = new InputRequest(puzzle, connection.environment().clock());
        Cookie cookie = connection.requireCookie();
        SiteClient client = connection.client();
        Path lock = connection.environment().cacheFolder().resolve(puzzle.path() + ".lock");
        return LockFile.holding(
                lock, () -> connection.listener().note("waiting for another aoc that is fetching " + puzzle), () -> {
                    if (!force && isStored(puzzle)) {
                        return new Download.AlreadyStored();
                    }
                    // Once an input cannot be written, downloading more would be in vain.
                    halted = true;
                    connection.listener().requestStarted("fetching " + puzzle);
                    Optional<Path> kept = new InputStore(connection.workspace(), connection.environment())
                            .store(puzzle, request.send(client, cookie));
                    halted = false;
                    return new Download.Fetched(kept);
                });
    }
}
