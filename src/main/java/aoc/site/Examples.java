package aoc.site;

import aoc.store.Part;
import java.util.List;
import java.util.Optional;

/** Finds the worked examples on a puzzle's page. */
public final class Examples {
    private Examples() {}

    public static List<Example> find(PuzzlePage page, Optional<String> realInput) {
        var first = page.articles().get(0);
        var values = first.select("code > em, em > code");
        return first.selectFirst("pre") == null || values.isEmpty()
                ? List.of()
                : List.of(new Example(
                        Part.ONE,
                        blocks(page).get(0),
                        SiteText.line(values.last().text())));
    }

    public static List<String> blocks(PuzzlePage page) {
        return page.articles().stream()
                .flatMap(article -> article.select("pre").stream())
                .map(pre -> SiteText.block(pre.wholeText()).stripTrailing() + "\n")
                .toList();
    }
}
