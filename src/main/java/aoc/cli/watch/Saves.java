package aoc.cli.watch;

import java.nio.file.Path;
import java.util.Map;

/** Tells whether the watched files differ from those that the present round began with. */
final class Saves {
    private final WatchedFiles files;
    private Map<Path, WatchedFiles.Version> seen;

    Saves(WatchedFiles files) {
        this.files = files;
        seen = files.versions();
    }

    /** Whether there is a save that no round has run yet. */
    boolean pending() {
        return !files.versions().equals(seen);
    }

    /** As {@link #pending}, and the save then counts as run. */
    boolean take() {
        Map<Path, WatchedFiles.Version> before = seen;
        seen = files.versions();
        return !seen.equals(before);
    }

    /** The watch itself may have written this file, and that is no save. */
    void overlook(Path file) {
        WatchedFiles.Version now = files.versions().get(file);
        seen.compute(file, (same, before) -> now);
    }
}
