package aoc.store.workspace;

import aoc.store.Puzzle;
import aoc.store.io.FileNames;
import aoc.store.io.Spelling;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Finds the files that seem to be meant for a day but are not read, and says what each should be called. */
public final class StrayFiles {
    private static final Set<String> INPUT_ENDINGS = Set.of("", ".txt", ".txt.txt", ".text", ".in", ".input", ".rtf");

    private final Workspace workspace;
    private final Path directory;

    /** Files are named by their path from {@code directory}. */
    public StrayFiles(Workspace workspace, Path directory) {
        this.workspace = workspace;
        this.directory = directory;
    }

    /** For a day whose input is not stored: the files that may be it. */
    public List<String> inputs(Puzzle puzzle) {
        List<String> notes = new ArrayList<>();
        Path input = workspace.input(puzzle);
        for (Path folder : List.of(input.getParent(), workspace.inputs())) {
            for (Path entry : FileNames.in(folder, directory)) {
                if (isNamedFor(puzzle, entry)) {
                    notes.add(show(entry) + " is not read: the input of " + puzzle + " must be named " + show(input));
                }
            }
        }
        return notes;
    }

    /** What is passed over in a folder of cases that is laid out as {@code YYYY/dayDD/NAME.txt}. */
    public List<String> cases(Path root, Puzzle puzzle) {
        List<String> notes = new ArrayList<>();
        Path proper = root.resolve(puzzle.path());
        List<Path> folders = new CaseFiles(workspace, directory).foldersOf(root, puzzle);
        for (Path around : List.of(proper.getParent(), root)) {
            for (Path entry : FileNames.in(around, directory)) {
                if (isNamedFor(puzzle, entry) && !folders.contains(entry)) {
                    notes.add(show(entry) + " is not read: a case of " + puzzle + " is a NAME.txt in " + show(proper));
                }
            }
        }
        for (Path folder : folders) {
            notes.addAll(unreadIn(folder));
        }
        return notes;
    }

    private List<String> unreadIn(Path folder) {
        List<Path> entries = FileNames.in(folder, directory);
        Set<String> read = new HashSet<>(Set.of("site-index.json"));
        for (Path entry : entries) {
            if (CaseFiles.isInput(entry)) {
                // The file system may ignore case, and then a file is found by a name that is not quite its own.
                read.add(FileNames.of(entry));
                read.add(nameAmong(entries, CaseFiles.notesOf(entry)));
            }
        }
        List<String> notes = new ArrayList<>();
        for (Path entry : entries) {
            String name = FileNames.of(entry).toLowerCase(Locale.ROOT);
            if (read.contains(FileNames.of(entry)) || !Files.isRegularFile(entry) || name.startsWith("readme")) {
                continue;
            }
            if (name.endsWith(".json") || name.endsWith(".json.txt")) {
                notes.add(show(entry) + " is not read: the answers for NAME.txt go in one file, NAME.json");
            } else if (INPUT_ENDINGS.contains(name.substring(endOfStem(name)))) {
                notes.add(show(entry) + " is not read: the name of a case must end in .txt");
            }
        }
        return notes;
    }

    private static String nameAmong(List<Path> entries, Path file) {
        String name = FileNames.of(file);
        if (!entries.contains(file) && Files.exists(file)) {
            for (Path entry : entries) {
                if (FileNames.of(entry).equalsIgnoreCase(name)) {
                    return FileNames.of(entry);
                }
            }
        }
        return name;
    }

    private static boolean isNamedFor(Puzzle puzzle, Path entry) {
        String name = FileNames.of(entry).toLowerCase(Locale.ROOT);
        int end = endOfStem(name);
        return INPUT_ENDINGS.contains(name.substring(end)) && Spelling.namesDay(name.substring(0, end), puzzle.day());
    }

    private static int endOfStem(String name) {
        return name.indexOf('.') < 0 ? name.length() : name.indexOf('.');
    }

    private String show(Path path) {
        return FileNames.show(path, directory);
    }
}
