package aoc.site.page;

import aoc.store.Answers;
import aoc.store.Part;
import java.util.List;
import java.util.Optional;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/** A day's page, as one account saw it at one time. */
public final class PuzzlePage {
    private final byte[] bytes;
    private final Document page;
    private final List<Element> articles;

    private PuzzlePage(byte[] bytes, Document page) {
        this.bytes = bytes.clone();
        this.page = page;
        this.articles = List.copyOf(page.select("article.day-desc"));
    }

    /** Nothing, if the bytes are not a puzzle's page. */
    public static Optional<PuzzlePage> of(byte[] html) {
        return Optional.of(new PuzzlePage(html, Html.parse(html))).filter(page -> !page.articles.isEmpty());
    }

    /** The page as it was served. */
    public byte[] bytes() {
        return bytes.clone();
    }

    /** One for each part that is open. They must not be changed. */
    List<Element> articles() {
        return articles;
    }

    public boolean shows(Part part) {
        return articles.size() >= part.number();
    }

    public boolean isLoggedOut() {
        return Html.isLoggedOut(page);
    }

    /** Whether the account has both of the day's stars. */
    public boolean isComplete() {
        return !isLoggedOut() && page.select("p.day-success").text().contains("Both parts of this puzzle are complete");
    }

    /** Whether this is a last day whose second star takes only a click. */
    public boolean offersFreeStar() {
        return page.selectFirst("form input[type=hidden][name=answer]") != null;
    }

    /** The answers that the account has won. */
    public Answers won() {
        Answers won = Answers.NONE;
        int part = 0;
        for (Element element : isLoggedOut() ? List.<Element>of() : page.select("article.day-desc, p:not(article p)")) {
            Element answer = element.selectFirst("code");
            if (articles.contains(element)) {
                part++;
            } else if ((part == 1 || part == 2)
                    && answer != null
                    && element.text().startsWith("Your puzzle answer was")) {
                won = won.with(Part.of(part), SiteText.line(answer.text()));
            }
        }
        return won;
    }
}
