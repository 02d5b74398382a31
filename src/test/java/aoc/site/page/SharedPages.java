package aoc.site.page;

import static java.nio.charset.StandardCharsets.UTF_8;

/** Small pages for tests. */
public final class SharedPages {
    private SharedPages() {}

    /** A page with the given HTML as its parts. */
    public static PuzzlePage of(String... parts) {
        StringBuilder html = new StringBuilder("<title>Day 7 - Advent of Code 2019</title>");
        for (String part : parts) {
            html.append("<article class=\"day-desc\">").append(part).append("</article>");
        }
        return PuzzlePage.of(html.toString().getBytes(UTF_8)).orElseThrow();
    }
}
