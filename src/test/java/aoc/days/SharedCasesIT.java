package aoc.days;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import aoc.Shared;
import aoc.api.Input;
import aoc.store.Part;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * The bundled days on real inputs and on the pages' examples. It takes {@code -Ddays} as {@link EveryDayTest} does, and
 * runs with the integration tests because their JVM has the optimising compiler.
 */
class SharedCasesIT {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final Set<Integer> YEARS_WITH_PAGES = Set.of(2020, 2021);
    private static final Path SETTINGS = Path.of("src/test/resources/page-examples");

    @TestFactory
    Stream<DynamicTest> givesTheAnswersOfEveryCase() throws IOException {
        Path cases = Shared.path("cases/other-years");
        List<DynamicTest> tests = new ArrayList<>();
        for (BundledDay day : BundledDay.chosen()) {
            for (String kind : List.of("bench", "real", "examples")) {
                for (Sample sample :
                        Sample.allIn(cases.resolve(kind).resolve(day.puzzle().path()))) {
                    String name = day.id() + " " + kind + "/" + sample.name();
                    tests.add(DynamicTest.dynamicTest(name, () -> check(name, day, sample.input(), sample.answers())));
                }
            }
        }
        return tests.stream();
    }

    @TestFactory
    Stream<DynamicTest> givesTheAnswersOfThePagesExamples() throws IOException {
        JsonNode pages = JSON.readTree(Shared.path("site/examples.json").toFile());
        List<DynamicTest> tests = new ArrayList<>();
        for (BundledDay day : BundledDay.chosen()) {
            if (YEARS_WITH_PAGES.contains(day.puzzle().year())) {
                JsonNode triples = pages.required(day.id().replace('/', '-'));
                Path file = SETTINGS.resolve(day.puzzle().path() + ".json");
                JsonNode settings = Files.exists(file) ? JSON.readTree(file.toFile()) : MissingNode.getInstance();
                for (int index = 0; index < triples.size(); index++) {
                    tests.add(example(day, index, triples.get(index), settings));
                }
            }
        }
        return tests.stream();
    }

    private static DynamicTest example(BundledDay day, int index, JsonNode triple, JsonNode settings) {
        JsonNode own = settings.path(Integer.toString(index));
        Map<String, String> params = Sample.paramsOf(settings);
        params.putAll(Sample.paramsOf(own));
        Input input = Input.of(triple.get("input").asText(), params);
        Part part = triple.get("part").asInt() == 1 ? Part.ONE : Part.TWO;
        String name = day.id() + " example " + index;
        return DynamicTest.dynamicTest(name, () -> {
            assumeFalse(own.has("skip"), own.path("skip").asText());
            check(name, day, input, Map.of(part, triple.get("answer").asText()));
        });
    }

    private static void check(String name, BundledDay day, Input input, Map<Part, String> answers)
            throws InterruptedException {
        assertThat(answers).as("the answers of %s", name).isNotEmpty();
        HangGuard.run(guard -> answers.forEach((part, expected) -> {
            guard.doing(name + ", " + part);
            assertThat(day.answer(part, input)).isEqualTo(expected);
        }));
    }
}
