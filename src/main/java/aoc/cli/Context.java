package aoc.cli;

import aoc.store.Environment;
import aoc.store.Puzzle;
import aoc.store.Settings;
import aoc.store.Workspace;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Optional;

/** Everything outside itself that a command works with. */
record Context(Environment environment, Workspace workspace, InputStream in, Terminal out, Terminal err) {
    private static final int BUNDLED_YEAR = 2022;

    Context in(Workspace other) {
        return new Context(environment, other, in, out, err);
    }

    /** A path that the user typed, made absolute. */
    Path resolve(Path path) {
        return environment.directory().resolve(path).normalize();
    }

    /** The year of a command that names none. */
    int year() {
        Optional<String> variable = environment.variable("AOC_YEAR");
        if (variable.isPresent()) {
            return yearOf(variable.get(), "AOC_YEAR");
        }
        return Settings.of(workspace, environment).year().orElse(BUNDLED_YEAR);
    }

    /** {@code what} tells where the text came from. */
    static int yearOf(String text, String what) {
        return Puzzle.yearOf(text)
                .orElseThrow(() -> new UsageException(
                        what + " must be a year, " + Puzzle.FIRST_YEAR + " or later, not '" + text + "'"));
    }

    void note(String message) {
        err.line(err.paint(Style.WARNING, "note:") + " " + message);
    }

    void error(String message) {
        err.line(err.paint(Style.BAD, "error:") + " " + message);
    }
}
