package aoc.cli.common;

import aoc.api.Picture;
import aoc.run.Registry;
import aoc.run.compile.SourceDays;
import aoc.run.compile.SourceTree;
import aoc.run.external.Program;
import aoc.run.external.ProgramDays;
import aoc.run.stage.Solver;
import aoc.run.stage.SolverSource;
import aoc.run.worker.Worker;
import aoc.store.FileException;
import aoc.store.Puzzle;
import aoc.store.workspace.FirstDays;
import aoc.store.workspace.Settings;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The days that a command may run: the workspace's program, then its classes, then the bundled days unless they would
 * be spoilers or could be taken for the program's. */
public final class Solutions implements Registry, SolverSource {
    public static final Registry JAR = Registry.of(Solutions.class.getClassLoader());

    private final Context context;
    private final boolean onlyBundled;
    private final SourceDays own;
    private final Optional<SourceDays> checkout;
    private final String command;
    private Boolean hidesBundled;
    /** Null until the settings are read. */
    private Optional<ProgramDays> programs;

    private boolean showsOutput;

    public Solutions(Context context, boolean onlyBundled) {
        this(context, onlyBundled, null);
    }

    /** {@code command} runs in place of the workspace's days, unless it is null. */
    public Solutions(Context context, boolean onlyBundled, String command) {
        if (onlyBundled && command != null) {
            throw new UsageException("give only one of --bundled and --command");
        }
        this.command = command;
        this.context = context;
        this.onlyBundled = onlyBundled;
        own = new SourceDays(new SourceTree(context.workspace().root()), context.environment());
        // The launcher does not rebuild for an edit to a day, so a checkout's days are taken from their sources.
        Optional<SourceTree> tree = onlyBundled ? Optional.empty() : SourceDays.checkout();
        checkout = tree.isPresent() ? Optional.of(new SourceDays(tree.get(), context.environment())) : Optional.empty();
    }

    /** The command's worker for these same days. */
    Worker worker() {
        return context.workers().of(context, onlyBundled);
    }

    /** Whether the day that would run has its source in the workspace. */
    public boolean isOwn(Puzzle puzzle) {
        return isProgram(puzzle) || !onlyBundled && command == null && own.has(puzzle);
    }

    /** Whether a main or a command is set, whichever days it has. */
    public boolean hasPrograms() {
        return programs().isPresent();
    }

    /** Whether the day that would run is a main or a command. */
    public boolean isProgram(Puzzle puzzle) {
        return programs().isPresent() && programs.get().has(puzzle);
    }

    @Override
    public Optional<Solver> solverOf(Puzzle puzzle) {
        return isProgram(puzzle) ? Optional.of(programs.get()) : Optional.empty();
    }

    /** The sources of a main or a command as they are now; there are none if neither is set. */
    public List<Path> programSources(Puzzle puzzle) {
        return hasPrograms() ? programs.get().program().sources(puzzle) : List.of();
    }

    /** From now on, what programs print is passed on to standard error as it comes. */
    public void showProgramOutput() {
        showsOutput = true;
        programs = null;
    }

    private Optional<ProgramDays> programs() {
        if (programs == null) {
            programs = onlyBundled ? Optional.empty() : readPrograms();
        }
        return programs;
    }

    private Optional<ProgramDays> readPrograms() {
        Settings settings;
        try {
            settings = Settings.of(context.workspace(), context.environment());
        } catch (FileException e) {
            if (command != null) {
                throw e;
            }
            // The user's classes need no setting. For any other day, hidesBundled reports the file.
            return Optional.empty();
        }
        if (command == null && settings.command().isEmpty() && settings.main().isEmpty()) {
            return Optional.empty();
        }
        OutputStream echo = showsOutput ? context.err().forDays() : OutputStream.nullOutputStream();
        return Optional.of(Programs.of(context, settings, command, echo));
    }

    @Override
    public boolean has(Puzzle puzzle) {
        return isOwn(puzzle)
                || (onlyBundled || !hidesBundled() && !leavesToUser(puzzle))
                        && bundled(puzzle).has(puzzle);
    }

    /** A program is compiled if it needs that. It has no class in this JVM, so {@link Program} stands for it. */
    @Override
    public Class<?> load(Puzzle puzzle) {
        if (isProgram(puzzle)) {
            programs.get().check(puzzle);
            return Program.class;
        }
        return (isOwn(puzzle) ? own : bundled(puzzle)).load(puzzle);
    }

    @Override
    public Class<?> loadAnew(Puzzle puzzle) {
        return isProgram(puzzle) ? load(puzzle) : (isOwn(puzzle) ? own : bundled(puzzle)).loadAnew(puzzle);
    }

    /** The class that draws a day: one named for that beside it, else the day's own if it is a {@link Picture}. */
    public Optional<Class<?>> pictureOf(Puzzle puzzle) {
        String name = puzzle.className() + "Picture";
        Registry home = isOwn(puzzle) ? own : bundled(puzzle);
        Optional<Class<?>> beside = home instanceof SourceDays sources ? sources.find(name) : inJar(name);
        return beside.or(() -> Optional.<Class<?>>of(load(puzzle)).filter(Picture.class::isAssignableFrom));
    }

    private static Optional<Class<?>> inJar(String name) {
        try {
            return Optional.of(Class.forName(name));
        } catch (ClassNotFoundException e) {
            return Optional.empty();
        }
    }

    /** What to tell a user who named a day that this does not have. */
    public String whyNot(Puzzle puzzle) {
        if (onlyBundled) {
            return puzzle + " has no bundled solution; see `aoc list --bundled`";
        } else if (programs().isPresent()) {
            return puzzle + " has no solution of yours: " + Programs.whyNot(programs.get(), command, puzzle)
                    + (JAR.has(puzzle) && command == null ? "; --bundled runs the bundled one" : "");
        }
        return puzzle + " has no solution" + (JAR.has(puzzle) ? " of yours" : "") + ": `aoc new " + puzzle.year() + " "
                + puzzle.day() + "` starts one" + (JAR.has(puzzle) ? ", and --bundled runs the bundled one" : "");
    }

    private Registry bundled(Puzzle puzzle) {
        return checkout.isPresent() && checkout.get().has(puzzle) ? checkout.get() : JAR;
    }

    /** A year that the user has begun is theirs to finish, unless the settings ask for the bundled days. */
    private boolean leavesToUser(Puzzle puzzle) {
        return !FirstDays.include(puzzle.className())
                && own.hasBegun(puzzle.year())
                && !Settings.of(context.workspace(), context.environment()).asksForBundled();
    }

    private boolean hidesBundled() {
        if (hidesBundled == null) {
            hidesBundled =
                    !Settings.of(context.workspace(), context.environment()).bundled()
                            || programs().isPresent();
        }
        return hidesBundled;
    }
}
