package aoc.store;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Finds cases on disk: {@code NAME.txt}, with an optional {@code NAME.json} beside it. */
public final class CaseFiles {
    private static final String TEXT = ".txt";
    static final String FIRST = "example.txt";

    /** An editor may give an empty file a byte-order mark and a line end. */
    private static final int LONGEST_BLANK = 6;

    private final Workspace workspace;
    private final Path directory;

    /** Cases are named by their path from {@code directory}. */
    public CaseFiles(Workspace workspace, Path directory) {
        this.workspace = workspace;
        this.directory = directory;
    }

    /** The user's own input, if it is stored. */
    public Optional<Case> input(Puzzle puzzle) {
        Path file = workspace.input(puzzle);
        return Files.exists(file) ? Optional.of(file(puzzle, file)) : Optional.empty();
    }

    /** The day's samples in the workspace, but for any that is wholly yet to be filled in. */
    public List<Case> samples(Puzzle puzzle) {
        List<Case> filledIn = new ArrayList<>();
        for (Case sample : under(workspace.samples(), puzzle)) {
            if (!isBlank(sample)) {
                filledIn.add(sample);
            }
        }
        return filledIn;
    }

    private boolean isBlank(Case sample) {
        try {
            return directory.resolve(sample.name()).toFile().length() <= LONGEST_BLANK
                    && sample.read().text().isBlank()
                    && sample.read().answers().isEmpty();
        } catch (FileException reportedWhenRun) {
            return false;
        }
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
        return new Case(puzzle, show(file), sample, () -> read(file));
    }

    private Case.Contents read(Path file) {
        String text = TextFile.read(file, show(file));
        Path json = notesOf(file);
        if (json.equals(file) || !Files.exists(json)) {
            return new Case.Contents(text, Answers.NONE, Map.of());
        }
        String name = show(json);
        return CaseNotes.parse(TextFile.read(json, name), name).contents(text);
    }

    private String show(Path path) {
        return Environment.show(path, directory);
    }

    /** The JSON file that goes with an input. */
    public static Path notesOf(Path input) {
        return input.resolveSibling(notesName(input.getFileName().toString()));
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
                throw new FileException(show(folder), "list", e);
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
