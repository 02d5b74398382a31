package aoc.site.examples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import aoc.Shared;
import aoc.site.page.PuzzlePage;
import aoc.store.Part;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Scores the finder on real pages. A part is right if it is offered examples and all are among those listed. */
class ExampleScoreTest {
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void mostPartsAreRightAndFewAreFalse(boolean withRealInput) throws IOException {
        JsonNode pages =
                new ObjectMapper().readTree(Shared.path("site/examples.json").toFile());
        int parts = 0;
        int right = 0;
        List<String> wrong = new ArrayList<>();
        List<String> missed = new ArrayList<>();
        for (Map.Entry<String, JsonNode> entry : pages.properties()) {
            String day = entry.getKey();
            List<Example> listed = new ArrayList<>();
            entry.getValue()
                    .forEach(example -> listed.add(new Example(
                            Part.of(example.get("part").asInt()),
                            example.get("input").asText(),
                            example.get("answer").asText())));
            PuzzlePage page = PuzzlePage.of(Files.readAllBytes(Shared.path("site/pages/" + day + ".html")))
                    .orElseThrow();
            List<Example> found = Examples.find(page, withRealInput ? realInput(day) : Optional.empty());
            for (Part part : Part.values()) {
                List<Example> offered = of(part, found);
                boolean hasExample = !of(part, listed).isEmpty();
                parts += hasExample ? 1 : 0;
                if (!listed.containsAll(offered)) {
                    wrong.add(day + "/" + part.number());
                } else if (!offered.isEmpty()) {
                    right++;
                } else if (hasExample) {
                    missed.add(day + "/" + part.number());
                }
            }
        }
        System.out.printf(
                "real input %s: %d of %d parts right, %d false %s, %d with none %s%n",
                withRealInput, right, parts, wrong.size(), wrong, missed.size(), missed);
        assertThat(parts).isEqualTo(143);
        assertThat(right).isGreaterThanOrEqualTo(135);
        assertThat(wrong).hasSizeLessThanOrEqualTo(1);
    }

    @Test
    void partOneIsTheSameBeforePartTwoOpens() throws IOException {
        try (Stream<Path> files = Files.list(Shared.path("site/pages"))) {
            for (Path file : files.toList()) {
                String html = Files.readString(file);
                PuzzlePage whole = PuzzlePage.of(html.getBytes(UTF_8)).orElseThrow();
                PuzzlePage half = PuzzlePage.of(
                                html.substring(0, html.indexOf("</article>")).getBytes(UTF_8))
                        .orElseThrow();
                assertThat(Examples.find(half, Optional.empty()))
                        .as("%s", file)
                        .isEqualTo(of(Part.ONE, Examples.find(whole, Optional.empty())));
                List<String> blocks = Examples.blocks(half);
                assertThat(Examples.blocks(whole).subList(0, blocks.size())).isEqualTo(blocks);
            }
        }
    }

    private static List<Example> of(Part part, List<Example> examples) {
        return examples.stream().filter(example -> example.part() == part).toList();
    }

    private static Optional<String> realInput(String day) throws IOException {
        Path folder = Shared.path("cases/real").resolve(day.replace("-", "/day"));
        if (!Files.isDirectory(folder)) {
            return Optional.empty();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return Optional.of(
                    Files.readString(files.filter(file -> file.toString().endsWith(".txt"))
                            .sorted()
                            .findFirst()
                            .orElseThrow()));
        }
    }
}
