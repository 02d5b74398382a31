package aoc.run.bench;

import aoc.store.FileException;
import aoc.store.Puzzle;
import aoc.store.io.Environment;
import aoc.store.io.JsonFile;
import aoc.store.workspace.Workspace;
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
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Figures kept under a name. They hold no answer, and saving more adds to them. docs/benchmarks.md has the format. */
public final class SavedBenchmark {
    private static final int FORMAT = 1;
    private static final List<String> STAGE_KEYS = List.of("parse", "part1", "part2", "program");

    /** The version of Java that figures are saved with. */
    public static final String JAVA = Runtime.version().toString();

    private final Environment environment;
    private final Path file;
    private final ObjectNode saved;

    /**
     * Reads the file if there is one, so that a fault in it is found before any time is spent.
     *
     * @throws IllegalArgumentException unless {@link #isName}
     */
    public SavedBenchmark(Workspace workspace, Environment environment, String name) {
        if (!isName(name)) {
            throw new IllegalArgumentException("not a benchmark's name: " + name);
        }
        this.environment = environment;
        file = workspace.benchmarks().resolve(name + ".json");
        saved = new JsonFile(file, environment).read();
        if (saved.path("format").asInt(FORMAT) > FORMAT) {
            throw new FileException(
                    environment.show(file), "a later release of aoc wrote this; upgrade, or use another name");
        } else if (saved.has("results") && !saved.get("results").isArray()) {
            throw new FileException(environment.show(file), "\"results\" must be a list");
        }
    }

    /** Whether figures may be kept under this name, which becomes a file's. */
    public static boolean isName(String name) {
        return name.matches("\\w[\\w.-]{0,99}");
    }

    public Path file() {
        return file;
    }

    /** @throws FileException if nothing has been saved under this name; it lists the names that have been used */
    public SavedBenchmark mustExist() {
        if (!Files.exists(file)) {
            String names = Stream.of(
                            Objects.requireNonNullElse(file.getParent().toFile().list(), new String[0]))
                    .filter(name -> name.endsWith(".json"))
                    .map(name -> name.replaceFirst("\\.json$", ""))
                    .sorted()
                    .collect(Collectors.joining(", "));
            throw new FileException(
                    environment.show(file),
                    "no such benchmark; --save makes one" + (names.isEmpty() ? "" : ", and there are " + names));
        }
        return this;
    }

    /** By stage. There are none if this day was not saved with this input. */
    public Map<Integer, Measurement> of(Puzzle puzzle, String fingerprint) {
        JsonNode result = find(saved, puzzle, fingerprint);
        Map<Integer, Measurement> stages = new HashMap<>();
        for (int i = 0; i < STAGE_KEYS.size(); i++) {
            JsonNode stage = result.path(STAGE_KEYS.get(i));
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

    /** The version of Java that a day was saved on, if that is not {@link #JAVA}. */
    public Optional<String> otherJava(Puzzle puzzle, String fingerprint) {
        String version = find(saved, puzzle, fingerprint).path("java").asText(JAVA);
        return version.equals(JAVA) ? Optional.empty() : Optional.of(version);
    }

    private long number(JsonNode stage, String key) {
        if (!stage.path(key).isIntegralNumber() || stage.get(key).asLong() < 0) {
            throw new FileException(environment.show(file), "each stage needs a whole number \"" + key + "\"");
        }
        return stage.get(key).asLong();
    }

    /** The figures by their names in JSON. */
    public static Map<String, Long> fields(Measurement time) {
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

    /** Adds the results that have a total, and tells how many those were. With none, nothing is written. */
    public int save(List<BenchResult> results) {
        List<BenchResult> timed = results.stream()
                .filter(result -> result.timings().total().isPresent())
                .toList();
        if (timed.isEmpty()) {
            return 0;
        }
        new JsonFile(file, environment).update(json -> {
            json.put("format", FORMAT);
            timed.forEach(result -> put(json, result));
        });
        return timed.size();
    }

    private void put(ObjectNode json, BenchResult result) {
        Puzzle puzzle = result.outcome().source().puzzle();
        ObjectNode entry = find(json, puzzle, result.fingerprint()) instanceof ObjectNode present
                ? present
                : json.withArrayProperty("results").addObject();
        entry.put("year", puzzle.year()).put("day", puzzle.day()).put("fingerprint", result.fingerprint());
        entry.put("java", JAVA)
                .put(
                        "time",
                        environment
                                .clock()
                                .instant()
                                .truncatedTo(ChronoUnit.SECONDS)
                                .toString());
        result.timings().times().forEach((stage, time) -> {
            String key = STAGE_KEYS.get(stage);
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
