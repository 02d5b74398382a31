package aoc.site;

import static java.nio.charset.StandardCharsets.UTF_8;

import aoc.site.http.Cookie;
import aoc.site.http.NotSentException;
import aoc.site.http.Reply;
import aoc.site.http.Server;
import aoc.site.http.SiteClient;
import aoc.site.http.SiteException;
import aoc.site.page.Leaderboard;
import aoc.site.page.LeaderboardJson;
import aoc.store.FileException;
import aoc.store.io.AtomicFile;
import aoc.store.io.Environment;
import aoc.store.io.LockFile;
import aoc.store.io.TextFile;
import aoc.store.workspace.Workspace;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Optional;
import java.util.OptionalInt;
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

    private boolean isFresh(Snapshot snapshot) {
        return isRecent(snapshot.fetched());
    }

    /** A time in the future tells nothing, and would otherwise hold until the clock caught up. */
    private boolean isRecent(Instant time) {
        Instant now = environment.clock().instant();
        return !time.isAfter(now) && time.isAfter(now.minus(KEPT_FOR));
    }

    private Snapshot fetch(BoardAddress address, int year, Path file) {
        Optional<Cookie> cookie =
                address.hasKey() ? Optional.empty() : Optional.of(Cookie.require(environment, workspace));
        int credential = cookie.map(Cookie::mark).orElse(address.query().hashCode());
        Path failures = file.resolveSibling(file.getFileName() + ".failed");
        Instant now = environment.clock().instant();
        Optional<FailedRequest> last = FailedRequest.read(failures)
                .filter(failure -> isRecent(failure.time()) && failure.appliesTo(credential));
        if (last.isPresent()) {
            throw new SiteException("the site is asked for a board once in 15 minutes, so not again for "
                    + Unlock.roughly(Duration.between(now, last.get().time().plus(KEPT_FOR))) + ". The last time, "
                    + last.get().reason());
        }
        SiteClient client = new SiteClient(environment, notes);
        // This comes first, so that a request counts even if the command is stopped while it waits for the reply.
        new FailedRequest(now, OptionalInt.empty(), "no complete answer came").write(failures);
        Reply reply;
        try {
            reply = client.getOnce(
                    year + "/leaderboard/private/view/" + address.id() + ".json", address.query(), cookie);
        } catch (NotSentException e) {
            FailedRequest.forget(failures);
            throw new SiteException(e.getMessage() + "; check the network and try again");
        }
        String text = TextFile.decode(reply.body());
        Optional<Leaderboard> board = reply.status() == 200 ? LeaderboardJson.read(text, year) : Optional.empty();
        if (board.isEmpty()) {
            SiteException refusal = refusal(reply, text, "leaderboard " + address.id() + " of " + year, cookie);
            new FailedRequest(
                            now,
                            deniesAccess(reply) ? OptionalInt.of(credential) : OptionalInt.empty(),
                            refusal.getMessage())
                    .write(failures);
            throw refusal;
        }
        AtomicFile.replaceSecret(file, (now + "\n" + text).getBytes(UTF_8));
        FailedRequest.forget(failures);
        return new Snapshot(board.get(), now);
    }

    private static boolean deniesAccess(Reply reply) {
        int code = reply.status();
        return code / 100 == 3 || code == 400 || code == 401 || code == 403;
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
        } else if (deniesAccess(reply)) {
            return new SiteException("no access to " + board + status + "; " + cure);
        } else if (code == 404) {
            return new SiteException("the site has no " + board + status + "; check the number and the year");
        }
        return new SiteException("the site did not send " + board + status + "; try again in 15 minutes");
    }
}
