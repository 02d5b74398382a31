package aoc.cli.common;

import aoc.api.Picture;
import aoc.run.Registry;
import aoc.run.compile.SourceDays;
import aoc.run.compile.SourceTree;
import aoc.run.worker.Worker;
import aoc.store.Puzzle;
import aoc.store.workspace.Settings;
import java.util.Optional;

/** The days that a command may run: the workspace's own, and the bundled ones unless they would be spoilers. */
public final class Solutions implements Registry {
    public static final Registry JAR = Registry.of(Solutions.class.getClassLoader());

    private final Context context;
    private final boolean onlyBundled;
    private final SourceDays own;
    private final Optional<SourceDays> checkout;
    private Boolean hidesBundled;

    public Solutions(Context context, boolean onlyBundled) {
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
        return !onlyBundled && own.has(puzzle);
    }

    @Override
    public boolean has(Puzzle puzzle) {
        return isOwn(puzzle)
                || (onlyBundled || !hidesBundled()) && bundled(puzzle).has(puzzle);
    }

    @Override
    public Class<?> load(Puzzle puzzle) {
        return (isOwn(puzzle) ? own : bundled(puzzle)).load(puzzle);
    }

    @Override
    public Class<?> loadAnew(Puzzle puzzle) {
        return (isOwn(puzzle) ? own : bundled(puzzle)).loadAnew(puzzle);
    }

    /** The class that draws a day: one named for that beside it, else the day's own if it is a {@link Picture}. */
    public Optional<Class<?>> pictureOf(Puzzle puzzle) {
        String name = puzzle.className() + "Picture";
        Registry home = isOwn(puzzle) ? own : bundled(puzzle);
        Optional<Class<?>> beside = home instanceof SourceDays sources ? sources.find(name) : inJar(name);
        return beside.or(() -> Optional.<Class<?>>of(home.load(puzzle)).filter(Picture.class::isAssignableFrom));
    }

    private static Optional<Class<?>> inJar(String name) {
        try {
            return Optional.of(Class.forName(name));
        } catch (ClassNotFoundException e) {
            return Optional.empty();
        }
    }

    /** What to tell a user who named a day that this does not have. */
    String whyNot(Puzzle puzzle) {
        if (onlyBundled) {
            return puzzle + " has no bundled solution; see `aoc list --bundled`";
        }
        return puzzle + " has no solution" + (JAR.has(puzzle) ? " of yours" : "") + ": `aoc new " + puzzle.year() + " "
                + puzzle.day() + "` starts one" + (JAR.has(puzzle) ? ", and --bundled runs the bundled one" : "");
    }

    private Registry bundled(Puzzle puzzle) {
        return checkout.isPresent() && checkout.get().has(puzzle) ? checkout.get() : JAR;
    }

    private boolean hidesBundled() {
        if (hidesBundled == null) {
            hidesBundled =
                    !Settings.of(context.workspace(), context.environment()).bundled();
        }
        return hidesBundled;
    }
}
