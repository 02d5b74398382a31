package aoc.days;

import aoc.api.Input;
import aoc.store.Part;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A sample or a case, with the parameters and answers of its JSON file. */
record Sample(String name, Input input, Map<String, String> params, Map<Part, String> answers) {
    private static final ObjectMapper JSON = new ObjectMapper();

    /** Those of a folder, if it exists, but for what the tool itself puts there. */
    static List<Sample> allIn(Path folder) throws IOException {
        List<Sample> samples = new ArrayList<>();
        if (!Files.isDirectory(folder)) {
            return samples;
        }
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.sorted().toList()) {
                String name = file.getFileName().toString();
                if (name.endsWith(".txt") && !name.startsWith("site-") && !name.startsWith("why-")) {
                    samples.add(read(folder, name.substring(0, name.lastIndexOf('.'))));
                }
            }
        }
        samples.sort(Comparator.comparing(sample -> !sample.name().equals("example")));
        return samples;
    }

    static Map<String, String> paramsOf(JsonNode json) {
        Map<String, String> params = new HashMap<>();
        json.path("params")
                .properties()
                .forEach(param -> params.put(param.getKey(), param.getValue().asText()));
        return params;
    }

    private static Sample read(Path folder, String name) throws IOException {
        JsonNode json = JSON.readTree(folder.resolve(name + ".json").toFile());
        Map<String, String> params = paramsOf(json);
        Map<Part, String> answers = new EnumMap<>(Part.class);
        for (Part part : Part.values()) {
            if (json.has(part.key())) {
                answers.put(part, json.get(part.key()).asText());
            }
        }
        return new Sample(name, Input.of(Files.readString(folder.resolve(name + ".txt")), params), params, answers);
    }
}
