package aoc.store.workspace;

import aoc.store.Answers;
import aoc.store.Case;
import aoc.store.FileException;
import aoc.store.Puzzle;
import aoc.store.io.FileNames;
import aoc.store.io.Spelling;
import aoc.store.io.TextFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** Finds cases on disk: {@code NAME.txt}, with an optional {@code NAME.json} beside it. */
public final class CaseFiles {
    private static final String TEXT = ".txt";
    private static final String JSON = ".json";
    private static final String NOTEPAD_JSON = ".json.txt";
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

    /** The user's own input, if it is stored or lies where "reads" says. */
    public Optional<Case> input(Puzzle puzzle) {
        InputFiles files = inputFiles(puzzle);
        Supplier<Case.Contents> contents = new Supplier<>() {
            @Override
            public Case.Contents get() {
                return read(files.text(), inputFiles(puzzle).notes());
            }
        };
        return Files.exists(files.text())
                ? Optional.of(new Case(puzzle, show(files.text()), false, contents))
                : Optional.empty();
    }

    /** Where the user's own input is or would be. */
    public InputFiles inputFiles(Puzzle puzzle) {
        return InputFiles.of(workspace, puzzle, directory);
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
            return FileNames.resolve(directory, sample.name()).toFile().length() <= LONGEST_BLANK
                    && sample.read().text().isBlank()
                    && sample.read().answers().isEmpty();
        } catch (FileException reportedWhenRun) {
            return false;
        }
    }

    /** The day's cases in a folder that is laid out as {@code YYYY/dayDD/NAME.txt}. */
    public List<Case> under(Path root, Puzzle puzzle) {
        List<Case> cases = new ArrayList<>();
        for (Path folder : foldersOf(root, puzzle)) {
            int start = cases.size();
            for (Path entry : FileNames.in(folder, directory)) {
                if (isInput(entry)) {
                    cases.add(FileNames.of(entry).equalsIgnoreCase(FIRST) ? start : cases.size(), file(puzzle, entry));
                }
            }
        }
        return cases;
    }

    /** The files that those cases are read from, which need not all exist. None, if a folder cannot be listed. */
    public List<Path> filesUnder(Path root, Puzzle puzzle) {
        List<Path> files = new ArrayList<>();
        try {
            for (Case source : under(root, puzzle)) {
                Path input = FileNames.resolve(directory, source.name());
                files.addAll(List.of(input, notesOf(input)));
            }
        } catch (FileException reportedWhenRun) {
            return List.of();
        }
        return files;
    }

    /** The folders there are for a day's cases: {@code day01}, then any such as {@code day1} or {@code Day01}. */
    List<Path> foldersOf(Path root, Puzzle puzzle) {
        Path proper = root.resolve(puzzle.path());
        List<Path> folders = new ArrayList<>();
        for (Path entry : FileNames.in(proper.getParent(), directory)) {
            if (Spelling.namesDay(FileNames.of(entry), puzzle.day()) && Files.isDirectory(entry)) {
                folders.add(entry.equals(proper) ? 0 : folders.size(), entry);
            }
        }
        return folders;
    }

    /** Notepad saves {@code NAME.json} as {@code NAME.json.txt}, which beside {@code NAME.txt} is no input. */
    static boolean isInput(Path file) {
        String name = FileNames.of(file).toLowerCase(Locale.ROOT);
        return name.endsWith(TEXT)
                && !(name.endsWith(NOTEPAD_JSON)
                        && Files.exists(FileNames.withEnding(file, NOTEPAD_JSON.length(), TEXT)));
    }

    /** The days that have a case in such a folder. */
    public List<Puzzle> puzzlesUnder(Path root) {
        List<Puzzle> puzzles = new ArrayList<>();
        for (Path entry : FileNames.in(root, directory)) {
            Puzzle.yearOf(FileNames.of(entry)).ifPresent(year -> puzzles.addAll(Puzzle.allOf(year)));
        }
        puzzles.removeIf(puzzle -> under(root, puzzle).isEmpty());
        puzzles.sort(null);
        return puzzles;
    }

    /** Any one file. It counts as a sample if it lies among the workspace's. */
    public Case file(Puzzle puzzle, Path file) {
        boolean sample = file.normalize().startsWith(workspace.samples());
        return new Case(puzzle, show(file), sample, () -> read(file, notesOf(file)));
    }

    private Case.Contents read(Path file, Path json) {
        String text = TextFile.read(file, show(file));
        if (json.equals(file) || !Files.exists(json)) {
            return new Case.Contents(text, Answers.NONE, Map.of());
        }
        String name = show(json);
        return CaseNotes.parse(TextFile.read(json, name), name).contents(text);
    }

    private String show(Path path) {
        return FileNames.show(path, directory);
    }

    /** The JSON file that goes with an input: {@code NAME.json}, unless there is only one such as {@code NAME.txt.json}. */
    public static Path notesOf(Path input) {
        int ending = FileNames.of(input).toLowerCase(Locale.ROOT).endsWith(TEXT) ? TEXT.length() : 0;
        Path proper = FileNames.withEnding(input, ending, JSON);
        if (!Files.exists(proper)) {
            for (Path other : List.of(
                    FileNames.withEnding(input, 0, JSON),
                    FileNames.withEnding(input, ending, ".JSON"),
                    FileNames.withEnding(input, ending, NOTEPAD_JSON))) {
                if (Files.isRegularFile(other)) {
                    return other;
                }
            }
        }
        return proper;
    }

    static String notesName(String input) {
        return input.substring(0, input.length() - TEXT.length()) + JSON;
    }

    /** The inputs among the names of bundled files: {@code example.txt} first, then by name. Editors' hidden files are none. */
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
