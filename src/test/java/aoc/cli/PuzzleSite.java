package aoc.cli;

import java.util.List;
import mockwebserver3.MockResponse;

/** A site with one small puzzle of this project's own, on every day. Its input is that of 2022 day 1. */
public final class PuzzleSite implements AutoCloseable {
    public static final String EXAMPLE = "10\n\n20\n25\n\n30\n";
    public static final String RIGHT = "That's the right answer! You are one star closer.";
    static final String WRONG = "That's not the right answer. Please wait one minute before trying again.";

    private static final String PART_1 = """
            <article class="day-desc"><h2>--- Day 1: Crates ---</h2>
            <p>Each crate lists its weights. For example, suppose the list is this:</p>
            <pre><code>%s</code></pre>
            <p>Stacked, they look like this:</p><pre><code>[#]
            [#]
            </code></pre>
            <p>In this example the heaviest crate weighs <code><em>45</em></code>.</p>
            <p><em>What does the heaviest crate weigh?</em></p></article>""".formatted(EXAMPLE);
    private static final String PART_2 = """
            <article class="day-desc"><h2 id="part2">--- Part Two ---</h2>
            <p>In the example above, the three heaviest weigh <code><em>85</em></code>.</p>
            <p><em>What do the three heaviest weigh?</em></p></article>""";

    public final MockSite mock;
    public volatile int stars;
    public volatile boolean loggedOut;
    public volatile String afterThePuzzle = "";
    public volatile MockResponse.Builder verdict = saying(WRONG);

    public PuzzleSite(Sandbox sandbox) {
        mock = new MockSite(sandbox);
        mock.answer = path -> {
            if (path.endsWith("/input")) {
                return MockSite.text(200, "1\n\n2\n\n3\n");
            }
            return path.endsWith("/answer") ? verdict : html(page());
        };
    }

    private String page() {
        if (loggedOut) {
            return "<a href=\"/auth/login\">[Log In]</a><main>" + PART_1 + "</main>";
        }
        String won = "<p>Your puzzle answer was <code>%d</code>.</p>";
        return "<main>" + PART_1 + (stars > 0 ? won.formatted(3) + PART_2 : "") + (stars > 1 ? won.formatted(6) : "")
                + afterThePuzzle + "</main>";
    }

    public static MockResponse.Builder saying(String verdict) {
        return html("<main><article><p>" + verdict + "</p></article></main>");
    }

    public static MockResponse.Builder html(String page) {
        return new MockResponse.Builder().addHeader("Content-Type", "text/html").body(page);
    }

    /** The bodies of the forms that were posted. */
    public List<String> forms() {
        return mock.requests.stream()
                .filter(request -> request.getMethod().equals("POST"))
                .map(request -> request.getBody().utf8())
                .toList();
    }

    @Override
    public void close() {
        mock.close();
    }
}
