package aoc.why;

import aoc.store.Part;
import aoc.store.Puzzle;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A case on disk whose answer to one part is known. */
record KnownCase(Path file, String answer, Map<String, String> params) {
    private static final ObjectMapper JSON = new ObjectMapper();

    /** The cases under each root's {@code YYYY/dayDD} that have an answer to the part, by root and then by name. */
    static List<KnownCase> under(Puzzle puzzle, Part part, Path... roots) throws IOException {
        List<KnownCase> cases = new ArrayList<>();
        for (Path root : roots) {
            for (Path file : inputsIn(root.resolve(puzzle.path()))) {
                JsonNode notes = JSON.readTree(notesOf(file).toFile());
                if (notes.hasNonNull(part.key())) {
                    Map<String, String> params = new HashMap<>();
                    notes.path("params")
                            .properties()
                            .forEach(param ->
                                    params.put(param.getKey(), param.getValue().asText()));
                    cases.add(new KnownCase(file, notes.get(part.key()).asText(), params));
                }
            }
        }
        return cases;
    }

    static Path notesOf(Path input) {
        return input.resolveSibling(input.getFileName().toString().replaceFirst("\\.txt$", ".json"));
    }

    private static List<Path> inputsIn(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(".txt") && Files.exists(notesOf(file)))
                    .sorted()
                    .toList();
        }
    }
}
