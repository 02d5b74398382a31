package aoc.store.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import aoc.store.FileException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.cfg.JsonNodeFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;

/** A file of one JSON object that is changed in place, keeping every key and number that the change leaves alone. */
public final class JsonFile {
    private static final JsonMapper MAPPER = JsonMapper.builder()
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
            .disable(JsonNodeFeature.STRIP_TRAILING_BIGDECIMAL_ZEROES)
            .build();

    private final Path file;
    private final Environment environment;

    public JsonFile(Path file, Environment environment) {
        this.file = file;
        this.environment = environment;
    }

    /** An empty object if the file is missing or blank. */
    public ObjectNode read() {
        String name = environment.show(file);
        String text = Files.exists(file) ? TextFile.read(file, name) : "";
        // The streaming reader knows how to point at a fault.
        JsonFields.read(text, name, (key, value) -> {});
        try (JsonParser parser = MAPPER.createParser(text)) {
            return parser.nextToken() == null ? MAPPER.createObjectNode() : (ObjectNode) RepeatedKeys.read(parser);
        } catch (IOException e) {
            throw new FileException(name, "read", e);
        }
    }

    /** Reads, changes and writes the object, one process at a time. A file that would stay the same is not touched. */
    public ObjectNode update(Consumer<ObjectNode> change) {
        return LockFile.holding(environment.cacheFolder().resolve("json.lock"), () -> {}, () -> {
            ObjectNode before = read();
            ObjectNode after = before.deepCopy();
            change.accept(after);
            if (!after.equals(before)) {
                AtomicFile.replace(Links.writable(file), bytesOf(after));
            }
            return after;
        });
    }

    private byte[] bytesOf(ObjectNode object) {
        DefaultIndenter indenter = new DefaultIndenter("  ", "\n");
        DefaultPrettyPrinter printer = new DefaultPrettyPrinter(
                        Separators.createDefaultInstance().withObjectFieldValueSpacing(Separators.Spacing.AFTER))
                .withObjectIndenter(indenter)
                .withArrayIndenter(indenter);
        try {
            return (MAPPER.writer(printer).writeValueAsString(object) + "\n").getBytes(UTF_8);
        } catch (JsonProcessingException e) {
            throw new FileException(environment.show(file), "write", e);
        }
    }
}
