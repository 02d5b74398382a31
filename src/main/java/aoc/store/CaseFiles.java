package aoc.store;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Finds cases on disk: {@code NAME.txt}, with an optional {@code NAME.json} beside it. */
public final class CaseFiles {
    private static final String TEXT = ".txt";
    private static final String FIRST = "example.txt";

    private final Workspace workspace;
    private final Environment environment;

    public CaseFiles(Workspace workspace, Environment environment) {
        this.workspace = workspace;
        this.environment = environment;
    }

    /** The user's own input, if it is stored. */
    public Optional<Case> input(Puzzle puzzle) {
        Path file = workspace.input(puzzle);
        return Files.exists(file) ? Optional.of(file(puzzle, file)) : Optional.empty();
    }

    /** The day's samples in the workspace. */
    public List<Case> samples(Puzzle puzzle) {
        return under(workspace.samples(), puzzle);
    }

    /** The day's cases in a folder that is laid out as {@code YYYY/dayDD/NAME.txt}. */
    public List<Case> under(Path root, Puzzle puzzle) {
        Path folder = root.resolve(puzzle.path());
        List<Case> cases = new ArrayList<>();
        for (String name : inOrder(namesIn(folder))) {
            cases.add(file(puzzle, folder.resolve(name)));
        }
        return cases;
    }

    /** The days that have a case in such a folder. */
    public List<Puzzle> puzzlesUnder(Path root) {
        List<Puzzle> puzzles = new ArrayList<>();
        for (String name : namesIn(root)) {
            Puzzle.yearOf(name).ifPresent(year -> puzzles.addAll(Puzzle.allOf(year)));
        }
        puzzles.removeIf(puzzle -> under(root, puzzle).isEmpty());
        puzzles.sort(null);
        return puzzles;
    }

    /** Any one file. It counts as a sample if it lies among the workspace's. */
    public Case file(Puzzle puzzle, Path file) {
        boolean sample = file.normalize().startsWith(workspace.samples());
        return new Case(puzzle, environment.show(file), sample, () -> read(file));
    }

    private Case.Contents read(Path file) {
        String text = TextFile.read(file, environment.show(file));
        Path json = file.resolveSibling(notesName(file.getFileName().toString()));
        if (json.equals(file) || !Files.exists(json)) {
            return new CaseNotes().contents(text);
        }
        String name = environment.show(json);
        return CaseNotes.parse(TextFile.read(json, name), name).contents(text);
    }

    static String notesName(String input) {
        return (input.endsWith(TEXT) ? input.substring(0, input.length() - TEXT.length()) : input) + ".json";
    }

    private List<String> namesIn(Path folder) {
        List<String> names = new ArrayList<>();
        if (Files.isDirectory(folder)) {
            try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
                for (Path entry : entries) {
                    names.add(entry.getFileName().toString());
                }
            } catch (IOException e) {
                throw new FileException(environment.show(folder), "list", e);
            }
        }
        return names;
    }

    /** The inputs among these file names: {@code example.txt} first, then by name. Editors' hidden files are none. */
    static List<String> inOrder(List<String> names) {
        List<String> inputs = new ArrayList<>();
        for (String name : names) {
            if (name.endsWith(TEXT) && !name.startsWith(".")) {
                inputs.add(name);
            }
        }
        inputs.sort(null);
        if (inputs.remove(FIRST)) {
            inputs.add(0, FIRST);
        }
        return inputs;
    }
}
