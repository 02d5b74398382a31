package aoc.store.workspace;

import aoc.store.Puzzle;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Where an input is, and where its answers and guesses are kept. Neither file need exist.
 *
 * @param notes a JSON file
 */
public record InputFiles(Path text, Path notes) {
    /** Any input, with the JSON file beside it. */
    public static InputFiles of(Path text) {
        return new InputFiles(text, CaseFiles.notesOf(text));
    }

    /**
     * The user's input: the stored one, else the file that "reads" names. Either way the notes are under {@code inputs},
     * so nothing is written among the user's own files, and nothing is lost when the input is fetched later.
     *
     * @param directory from where errors name files
     */
    public static InputFiles of(Workspace workspace, Puzzle puzzle, Path directory) {
        InputFiles stored = of(workspace.input(puzzle));
        if (Files.exists(stored.text)) {
            return stored;
        }
        Settings settings = Settings.of(workspace, directory);
        String reads = settings.reads().orElse("");
        // A file that all days share may hold any day's input, and a pattern with no year is of the workspace's year.
        if (!Placeholders.namesDay(reads)
                || !Placeholders.namesYear(reads) && settings.year().orElse(puzzle.year()) != puzzle.year()) {
            return stored;
        }
        Path own = workspace
                .root()
                .resolve(Placeholders.fill(reads, puzzle).replace('\\', '/'))
                .normalize();
        return Files.isRegularFile(own) && own.toFile().length() > 0 ? new InputFiles(own, stored.notes) : stored;
    }
}
