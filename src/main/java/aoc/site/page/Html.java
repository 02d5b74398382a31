package aoc.site.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;

/** What all of the site's pages have in common. */
public final class Html {
    private Html() {}

    public static Document parse(byte[] body) {
        return Jsoup.parse(new String(body, UTF_8));
    }

    /** With no cookie or a dead one the site serves an ordinary page, which differs in offering to log in. */
    public static boolean isLoggedOut(Document page) {
        return page.select("a").stream().anyMatch(link -> link.text().equals("[Log In]"));
    }
}
