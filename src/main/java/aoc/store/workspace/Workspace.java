package aoc.store.workspace;

import aoc.store.FileException;
import aoc.store.Puzzle;
import aoc.store.io.Environment;
import aoc.store.io.Links;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;

/**
 * The folder that holds a user's inputs, samples and settings, and the names of the files in it.
 *
 * @param root absolute
 */
public record Workspace(Path root) {
    private static final String SETTINGS = "aoc.json";

    /** The nearest folder upward that looks like a workspace. If there is none, or it is another user's, the start. */
    public static Workspace around(Path start) {
        Workspace nearest = nearest(start);
        boolean trusted = nearest.root.equals(start)
                || Ownership.stranger(nearest, Map.of()).isEmpty();
        return trusted ? nearest : new Workspace(start);
    }

    /**
     * The workspace of a command that names none.
     *
     * @throws FileException if it lies further up and is another user's
     */
    public static Workspace of(Environment environment) {
        Workspace nearest = nearest(environment.directory());
        Optional<String> stranger = nearest.root.equals(environment.directory())
                ? Optional.empty()
                : Ownership.stranger(nearest, environment.variables());
        if (stranger.isPresent()) {
            throw new FileException(
                    nearest.root.toString(),
                    "this workspace belongs to another user (" + stranger.get() + "), so it is not used. If you trust"
                            + " its code, name it with --workspace or in " + Ownership.SAFE
                            + "; `aoc init` makes one of your own here");
        }
        return nearest;
    }

    private static Workspace nearest(Path start) {
        for (Path folder = start; folder != null; folder = folder.getParent()) {
            Workspace candidate = new Workspace(folder);
            if (Files.isRegularFile(candidate.settings())
                    || Files.isDirectory(candidate.inputs()) && Files.isDirectory(candidate.samples())) {
                return candidate;
            }
        }
        return new Workspace(start);
    }

    /**
     * The same path, once it is known that no symbolic link leads a write to it astray.
     *
     * @throws FileException if one does
     */
    public Path writable(Path file) {
        return Links.writable(root, file);
    }

    /** Whether {@code inputs} is a link to a folder outside the workspace. */
    boolean inputsAreElsewhere() {
        return Links.inputsAreElsewhere(root);
    }

    public Path settings() {
        return root.resolve(SETTINGS);
    }

    public Path cookie() {
        return root.resolve(".aoc-session");
    }

    public Path inputs() {
        return root.resolve(Links.INPUTS);
    }

    public Path input(Puzzle puzzle) {
        return inputs().resolve(puzzle.path() + ".txt");
    }

    public Path page(Puzzle puzzle) {
        return inputs().resolve(puzzle.path() + ".html");
    }

    public Path benchmarks() {
        return root.resolve(".aoc/benchmarks");
    }

    public Path samples() {
        return root.resolve("samples");
    }

    public Path samples(Puzzle puzzle) {
        return samples().resolve(puzzle.path());
    }
}
