package aoc.cli.site;

import static org.assertj.core.api.Assertions.assertThat;

import aoc.cli.PuzzleSite;
import aoc.cli.Sandbox;
import aoc.cli.term.Keyboard;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import mockwebserver3.MockResponse;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PagingTest {
    private final List<String> paged = new ArrayList<>();
    private boolean pagerWorks = true;
    private Sandbox aoc;
    private PuzzleSite site;

    @BeforeEach
    void openLowTerminal(@TempDir Path folder) {
        aoc = new Sandbox(folder);
        site = new PuzzleSite(aoc);
        aoc.terminal = true;
        aoc.variables.putAll(Map.of("COLUMNS", "80", "LINES", "2"));
        aoc.keyboard = new Keyboard() {
            @Override
            public Optional<String> readSecret(Runnable prompt) {
                return Optional.empty();
            }

            @Override
            public boolean page(String text) {
                return pagerWorks && paged.add(text);
            }
        };
    }

    @AfterEach
    void stop() {
        site.close();
    }

    @Test
    void textTallerThanTheScreenGoesOnlyToThePager() {
        assertThat(aoc.run("read", "1").out()).doesNotContain("Day 1");
        assertThat(paged).singleElement().asString().contains("Day 1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"pipe", "tall screen", "no pager"})
    void otherwiseItIsPrinted(String why) {
        aoc.terminal = !why.equals("pipe");
        aoc.variables.put("LINES", why.equals("tall screen") ? "200" : "2");
        pagerWorks = !why.equals("no pager");
        assertThat(aoc.run("read", "1").out()).contains("Day 1");
        assertThat(paged).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void theVerdictComesAfterPartTwo(boolean hasPager) {
        pagerWorks = hasPager;
        site.verdict = PuzzleSite.saying(PuzzleSite.RIGHT);
        Function<String, MockResponse.Builder> usual = site.mock.answer;
        site.mock.answer = path -> {
            site.stars = path.endsWith("/answer") ? 1 : site.stars;
            return usual.apply(path);
        };
        List<String> lines =
                aoc.run("submit", "1", "--answer", "4711").out().lines().toList();
        assertThat(String.join("\n", hasPager ? paged : lines)).contains("Part Two");
        assertThat(lines).last().asString().contains("★ 4711 is right for");
    }
}
