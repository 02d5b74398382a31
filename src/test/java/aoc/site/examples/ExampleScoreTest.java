package aoc.site.examples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import aoc.Shared;
import aoc.cli.common.BundledReference;
import aoc.site.examples.CheckedExamples.Need;
import aoc.site.page.PuzzlePage;
import aoc.store.Part;
import aoc.store.Puzzle;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Scores the finder on real pages. A part is right if it is offered examples and all are among those listed. */
class ExampleScoreTest {
    /** Long enough that no result depends on the machine. */
    private static final Duration NO_HURRY = Duration.ofSeconds(30);

    /** These make tens of millions of moves on any example, which is too slow for this test. */
    private static final Set<String> SLOW = Set.of("2020-15/2", "2020-23/2");

    /** The parts, each named as {@code 2022-01/2}. */
    private record Score(List<String> right, List<String> wrong, List<String> missed) {
        Score() {
            this(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        }

        void add(String name, List<Example> offered, List<Example> listed) {
            if (!listed.containsAll(offered)) {
                wrong.add(name);
            } else if (!offered.isEmpty()) {
                right.add(name);
            } else if (!listed.isEmpty()) {
                missed.add(name);
            }
        }

        @Override
        public String toString() {
            return "%d right, %d false %s, %d with none %s"
                    .formatted(right.size(), wrong.size(), wrong, missed.size(), missed);
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void mostPartsAreRightAndFewAreFalseAndTheCheckLosesNone(boolean withRealInput) throws IOException {
        JsonNode pages =
                new ObjectMapper().readTree(Shared.path("site/examples.json").toFile());
        int parts = 0;
        int bundled = 0;
        Score plain = new Score();
        Score checked = new Score();
        for (Map.Entry<String, JsonNode> entry : pages.properties()) {
            String day = entry.getKey();
            PuzzlePage page = pageOf(day);
            Optional<String> input = withRealInput ? realInput(day) : Optional.empty();
            List<Example> found = Examples.find(page, input);
            for (Part part : Part.values()) {
                String name = day + "/" + part.number();
                List<Example> listed = of(part, listed(entry.getValue()));
                Optional<Reference> reference = referenceOf(day).filter(any -> !SLOW.contains(name));
                parts += listed.isEmpty() ? 0 : 1;
                bundled += listed.isEmpty() || reference.isEmpty() ? 0 : 1;
                plain.add(name, of(part, found), listed);
                List<Example> kept = reference
                        .map(judge -> ExampleCheck.of(page, input, part, judge, NO_HURRY)
                                .examples())
                        .orElse(of(part, found));
                checked.add(name, kept, listed);
                // A part stays right when it loses one of several examples, so the score alone would not show that.
                assertThat(found.stream().filter(listed::contains))
                        .as("true examples of %s", name)
                        .isSubsetOf(kept);
            }
        }
        System.out.printf(
                "real input %s, %d parts: %s%n  with %d of them checked: %s%n",
                withRealInput, parts, plain, bundled, checked);
        assertThat(parts).isEqualTo(143);
        assertThat(plain.right()).hasSizeGreaterThanOrEqualTo(135);
        assertThat(plain.wrong()).hasSizeLessThanOrEqualTo(1);
        assertThat(bundled).isEqualTo(parts - SLOW.size());
        assertThat(checked.right()).containsAll(plain.right());
        assertThat(checked.wrong()).isSubsetOf(plain.wrong());
    }

    /** The rules were made from these pages, so only with their wording gone is there much for the check to mend. */
    @Test
    void theCheckFindsTheExamplesOfPagesWhoseWordingTellsNothing() throws IOException {
        JsonNode pages =
                new ObjectMapper().readTree(Shared.path("site/examples.json").toFile());
        Score plain = new Score();
        Score checked = new Score();
        for (int number = 1; number <= 25; number++) {
            String day = "2022-%02d".formatted(number);
            Document html = Jsoup.parse(Shared.path("site/pages/" + day + ".html"));
            html.select("article :not(code, code *, pre, em)").stream()
                    .flatMap(element -> element.textNodes().stream())
                    .forEach(text -> text.text(text.text().replaceAll("[A-Za-z]", "x")));
            html.outputSettings().prettyPrint(false);
            PuzzlePage page = PuzzlePage.of(html.html().getBytes(UTF_8)).orElseThrow();
            Optional<String> input = realInput(day);
            List<Example> found = Examples.find(page, input);
            for (Part part : Part.values()) {
                String name = day + "/" + part.number();
                List<Example> listed = of(part, listed(pages.get(day)));
                Reference reference = referenceOf(day).orElseThrow();
                plain.add(name, of(part, found), listed);
                checked.add(
                        name,
                        ExampleCheck.of(page, input, part, reference, NO_HURRY).examples(),
                        listed);
            }
        }
        System.out.printf("2022 with no wording: %s%n  checked: %s%n", plain, checked);
        assertThat(checked.right()).containsAll(plain.right()).hasSizeGreaterThanOrEqualTo(47);
        assertThat(checked.wrong()).isEmpty();
    }

    @Test
    void theRowOfAnExampleIsFoundOnItsPage() throws IOException {
        Reference day = referenceOf("2022-15").orElseThrow();
        CheckedExamples checked = ExampleCheck.of(pageOf("2022-15"), Optional.empty(), Part.ONE, day, NO_HURRY);
        assertThat(checked.needs())
                .containsExactly(new Need(checked.examples().get(0), List.of("row"), Optional.of("10")));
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

    private static List<Example> listed(JsonNode examples) {
        List<Example> listed = new ArrayList<>();
        examples.forEach(example -> listed.add(new Example(
                Part.of(example.get("part").asInt()),
                example.get("input").asText(),
                example.get("answer").asText())));
        return listed;
    }

    private static PuzzlePage pageOf(String day) throws IOException {
        return PuzzlePage.of(Files.readAllBytes(Shared.path("site/pages/" + day + ".html")))
                .orElseThrow();
    }

    private static Optional<Reference> referenceOf(String day) {
        String[] date = day.split("-");
        return BundledReference.of(new Puzzle(Integer.parseInt(date[0]), Integer.parseInt(date[1])));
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
