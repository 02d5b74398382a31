package aoc.store.workspace;

import aoc.store.Part;
import aoc.store.io.Environment;
import aoc.store.io.JsonFile;
import aoc.store.io.MergeRules;
import aoc.store.io.TextFile;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Records what is known of one input in the JSON file beside it, under the input's {@link Fingerprint}. What was
 * recorded for another input moves to the list {@code earlier}, and comes back with that input.
 */
public final class Ledger {
    static final String EARLIER = "earlier";
    static final String WON = "won";
    static final String SOMEONE_ELSES = "someoneElses";

    private static final List<String> OF_ONE_INPUT =
            List.of(Fingerprint.KEY, "part1", "part2", WON, MergeRules.GUESSES);

    private final Path file;
    private final Optional<String> fingerprint;
    private final Environment environment;

    /** The input need not be there: an answer can be sent without it. */
    public Ledger(Path input, Environment environment) {
        this(InputFiles.of(input), environment);
    }

    public Ledger(InputFiles input, Environment environment) {
        this.file = input.notes();
        this.fingerprint = Fingerprint.ofFile(input.text(), environment);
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

    /**
     * Records a star that the page shows. With {@code check}, the part is checked against it from now on, unless it
     * has another answer already.
     *
     * @return that other answer
     */
    public Optional<String> won(Part part, String answer, boolean check) {
        ObjectNode after = update(notes -> {
            notes.withObjectProperty(WON).put(part.key(), answer);
            if (check && notes.path(part.key()).asText("").isBlank()) {
                notes.put(part.key(), answer);
            }
        });
        return Optional.of(after.path(part.key()).asText(answer).strip())
                .filter(other -> check && !other.equals(answer));
    }

    /** Writes a guess down as it leaves. */
    public void sending(Part part, String answer) {
        update(notes -> addGuess(notes, part, answer));
    }

    private ObjectNode addGuess(ObjectNode notes, Part part, String answer) {
        Instant now = environment.clock().instant().truncatedTo(ChronoUnit.SECONDS);
        return notes.withArrayProperty(MergeRules.GUESSES)
                .addObject()
                .put("part", part.number())
                .put("answer", answer)
                .put("time", now.toString())
                .put("verdict", Guess.Result.UNKNOWN.toString());
    }

    /** The entry that {@link #sending} made, or a new one if the file has been changed since. */
    private ObjectNode entryOf(ObjectNode notes, Guess guess) {
        ArrayNode guesses = notes.withArrayProperty(MergeRules.GUESSES);
        return guesses.path(guesses.size() - 1) instanceof ObjectNode last
                        && last.path("part").asInt() == guess.part().number()
                        && last.path("answer").asText().equals(guess.answer())
                ? last
                : addGuess(notes, guess.part(), guess.answer());
    }

    /** Records the verdict on a guess that was sent. With {@code check}, a right answer is checked from now on. */
    public void judged(Guess guess, Duration lockout, boolean check) {
        update(notes -> {
            ObjectNode entry =
                    entryOf(notes, guess).put("verdict", guess.result().toString());
            if (guess.someoneElses()) {
                entry.put(SOMEONE_ELSES, true);
            }
            if (!lockout.isZero()) {
                notes.put(
                        MergeRules.LOCKED_UNTIL,
                        environment.clock().instant().plus(lockout).toString());
            }
            if (guess.result() == Guess.Result.RIGHT) {
                notes.withObjectProperty(WON).put(guess.part().key(), guess.answer());
            }
            if (guess.result() == Guess.Result.RIGHT && check) {
                notes.put(guess.part().key(), guess.answer());
            }
        });
    }

    private ObjectNode update(Consumer<ObjectNode> change) {
        // A value of the wrong type is reported with its place, before anything is rewritten.
        String name = environment.show(file);
        CaseNotes.parse(Files.exists(file) ? TextFile.read(file, name) : "", name);
        return new JsonFile(file, environment).update(notes -> {
            fingerprint.ifPresent(present -> {
                String recorded = notes.path(Fingerprint.KEY).asText("");
                if (!recorded.isBlank() && !recorded.equals(present)) {
                    turnTo(present, notes);
                }
                notes.put(Fingerprint.KEY, present);
            });
            change.accept(notes);
        });
    }

    private static void turnTo(String fingerprint, ObjectNode notes) {
        ArrayNode earlier = notes.withArrayProperty(EARLIER);
        ObjectNode old = earlier.addObject();
        for (String key : notes.properties().stream().map(Map.Entry::getKey).toList()) {
            if (OF_ONE_INPUT.contains(CaseNotes.meantBy(key))) {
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
