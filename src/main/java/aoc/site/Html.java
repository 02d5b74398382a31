package aoc.site;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;

/** What all of the site's pages have in common. */
final class Html {
    private Html() {}

    static Document parse(byte[] body) {
        return Jsoup.parse(new String(body, UTF_8));
    }

    /** With no cookie or a dead one the site serves an ordinary page, which differs in offering to log in. */
    static boolean isLoggedOut(Document page) {
        return page.select("a").stream().anyMatch(link -> link.text().equals("[Log In]"));
    }
}
