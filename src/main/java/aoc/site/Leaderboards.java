package aoc.site;

import static java.nio.charset.StandardCharsets.UTF_8;

import aoc.store.AtomicFile;
import aoc.store.Environment;
import aoc.store.FileException;
import aoc.store.LockFile;
import aoc.store.TextFile;
import aoc.store.Workspace;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;

/**
 * Gets private leaderboards, each at most once in 15 minutes, as the site asks. A cached one is the time of its request
 * on one line, and then the site's JSON.
 */
public final class Leaderboards {
    public static final Duration KEPT_FOR = Duration.ofMinutes(15);

    private final Environment environment;
    private final Workspace workspace;
    private final Consumer<String> notes;

    /** A board as it was at one time. */
    public record Snapshot(Leaderboard board, Instant fetched) {}

    public Leaderboards(Environment environment, Workspace workspace, Consumer<String> notes) {
        this.environment = environment;
        this.workspace = workspace;
        this.notes = notes;
    }

    /** @throws SiteException if there is no fresh copy, and the site sends anything but a board */
    public Snapshot get(BoardAddress address, int year) {
        // People join a board in the weeks before its event, so only later years are refused.
        Instant now = environment.clock().instant();
        if (year > now.atOffset(ZoneOffset.UTC).getYear()) {
            StarCalendar.requireBegun(year, now);
        }
        UUID server =
                UUID.nameUUIDFromBytes(Server.of(environment).base().toString().getBytes(UTF_8));
        Path folder = environment.cacheFolder().resolve("leaderboards").resolve(server.toString());
        String name = year + "-" + address.id();
        Path file = folder.resolve(name);
        return LockFile.holding(
                folder.resolve(name + ".lock"),
                () -> notes.accept("waiting for another command that is getting this board"),
                () -> cached(file, year).filter(this::isFresh).orElseGet(() -> fetch(address, year, file)));
    }

    private static Optional<Snapshot> cached(Path file, int year) {
        try {
            String[] parts = TextFile.read(file, file.toString()).split("\n", 2);
            Instant fetched = Instant.parse(parts[0]);
            return LeaderboardJson.read(parts[parts.length - 1], year).map(board -> new Snapshot(board, fetched));
        } catch (FileException | DateTimeException missingOrDamaged) {
            return Optional.empty();
        }
    }

    /** A copy from the future is of unknown age, and would otherwise be shown until the clock caught up. */
    private boolean isFresh(Snapshot snapshot) {
        Instant now = environment.clock().instant();
        return !snapshot.fetched().isAfter(now) && snapshot.fetched().isAfter(now.minus(KEPT_FOR));
    }

    private Snapshot fetch(BoardAddress address, int year, Path file) {
        Optional<Cookie> cookie =
                address.hasKey() ? Optional.empty() : Optional.of(Cookie.require(environment, workspace));
        Reply reply = new SiteClient(environment, notes)
                .get(year + "/leaderboard/private/view/" + address.id() + ".json", address.query(), cookie);
        String text = TextFile.decode(reply.body());
        Leaderboard board = (reply.status() == 200 ? LeaderboardJson.read(text, year) : Optional.<Leaderboard>empty())
                .orElseThrow(() -> refusal(reply, text, "leaderboard " + address.id() + " of " + year, cookie));
        Instant now = environment.clock().instant();
        AtomicFile.replaceSecret(file, (now + "\n" + text).getBytes(UTF_8));
        return new Snapshot(board, now);
    }

    private static SiteException refusal(Reply reply, String text, String board, Optional<Cookie> cookie) {
        int code = reply.status();
        String status = " (HTTP " + code + ")";
        String cure = cookie.map(used ->
                        "check the number, that you have joined the board, and " + used + " with `aoc login --check`")
                .orElse("check the read-only link, or ask the board's owner for the current one");
        if (code == 200) {
            return new SiteException(
                    reply.html() || text.stripLeading().startsWith("<")
                            ? "the site sent a web page instead of " + board + "; " + cure
                            : "the answer for " + board + " is broken JSON, or not a board; try again in 15 minutes");
        } else if (code / 100 == 3 || code == 400 || code == 401 || code == 403) {
            return new SiteException("no access to " + board + status + "; " + cure);
        } else if (code == 404) {
            return new SiteException("the site has no " + board + status + "; check the number and the year");
        }
        return new SiteException("the site did not send " + board + status + "; try again in 15 minutes");
    }
}
