package aoc.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;

/** Puts downloaded inputs into a workspace, and never loses the file that was there. */
public final class InputStore {
    private final Workspace workspace;
    private final Environment environment;

    public InputStore(Workspace workspace, Environment environment) {
        this.workspace = workspace;
        this.environment = environment;
    }

    /**
     * Makes these bytes the puzzle's input.
     *
     * @return where the earlier input is now, if there was one and it differed
     */
    public Optional<Path> store(Puzzle puzzle, byte[] content) {
        Path file = workspace.input(puzzle);
        ignoreInGitIfNew();
        try {
            if (AtomicFile.create(file, content)) {
                return Optional.empty();
            }
            byte[] old = Files.readAllBytes(file);
            if (Arrays.equals(old, content)) {
                return Optional.empty();
            }
            new Ledger(file, environment).stamp();
            // A copy, not a rename, so that a kill at any moment leaves an input in place.
            Path kept = keep(file, old);
            AtomicFile.replace(file, content);
            return Optional.of(kept);
        } catch (IOException e) {
            throw new FileException(file.toString(), "replace", e);
        }
    }

    /** Keeps a puzzle's page, out of git. */
    public void storePage(Puzzle puzzle, byte[] page) {
        ignoreInGit("*.html");
        AtomicFile.replace(workspace.page(puzzle), page);
    }

    /** The file to lock while an answer is sent. It lies in the workspace, as the record that it guards does. */
    public Path lockOf(Puzzle puzzle) {
        ignoreInGit("*.lock");
        return workspace.inputs().resolve(puzzle.path() + ".lock");
    }

    private void ignoreInGit(String pattern) {
        ignoreInGitIfNew();
        if (!GitIgnore.has(workspace.inputs(), "*")) {
            GitIgnore.add(workspace.inputs(), pattern + "\n");
        }
    }

    /** A folder that is already in use is the user's to arrange. */
    private void ignoreInGitIfNew() {
        String[] entries = workspace.inputs().toFile().list();
        if (entries == null || entries.length == 0) {
            AtomicFile.create(workspace.inputs().resolve(".gitignore"), "*\n!.gitignore\n".getBytes(UTF_8));
        }
    }

    private static Path keep(Path file, byte[] old) {
        for (int number = 1; ; number++) {
            Path kept = file.resolveSibling(file.getFileName() + ".old-" + number);
            if (AtomicFile.create(kept, old)) {
                return kept;
            }
        }
    }
}
