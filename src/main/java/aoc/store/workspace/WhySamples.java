package aoc.store.workspace;

import static java.nio.charset.StandardCharsets.UTF_8;

import aoc.api.Input;
import aoc.store.Case;
import aoc.store.FileException;
import aoc.store.Part;
import aoc.store.Puzzle;
import aoc.store.io.AtomicFile;
import aoc.store.io.Environment;
import aoc.store.io.FileNames;
import aoc.store.io.JsonFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** The samples of one day on which it once failed: {@code why-1} and so on. */
public record WhySamples(Workspace workspace, Puzzle puzzle, Environment environment) {
    /** A parameter that names a part, such as {@code part2}, which a test runs even though its answer is not known. */
    public static final String MUST_RUN = "aoc.mustRun";

    /** The file of a sample that holds this input to this answer, or to not crashing. It is new only if there was none. */
    public Path save(String text, Map<String, String> params, Part part, Optional<String> answer) {
        Map<String, String> wanted = new HashMap<>(params);
        wanted.remove(MUST_RUN);
        if (answer.isEmpty()) {
            wanted.put(MUST_RUN, part.key());
        }
        for (Case sample : new CaseFiles(workspace, environment.directory()).samples(puzzle)) {
            if (holds(sample, text, wanted, part, answer)) {
                return FileNames.resolve(environment.directory(), sample.name());
            }
        }
        Path file = create(text);
        new JsonFile(CaseFiles.notesOf(file), environment).update(json -> {
            answer.ifPresent(known -> json.put(part.key(), known));
            if (!wanted.isEmpty()) {
                new TreeMap<>(wanted).forEach(json.putObject("params")::put);
            }
        });
        return file;
    }

    /** Whether a case is one of these samples. */
    public static boolean isOne(Case source) {
        return source.sample() && source.name().matches("(.*[/\\\\])?why-\\d+\\.txt");
    }

    /** Whether a part passes one of these samples by giving any answer at all. */
    public static boolean onlyMustRun(Case source, Part part) {
        try {
            return isOne(source)
                    && source.read().answers().of(part).isEmpty()
                    && part.key().equals(source.read().params().get(MUST_RUN));
        } catch (FileException reportedWhenRun) {
            return false;
        }
    }

    /** Has git track one of these samples, which it otherwise ignores, since they are cut from a real input. */
    public void track(Path file) {
        String name = FileNames.of(file);
        if (name.startsWith("why-")) {
            GitIgnore.add(workspace, file.getParent(), "!/" + name + "\n!/" + CaseFiles.notesName(name) + "\n");
        }
    }

    private static boolean holds(
            Case sample, String text, Map<String, String> params, Part part, Optional<String> answer) {
        try {
            Case.Contents contents = sample.read();
            return Input.of(contents.text()).text().equals(Input.of(text).text())
                    && contents.params().equals(params)
                    && contents.answers().of(part).equals(answer);
        } catch (FileException reportedWhenRun) {
            return false;
        }
    }

    private Path create(String text) {
        Path folder = workspace.writable(workspace.samples(puzzle));
        if (!GitIgnore.has(workspace.root(), "/samples/**/why-*")) {
            GitIgnore.add(workspace, workspace.samples(), "why-*\n");
        }
        for (int number = 1; ; number++) {
            Path file = folder.resolve("why-" + number + ".txt");
            if (!Files.exists(CaseFiles.notesOf(file)) && AtomicFile.create(file, text.getBytes(UTF_8))) {
                return file;
            }
        }
    }
}
