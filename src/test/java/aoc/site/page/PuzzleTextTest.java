package aoc.site.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import aoc.Shared;
import aoc.cli.term.PuzzleColours;
import aoc.site.examples.Examples;
import aoc.store.Part;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PuzzleTextTest {
    private static final Optional<Painter> COLOUR = Optional.of(PuzzleColours::paint);
    private static final Optional<Painter> NO_COLOUR = Optional.empty();
    private static final PuzzlePage OWLS = SharedPages.of("""
            <h2>--- Day 7: Owls ---</h2><p>Count the <em>barn owls</em> in
            <code>tree</code>, as <a href="5">before</a>:</p>
            <ul><li>One that sits very still<ul><li>and sleeps all day long</li></ul></li><li>Two</li></ul>
            <pre><code>a line that is much too <em>long</em>
              b
            </code></pre><p>So <code>1 + 1 = <em>2</em></code>, or <code><em>2</em></code>.</p>""");

    @Test
    void markdownKeepsTheStructure() {
        assertThat(PuzzleText.markdown(OWLS)).isEqualTo("""
                ## Day 7: Owls

                Count the *barn owls* in `tree`, as [before](https://adventofcode.com/2019/day/5):

                - One that sits very still
                  - and sleeps all day long
                - Two

                ```
                a line that is much too long
                  b
                ```

                So `1 + 1 = `*`2`*, or *`2`*.
                """);
    }

    @Test
    void proseIsWrappedAndBlocksAreNot() {
        assertThat(PuzzleText.forTerminal(OWLS, 22, NO_COLOUR)).isEqualTo("""
                --- Day 7: Owls ---

                Count the *barn owls*
                in `tree`, as before:

                - One that sits very
                  still
                  - and sleeps all day
                    long
                - Two

                a line that is much too long
                  b

                So `1 + 1 = *2*`, or
                *`2`*.
                """);
    }

    @Test
    void colourTakesNoRoomAndEndsWithItsLine() {
        PuzzlePage page = SharedPages.of("<p><em>aa bb cc</em> <code>dd</code></p><pre>x<em>y\nz</em></pre>");
        assertThat(PuzzleText.forTerminal(page, 5, COLOUR).replace("\033", "^"))
                .isEqualTo("^[1maa bb^[0m\n^[1mcc^[0m ^[36mdd^[0m\n\n^[36mx^[0m^[1;33my^[0m\n^[1;33mz^[0m\n");
    }

    @Test
    void aWordWiderThanALineIsBrokenBetweenCharacters() {
        assertThat(PuzzleText.forTerminal(SharedPages.of("abcdef \uD83E\uDD89\uD83E\uDD89\uD83E\uDD89"), 4, NO_COLOUR))
                .isEqualTo("abcd\nef\n\uD83E\uDD89\uD83E\uDD89\n\uD83E\uDD89\n");
        assertThat(PuzzleText.forTerminal(SharedPages.of("<ul><li>ab</ul>"), 0, NO_COLOUR))
                .isEqualTo("a\nb\n");
    }

    @Test
    void markdownSyntaxInThePageStaysText() {
        assertThat(markdown("<p>1. a*b_[c] &lt;d&gt; #e &amp;lt;<br>- f</p>"))
                .isEqualTo("1\\. a\\*b\\_\\[c\\] \\<d\\> \\#e \\&lt;\\\n\\- f\n");
        assertThat(markdown("<code>`a</code>")).isEqualTo("`` `a ``\n");
        assertThat(markdown("<pre>```\nx</pre>")).isEqualTo("````\n```\nx\n````\n");
        assertThat(markdown("<em>a </em>b <em><code>4</code></em>th")).isEqualTo("*a* b <em>`4`</em>th\n");
        assertThat(markdown("Look!<a href='/a (b)'>c</a> <a href='javascript:x'>d</a>!"))
                .isEqualTo("Look\\![c](https://adventofcode.com/a%20%28b%29) d!\n");
    }

    @Test
    void aBlockInAListIsIndentedOnlyInMarkdown() {
        PuzzlePage page = SharedPages.of("<ol><li>a<pre>x\ny</pre></li><li>b</li></ol>");
        assertThat(PuzzleText.markdown(page)).isEqualTo("1. a\n\n   ```\n   x\n   y\n   ```\n\n2. b\n");
        assertThat(PuzzleText.forTerminal(page, 80, NO_COLOUR)).isEqualTo("1. a\n\nx\ny\n\n2. b\n");
    }

    @Test
    void aSolvedPartEndsWithItsAnswer() {
        String html = "<article class=day-desc>One</article><p>Your puzzle answer was <code>42</code>.</p>"
                + "<article class=day-desc>Two</article>";
        PuzzlePage page = PuzzlePage.of(html.getBytes(UTF_8)).orElseThrow();
        assertThat(PuzzleText.markdown(page)).isEqualTo("One\n\nYour puzzle answer was `42`.\n\nTwo\n");
        assertThat(PuzzleText.markdown(page, Part.TWO)).isEqualTo("Two\n");
        assertThat(PuzzleText.forTerminal(page, 80, NO_COLOUR, Part.ONE))
                .isEqualTo("One\n\nYour puzzle answer was `42`.\n");
        assertThat(PuzzleText.markdown(OWLS, Part.TWO)).isEmpty();
    }

    @Test
    void noControlCharacterGetsThrough() {
        String bad = "a\033&#27;\u009b\u202e\t\007b";
        PuzzlePage page =
                SharedPages.of("<h2>%s</h2><a href='/%<s'>%<s</a><code>%<s</code><pre>%<s</pre>".formatted(bad));
        assertThat(PuzzleText.markdown(page) + PuzzleText.forTerminal(page, 80, NO_COLOUR))
                .matches("[ -~\n]+")
                .contains("a b");
    }

    @ParameterizedTest
    @ValueSource(strings = {"<ul><li>owl ", "<span><em>owl ", "<div>owl ", "<code>owl</code> ", "owl"})
    void deepOrHugeHtmlIsRead(String piece) {
        PuzzlePage page = SharedPages.of(piece.repeat(20_000));
        for (String text : List.of(PuzzleText.markdown(page), PuzzleText.forTerminal(page, 80, NO_COLOUR))) {
            assertThat(letters(text)).isEqualTo("owl".repeat(20_000));
        }
        assertThat(Examples.find(page, Optional.empty())).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"site/pages", "site/pages-partial"})
    void realPagesLoseNothingAndFit(String folder) throws IOException {
        try (Stream<Path> files = Files.list(Shared.path(folder))) {
            for (Path file : files.toList()) {
                PuzzlePage page = PuzzlePage.of(Files.readAllBytes(file)).orElseThrow();
                List<String> blocks = Examples.blocks(page);
                List<String> blockLines = blocks.stream().flatMap(String::lines).toList();
                String plain = PuzzleText.forTerminal(page, 40, NO_COLOUR);
                String coloured = PuzzleText.forTerminal(page, 40, COLOUR).replaceAll("\033\\[[\\d;]+m", "");
                String markdown = PuzzleText.markdown(page).replaceAll("]\\(http[^)]*\\)|</?em>", "");
                for (String text : List.of(plain, coloured, markdown)) {
                    page.articles()
                            .forEach(article ->
                                    assertThat(letters(text)).as("%s", file).contains(letters(article.text())));
                }
                for (String text : List.of(plain, coloured)) {
                    assertThat(text.lines())
                            .as("%s", file)
                            .allMatch(line -> line.length() <= 40 || blockLines.contains(line));
                    assertThat(blocks).as("%s", file).allMatch(text::contains);
                }
            }
        }
    }

    private static String markdown(String html) {
        return PuzzleText.markdown(SharedPages.of(html));
    }

    private static String letters(String text) {
        return text.replaceAll("[^\\p{L}\\d]", "");
    }
}
