package aoc.cli.common;

import aoc.cli.term.Keyboard;
import aoc.cli.term.Style;
import aoc.cli.term.Terminal;
import aoc.store.FileException;
import aoc.store.Puzzle;
import aoc.store.io.Environment;
import aoc.store.workspace.CaseFiles;
import aoc.store.workspace.Settings;
import aoc.store.workspace.Workspace;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Optional;

/** Everything outside itself that a command works with. */
public record Context(
        Environment environment,
        Workspace workspace,
        InputStream in,
        Terminal out,
        Terminal err,
        Keyboard keyboard,
        Workers workers) {
    private static final int FALLBACK_YEAR = 2022;

    /** One for a new command, which has no workers yet. */
    public Context(
            Environment environment,
            Workspace workspace,
            InputStream in,
            Terminal out,
            Terminal err,
            Keyboard keyboard) {
        this(environment, workspace, in, out, err, keyboard, new Workers());
    }

    /** One whose standard input is not a terminal. */
    public Context(Environment environment, Workspace workspace, InputStream in, Terminal out, Terminal err) {
        this(environment, workspace, in, out, err, Keyboard.NONE);
    }

    /** This in the workspace that {@code --workspace} names, or the nearest if {@code folder} is null. */
    public Context in(Path folder) {
        if (folder != null && !Files.isDirectory(resolve(folder))) {
            throw new FileException(folder.toString(), "no such folder");
        }
        Workspace chosen = folder == null ? Workspace.of(environment) : new Workspace(resolve(folder));
        return new Context(environment, chosen, in, out, err, keyboard, workers);
    }

    /** A path that the user typed, made absolute. */
    public Path resolve(Path path) {
        return environment.directory().resolve(path).normalize();
    }

    /** This with both outputs thrown away. */
    public Context silent() {
        Terminal nowhere = new Terminal(new PrintStream(OutputStream.nullOutputStream()), false, true, true);
        return new Context(environment, workspace, in, nowhere, nowhere, Keyboard.NONE, workers);
    }

    public String show(Path path) {
        return environment.show(path);
    }

    public Instant now() {
        return environment.clock().instant();
    }

    public CaseFiles files() {
        return new CaseFiles(workspace, environment.directory());
    }

    /** The shortest way to name a day in a command. */
    public String argumentsFor(Puzzle puzzle) {
        try {
            return (puzzle.year() == year() ? "" : puzzle.year() + " ") + puzzle.day();
        } catch (UsageException | FileException noDefaultYear) {
            return puzzle.year() + " " + puzzle.day();
        }
    }

    /** The year of a command that names none. */
    public int year() {
        Optional<String> variable = environment.variable("AOC_YEAR");
        if (variable.isPresent()) {
            return yearOf(variable.get(), "AOC_YEAR");
        }
        return Settings.of(workspace, environment).year().orElse(FALLBACK_YEAR);
    }

    /** {@code what} tells where the text came from. */
    public static int yearOf(String text, String what) {
        return Puzzle.yearOf(text)
                .orElseThrow(() -> new UsageException(
                        what + " must be a year, " + Puzzle.FIRST_YEAR + " or later, not '" + text + "'"));
    }

    public void note(String message) {
        err.line(err.paint(Style.WARNING, "note:") + " " + message);
    }

    /** An error may quote a misplaced argument, and that may be a leaderboard's link with its secret key. */
    public void error(String message) {
        err.line(err.paint(Style.BAD, "error:") + " " + message.replaceAll("(?<=view_key\\\\?=)[^\\s']+", "***"));
    }
}
