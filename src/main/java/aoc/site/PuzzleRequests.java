package aoc.site;

import aoc.site.http.Cookie;
import aoc.site.http.NotSentException;
import aoc.site.http.OneShotForm;
import aoc.site.http.Reply;
import aoc.site.http.SiteClient;
import aoc.site.http.SiteException;
import aoc.site.page.Html;
import aoc.site.page.PuzzlePage;
import aoc.site.page.SiteText;
import aoc.site.page.Verdict;
import aoc.store.Part;
import aoc.store.Puzzle;
import java.time.Clock;
import java.util.Map;
import java.util.Optional;

/** The requests about one day. There are none for a locked day, so the site is never polled. */
public final class PuzzleRequests {
    private static final int LONGEST_QUOTE = 1500;

    private final Puzzle puzzle;
    private final String path;

    /** @throws SiteException with the time of the unlock, if that is still to come */
    public PuzzleRequests(Puzzle puzzle, Clock clock) {
        Unlock.require(puzzle, clock);
        this.puzzle = puzzle;
        this.path = puzzle.year() + "/day/" + puzzle.day();
    }

    /** The page, which without a live cookie is a logged-out one. */
    public PuzzlePage page(SiteClient client, Optional<Cookie> cookie) {
        Reply reply = client.get(path, Map.of(), cookie);
        if (reply.status() == 404) {
            throw SiteException.ofOneDay(
                    "the site has no page for " + puzzle + " (HTTP 404); check the day, and this computer's clock");
        } else if (reply.status() != 200) {
            throw new SiteException(
                    "the site answered HTTP " + reply.status() + " for the page of " + puzzle + "; try again later");
        }
        return PuzzlePage.of(reply.body())
                .orElseThrow(() -> new SiteException(
                        "the page for " + puzzle + " holds no puzzle; check that the network needs no sign-in"));
    }

    /**
     * Sends an answer, once. Whatever goes wrong on the way is a verdict too.
     *
     * @param onLeaving runs after all waiting, just before the answer leaves; if it throws, nothing is sent
     */
    public Verdict answer(SiteClient client, Cookie cookie, Part part, String answer, Runnable onLeaving) {
        OneShotForm form = new OneShotForm(Map.of("level", "" + part.number(), "answer", answer), onLeaving);
        Reply reply;
        try {
            reply = client.post(path + "/answer", form, cookie);
        } catch (NotSentException e) {
            return new Verdict.Refused(e.getMessage() + "; check the network");
        } catch (SiteException e) {
            return form.wasWritten() ? new Verdict.Unknown(e.getMessage()) : new Verdict.Refused(e.getMessage());
        }
        int status = reply.status();
        if (status / 100 == 3 || status == 400 || status == 401) {
            return new Verdict.Refused(cookie + " has expired or is wrong (HTTP " + status + "); run `aoc login`");
        } else if (status / 100 == 4) {
            return new Verdict.Refused("the site turned the request away (HTTP " + status + "); try again later");
        }
        Verdict verdict = status == 200
                ? Verdict.read(reply.body(), cookie.toString())
                : new Verdict.Unknown("HTTP " + status + " "
                        + SiteText.line(Html.parse(reply.body()).text()));
        if (verdict instanceof Verdict.Unknown unknown) {
            return new Verdict.Unknown(quote(unknown.text(), cookie));
        }
        return verdict instanceof Verdict.Right right ? new Verdict.Right(quote(right.text(), cookie)) : verdict;
    }

    private static String quote(String text, Cookie cookie) {
        String safe = cookie.hideIn(text);
        return safe.length() > LONGEST_QUOTE ? safe.substring(0, LONGEST_QUOTE) + "..." : safe;
    }
}
