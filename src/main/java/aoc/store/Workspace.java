package aoc.store;

import java.nio.file.Files;
import java.nio.file.Path;

/**
 * The folder that holds a user's inputs, samples and settings, and the names of the files in it.
 *
 * @param root absolute
 */
public record Workspace(Path root) {
    private static final String SETTINGS = "aoc.json";

    /** The nearest folder upward that looks like a workspace, else the start itself. */
    public static Workspace around(Path start) {
        for (Path folder = start; folder != null; folder = folder.getParent()) {
            Workspace candidate = new Workspace(folder);
            if (Files.isRegularFile(candidate.settings())
                    || Files.isDirectory(candidate.inputs()) && Files.isDirectory(candidate.samples())) {
                return candidate;
            }
        }
        return new Workspace(start);
    }

    public Path settings() {
        return root.resolve(SETTINGS);
    }

    public Path cookie() {
        return root.resolve(".aoc-session");
    }

    public Path inputs() {
        return root.resolve("inputs");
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
