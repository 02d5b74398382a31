package aoc.store.workspace;

import aoc.store.FileException;
import aoc.store.Puzzle;
import aoc.store.io.AtomicFile;
import aoc.store.io.Environment;
import aoc.store.io.Links;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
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
        Path file = workspace.writable(workspace.input(puzzle));
        Links.checkReadable(file, environment.show(file));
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
        Path file = workspace.writable(workspace.page(puzzle));
        ignoreInGit(file, "*.html");
        AtomicFile.replace(file, page);
    }

    /** The file to lock while an answer is sent. It lies in the workspace, as the record that it guards does. */
    public Path lockOf(Puzzle puzzle) {
        Path file = workspace.writable(workspace.inputs().resolve(puzzle.path() + ".lock"));
        ignoreInGit(file, "*.lock");
        return file;
    }

    /** Where {@code inputs} links to, nothing is written but in the years' folders: the link may be a clone's. */
    private void ignoreInGit(Path file, String pattern) {
        ignoreInGitIfNew();
        Path inputs = workspace.inputs();
        if (!GitIgnore.has(inputs, "*") && !GitIgnore.has(inputs, pattern)) {
            GitIgnore.add(workspace, workspace.inputsAreElsewhere() ? file.getParent() : inputs, pattern + "\n");
        }
    }

    /** Call this before a first write. A folder that is already in use, or lies outside the workspace, is the user's to arrange. */
    public void ignoreInGitIfNew() {
        if (!workspace.inputsAreElsewhere() && !isInUse(workspace.inputs().toFile())) {
            Path file = workspace.inputs().resolve(".gitignore");
            if (!Files.exists(file, LinkOption.NOFOLLOW_LINKS) || Files.isSymbolicLink(file)) {
                GitIgnore.add(workspace, workspace.inputs(), "*\n!.gitignore\n");
            }
        }
    }

    /** What a file manager leaves behind, a placeholder and an empty folder are no sign of use. */
    private static boolean isInUse(File folder) {
        for (File entry : Objects.requireNonNullElse(folder.listFiles(), new File[0])) {
            String name = entry.getName();
            boolean litter = name.matches("(?is)\\..*|thumbs\\.db|desktop\\.ini|icon\r|readme.*");
            boolean plainFolder = Files.isDirectory(entry.toPath(), LinkOption.NOFOLLOW_LINKS);
            if (name.equals(".git") || name.equals(".gitattributes") || !litter && (!plainFolder || isInUse(entry))) {
                return true;
            }
        }
        return false;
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
