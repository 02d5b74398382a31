package aoc.cli.bench;

import aoc.cli.common.Context;
import aoc.cli.common.JsonReport;
import aoc.cli.common.UsageException;
import aoc.cli.term.Units;
import aoc.run.bench.Measurement;
import aoc.store.FileException;
import aoc.store.Puzzle;
import aoc.store.io.JsonFile;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Figures kept under a name. They hold no answer, and saving more adds to them. docs/benchmarks.md has the format. */
final class SavedBenchmark {
    private static final int FORMAT = 1;
    private static final String JAVA = Runtime.version().toString();

    private final Context context;
    private final Path file;
    private final ObjectNode saved;

    /** Reads the file if there is one, so that a fault in it is found before any time is spent. */
    SavedBenchmark(Context context, String name) {
        if (!name.matches("\\w[\\w.-]{0,99}")) {
            throw new UsageException(
                    "a benchmark's name is made of letters, digits, '_', '.' and '-', not '" + name + "'");
        }
        this.context = context;
        file = context.workspace().benchmarks().resolve(name + ".json");
        saved = new JsonFile(file, context.environment()).read();
        if (saved.path("format").asInt(FORMAT) > FORMAT) {
            throw new FileException(
                    context.show(file), "a later release of aoc wrote this; upgrade, or use another name");
        } else if (saved.has("results") && !saved.get("results").isArray()) {
            throw new FileException(context.show(file), "\"results\" must be a list");
        }
    }

    SavedBenchmark mustExist() {
        if (!Files.exists(file)) {
            String names = Stream.of(
                            Objects.requireNonNullElse(file.getParent().toFile().list(), new String[0]))
                    .filter(name -> name.endsWith(".json"))
                    .map(name -> name.replaceFirst("\\.json$", ""))
                    .sorted()
                    .collect(Collectors.joining(", "));
            throw new FileException(
                    context.show(file),
                    "no such benchmark; --save makes one" + (names.isEmpty() ? "" : ", and there are " + names));
        }
        return this;
    }

    /** By stage. There are none if this day was not saved with this input. */
    Map<Integer, Measurement> of(Puzzle puzzle, String fingerprint) {
        JsonNode result = find(saved, puzzle, fingerprint);
        if (!result.path("java").asText(JAVA).equals(JAVA)) {
            context.note(puzzle + " was saved on Java " + result.get("java").asText() + ", and this is " + JAVA);
        }
        Map<Integer, Measurement> stages = new HashMap<>();
        for (int i = 0; i < JsonReport.STAGE_KEYS.size(); i++) {
            JsonNode stage = result.path(JsonReport.STAGE_KEYS.get(i));
            if (!stage.isMissingNode()) {
                stages.put(
                        i,
                        new Measurement(
                                number(stage, "nanos"),
                                number(stage, "spreadNanos"),
                                number(stage, "lowNanos"),
                                number(stage, "highNanos"),
                                (int) number(stage, "samples"),
                                number(stage, "coldNanos"),
                                number(stage, "bytes"),
                                (int) number(stage, "jvms"),
                                stage.path("yardstickNanos").asLong(0)));
            }
        }
        return stages;
    }

    private long number(JsonNode stage, String key) {
        if (!stage.path(key).isIntegralNumber() || stage.get(key).asLong() < 0) {
            throw new FileException(context.show(file), "each stage needs a whole number \"" + key + "\"");
        }
        return stage.get(key).asLong();
    }

    /** The figures by their names in JSON. */
    static Map<String, Long> fields(Measurement time) {
        Map<String, Long> fields = new LinkedHashMap<>();
        fields.put("nanos", time.median());
        fields.put("spreadNanos", time.spread());
        fields.put("lowNanos", time.low());
        fields.put("highNanos", time.high());
        fields.put("samples", (long) time.samples());
        fields.put("coldNanos", time.cold());
        fields.put("bytes", time.bytes());
        fields.put("jvms", (long) time.jvms());
        fields.put("yardstickNanos", time.yardstick());
        return fields;
    }

    void save(List<BenchResult> results) {
        List<BenchResult> timed = results.stream()
                .filter(result -> result.measured().total().isPresent())
                .toList();
        if (timed.isEmpty()) {
            context.note("there are no figures to save");
            return;
        }
        new JsonFile(file, context.environment()).update(json -> {
            json.put("format", FORMAT);
            timed.forEach(result -> put(json, result));
        });
        context.note("saved " + Units.count(timed.size(), "result") + " in " + context.show(file));
    }

    private void put(ObjectNode json, BenchResult result) {
        Puzzle puzzle = result.outcome().source().puzzle();
        ObjectNode entry = find(json, puzzle, result.fingerprint()) instanceof ObjectNode present
                ? present
                : json.withArrayProperty("results").addObject();
        entry.put("year", puzzle.year()).put("day", puzzle.day()).put("fingerprint", result.fingerprint());
        entry.put("java", JAVA)
                .put("time", context.now().truncatedTo(ChronoUnit.SECONDS).toString());
        result.measured().times().forEach((stage, time) -> {
            String key = JsonReport.STAGE_KEYS.get(stage);
            ObjectNode figures = entry.get(key) instanceof ObjectNode present ? present : entry.putObject(key);
            fields(time).forEach(figures::put);
        });
    }

    private static JsonNode find(ObjectNode json, Puzzle puzzle, String fingerprint) {
        for (JsonNode result : json.path("results")) {
            if (result.path("year").asInt() == puzzle.year()
                    && result.path("day").asInt() == puzzle.day()
                    && result.path("fingerprint").asText().equals(fingerprint)) {
                return result;
            }
        }
        return json.missingNode();
    }
}
