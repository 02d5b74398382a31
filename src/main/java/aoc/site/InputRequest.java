package aoc.site;

import aoc.site.http.Cookie;
import aoc.site.http.Reply;
import aoc.site.http.SiteClient;
import aoc.site.http.SiteException;
import aoc.store.Puzzle;
import aoc.store.io.NotAnInput;
import aoc.store.io.TextFile;
import java.time.Clock;
import java.util.Optional;

/** The request for an input. There is none for a locked day, so the site is never polled. */
public final class InputRequest {
    private final Puzzle puzzle;

    /** @throws SiteException with the time of the unlock, if that is still to come */
    public InputRequest(Puzzle puzzle, Clock clock) {
        Unlock.require(puzzle, clock);
        this.puzzle = puzzle;
    }

    /**
     * The input, byte for byte.
     *
     * @throws SiteException if the site sent anything else
     */
    public byte[] send(SiteClient client, Cookie cookie) {
        Reply reply = client.get(puzzle.year() + "/day/" + puzzle.day() + "/input", cookie);
        if (reply.status() != 200) {
            throw refusal(reply, cookie);
        }
        Optional<String> instead = reply.html()
                ? Optional.of("a web page, not an input")
                : NotAnInput.describe(TextFile.decode(reply.body()));
        if (instead.isPresent()) {
            throw new SiteException("the answer for " + puzzle + " is " + instead.get() + "; check that " + cookie
                    + " is current and that the network needs no sign-in");
        }
        return reply.body();
    }

    private SiteException refusal(Reply reply, Cookie cookie) {
        String status = " (HTTP " + reply.status() + ")";
        if (reply.isServerError()) {
            return new SiteException("the site is down, or " + cookie + " is malformed" + status
                    + "; try again later, and if it lasts, " + Cookie.HOW_TO_GET);
        } else if (reply.status() / 100 == 3) {
            return new SiteException("the site answered with a redirect" + status + ", so " + cookie
                    + " has probably expired; " + Cookie.HOW_TO_GET);
        }
        return switch (reply.status()) {
            case 400, 401 -> new SiteException(cookie + " has expired or is wrong" + status + "; " + Cookie.HOW_TO_GET);
            case 403, 429 ->
                new SiteException("the site turned away the request with " + cookie + status
                        + "; wait some minutes, and make sure that AOC_CONTACT is set");
            case 404 ->
                SiteException.ofOneDay(
                        TextFile.decode(reply.body()).contains("before it unlocks")
                                ? "the site says that " + puzzle + " has not unlocked" + status
                                        + "; check this computer's clock, as " + cookie + " is not at fault"
                                : "the site has no " + puzzle + status + "; check the year and the day, as " + cookie
                                        + " is not at fault");
            default ->
                new SiteException("the site gave an unknown answer" + status + " to the request with " + cookie
                        + "; try again later");
        };
    }
}
