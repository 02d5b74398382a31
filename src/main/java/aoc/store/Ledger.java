package aoc.store;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/**
 * Records what is known of one input in the JSON file beside it, under the input's {@link Fingerprint}. What was
 * recorded for another input moves to the list {@code earlier}, and comes back with that input.
 */
public final class Ledger {
    static final String EARLIER = "earlier";

    private static final List<String> OF_ONE_INPUT = List.of(Fingerprint.KEY, "part1", "part2");

    private final Path file;
    private final String text;
    private final Environment environment;

    /** {@code text} is what the file {@code input} holds. */
    public Ledger(Path input, String text, Environment environment) {
        this.file = CaseFiles.notesOf(input);
        this.text = text;
        this.environment = environment;
    }

    public Path file() {
        return file;
    }

    /** Makes this the answer that the part is checked against. */
    public void accept(Part part, String answer) {
        update(notes -> notes.put(part.key(), answer));
    }

    /** Ties any notes that were written by hand to this input, which is about to be replaced. */
    public void stamp() {
        if (Files.exists(file)) {
            update(notes -> {});
        }
    }

    private CaseNotes notes() {
        String name = environment.show(file);
        return CaseNotes.parse(Files.exists(file) ? TextFile.read(file, name) : "", name);
    }

    private void update(Consumer<ObjectNode> change) {
        // A value of the wrong type is reported with its place, before anything is rewritten.
        notes();
        String fingerprint = Fingerprint.of(text);
        new JsonFile(file, environment).update(notes -> {
            String recorded = notes.path(Fingerprint.KEY).asText("");
            if (!recorded.isBlank() && !recorded.equals(fingerprint)) {
                turnTo(fingerprint, notes);
            }
            notes.put(Fingerprint.KEY, fingerprint);
            change.accept(notes);
        });
    }

    private static void turnTo(String fingerprint, ObjectNode notes) {
        ArrayNode earlier = notes.withArrayProperty(EARLIER);
        ObjectNode old = earlier.addObject();
        for (String key : OF_ONE_INPUT) {
            if (notes.has(key)) {
                old.set(key, notes.remove(key));
            }
        }
        for (int i = earlier.size() - 1; i >= 0; i--) {
            JsonNode entry = earlier.get(i);
            if (entry.path(Fingerprint.KEY).asText().equals(fingerprint)) {
                notes.setAll((ObjectNode) earlier.remove(i));
                return;
            }
        }
    }
}
