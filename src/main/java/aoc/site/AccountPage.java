package aoc.site;

import aoc.site.http.Cookie;
import aoc.site.http.Reply;
import aoc.site.http.SiteClient;
import aoc.site.http.SiteException;
import aoc.site.page.Html;
import aoc.site.page.SiteText;
import java.util.Optional;
import org.jsoup.nodes.Document;

/** Gets a page that means nothing unless the user is logged in. */
final class AccountPage {
    private AccountPage() {}

    /** @throws SiteException unless the site served the page to a logged-in user */
    static Document get(SiteClient client, String path, Cookie cookie) {
        Reply reply = client.get(path, cookie);
        int status = reply.status();
        if (status / 100 == 3 || status == 400 || status == 401) {
            throw dead(cookie, "HTTP " + status);
        } else if (reply.isServerError()) {
            throw new SiteException("the site is down, or " + cookie + " is malformed (HTTP " + status
                    + "); try again later, and if it lasts, " + Cookie.HOW_TO_GET);
        } else if (status == 404) {
            throw new SiteException("the site has no page /" + path
                    + " (HTTP 404); check this computer's clock and AOC_BASE_URL, as " + cookie + " is not at fault");
        } else if (status != 200) {
            throw new SiteException("the site turned away the request with " + cookie + " (HTTP " + status
                    + "); wait some minutes, and make sure that you have set a contact");
        }
        Document page = Html.parse(reply.body());
        if (Html.isLoggedOut(page)) {
            throw dead(cookie, "the site offers to log in");
        } else if (page.selectFirst("div.user, [class*=calendar-day]") == null) {
            throw new SiteException("the answer is not a page of Advent of Code, so it tells nothing of " + cookie
                    + "; check that the network needs no sign-in, and try again");
        }
        return page;
    }

    private static SiteException dead(Cookie cookie, String sign) {
        return new SiteException(cookie + " has expired or is wrong (" + sign + "); " + Cookie.HOW_TO_GET);
    }

    /** The name in the page's header, without the badges and the count of stars after it. */
    static Optional<String> nameOn(Document page) {
        return Optional.ofNullable(page.selectFirst("div.user"))
                .map(user -> SiteText.line(user.ownText()))
                .filter(name -> !name.isEmpty());
    }
}
