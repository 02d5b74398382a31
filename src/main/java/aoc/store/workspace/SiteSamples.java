package aoc.store.workspace;

import static java.nio.charset.StandardCharsets.UTF_8;

import aoc.api.Input;
import aoc.store.Answers;
import aoc.store.Case;
import aoc.store.FileException;
import aoc.store.Part;
import aoc.store.Puzzle;
import aoc.store.io.AtomicFile;
import aoc.store.io.Environment;
import aoc.store.io.FileNames;
import aoc.store.io.JsonFile;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * The samples of one day that come from its page: {@code site-1} and so on. The file {@code site-index.json} notes
 * which parts have been searched and how each sample was left, so that a sample that the user has edited or deleted is
 * never written again.
 */
public final class SiteSamples {
    private static final String FOUND = "found";

    /** A sample as it is now. */
    public record Sample(Path file, String text, Answers answers) {
        public String name() {
            return file.getFileName().toString().replace(".txt", "");
        }

        public boolean holds(String other) {
            return Input.of(text).text().equals(Input.of(other).text());
        }
    }

    private final Workspace workspace;
    private final Puzzle puzzle;
    private final Environment environment;
    private final JsonFile index;

    public SiteSamples(Workspace workspace, Puzzle puzzle, Environment environment) {
        this.workspace = workspace;
        this.puzzle = puzzle;
        this.environment = environment;
        index = new JsonFile(workspace.samples(puzzle).resolve("site-index.json"), environment);
    }

    public List<Sample> all() {
        List<Sample> samples = new ArrayList<>();
        for (Case source : new CaseFiles(workspace, environment.directory()).under(workspace.samples(), puzzle)) {
            Path file = FileNames.resolve(environment.directory(), source.name());
            if (file.getFileName().toString().matches("site-\\d+\\.txt")) {
                Case.Contents contents = source.read();
                samples.add(new Sample(file, contents.text(), contents.answers()));
            }
        }
        samples.sort(Comparator.comparing(sample -> sample.name().length()));
        return samples;
    }

    /**
     * Whether this part needs no further search: its examples were found, or a search that was guided by this same
     * input found none.
     */
    public boolean isSearched(Part part, Optional<String> input) {
        String outcome = index.read().path("searched").path(part.key()).asText();
        return outcome.equals(FOUND) || outcome.equals(inVain(input));
    }

    public void markSearched(Part part, Optional<String> input, boolean found) {
        ignoreInGit();
        note("searched", part.key(), found ? FOUND : inVain(input));
    }

    private static String inVain(Optional<String> input) {
        return "none for " + Fingerprint.of(input.orElse(""));
    }

    private void note(String section, String key, String value) {
        index.update(json ->
                (json.get(section) instanceof ObjectNode notes ? notes : json.putObject(section)).put(key, value));
    }

    /** Gives the answer to an unedited sample of this text, or else to a new one. */
    public Sample add(String text, Part part, String answer) {
        Optional<Sample> same = all().stream()
                .filter(sample -> sample.holds(text)
                        && (isUnedited(sample) || sample.answers().of(part).isPresent()))
                .findFirst();
        if (same.isPresent() && same.get().answers().of(part).isPresent()) {
            return same.get();
        }
        return setAnswer(same.orElseGet(() -> create(text)), part, answer);
    }

    public Sample setAnswer(Sample sample, Part part, String answer) {
        boolean unedited = isUnedited(sample);
        notesOf(sample).update(json -> json.put(part.key(), answer));
        if (unedited) {
            stamp(sample);
        }
        return new Sample(sample.file, sample.text, sample.answers.with(part, answer));
    }

    /** A sample that is left with no answer is deleted, unless the user has edited it. */
    public void removeAnswer(Sample sample, Part part) {
        boolean unedited = isUnedited(sample);
        notesOf(sample).update(json -> json.remove(part.key()));
        if (unedited && notesOf(sample).read().isEmpty()) {
            try {
                Files.delete(sample.file);
                Files.delete(CaseFiles.notesOf(sample.file));
            } catch (IOException e) {
                throw new FileException(environment.show(sample.file), "delete", e);
            }
        } else if (unedited) {
            stamp(sample);
        }
    }

    private Sample create(String text) {
        ignoreInGit();
        Path folder = workspace.writable(workspace.samples(puzzle));
        for (int number = 1; ; number++) {
            Path file = folder.resolve("site-" + number + ".txt");
            if (!Files.exists(CaseFiles.notesOf(file)) && AtomicFile.create(file, text.getBytes(UTF_8))) {
                Sample sample = new Sample(file, text, Answers.NONE);
                stamp(sample);
                return sample;
            }
        }
    }

    private void ignoreInGit() {
        if (!GitIgnore.has(workspace.root(), "/samples/**/site-*")) {
            GitIgnore.add(workspace, workspace.samples(), "site-*\n");
        }
    }

    private boolean isUnedited(Sample sample) {
        return index.read().path("written").path(sample.name()).asText().equals(stateOf(sample));
    }

    private void stamp(Sample sample) {
        note("written", sample.name(), stateOf(sample));
    }

    private String stateOf(Sample sample) {
        return Fingerprint.of(sample.text + "\n" + notesOf(sample).read());
    }

    private JsonFile notesOf(Sample sample) {
        return new JsonFile(CaseFiles.notesOf(sample.file), environment);
    }
}
