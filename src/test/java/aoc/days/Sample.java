package aoc.days;

import aoc.api.Input;
import aoc.store.Part;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;

/** One of a bundled day's samples, with the parameters and answers of its JSON file. */
record Sample(String name, Input input, Map<String, String> params, Map<Part, String> answers) {
    private static final ObjectMapper JSON = new ObjectMapper();

    static Sample read(Path folder, String name) throws IOException {
        JsonNode json = JSON.readTree(folder.resolve(name + ".json").toFile());
        Map<String, String> params = new HashMap<>();
        json.path("params")
                .properties()
                .forEach(param -> params.put(param.getKey(), param.getValue().asText()));
        Map<Part, String> answers = new EnumMap<>(Part.class);
        for (Part part : Part.values()) {
            if (json.has(part.key())) {
                answers.put(part, json.get(part.key()).asText());
            }
        }
        return new Sample(name, Input.of(Files.readString(folder.resolve(name + ".txt")), params), params, answers);
    }
}
