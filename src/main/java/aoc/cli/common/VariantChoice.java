package aoc.cli.common;

import aoc.run.Registry;
import aoc.run.Runner;
import aoc.run.cases.VariantCase;
import aoc.run.compile.SourceTree;
import aoc.run.compile.Variants;
import aoc.run.worker.Worker;
import aoc.store.Case;
import aoc.store.FileException;
import aoc.store.Puzzle;
import java.util.ArrayList;
import java.util.List;

/** Which solutions of a day {@code --variant} asks for, and a runner for each. Without it, that is the plain day. */
public final class VariantChoice {
    private final Context context;
    private final CaseOptions options;
    private final Solutions plain;
    private Variants variants;

    VariantChoice(Context context, CaseOptions options, Solutions plain) {
        if (options.variant != null && options.bundled) {
            throw new UsageException("give only one of --bundled and --variant: the bundled days have no variants");
        } else if (options.variant != null && options.command != null && !options.allVariants()) {
            throw new UsageException("give only one of --command and --variant NAME; --variant all compares the two");
        }
        if (options.command != null && options.variant != null && !options.allVariants()) {
            throw new UsageException("give only one of --command and --variant NAME");
        }
        this.context = context;
        this.options = options;
        this.plain = plain;
    }

    /** The variants in a workspace. */
    public static Variants in(Context context) {
        return Variants.compiled(new SourceTree(context.workspace().root()), context.environment());
    }

    /** The names of the solutions to run, the plain day first. There are none if the day has nothing that was asked for. */
    public List<String> namesOf(Puzzle puzzle) {
        if (options.variant != null && !options.allVariants()) {
            return variants().find(puzzle, options.variant).stream().toList();
        }
        List<String> names = new ArrayList<>(plain.has(puzzle) ? List.of(VariantCase.PLAIN) : List.of());
        if (options.allVariants()) {
            names.addAll(variants().of(puzzle));
        }
        return names;
    }

    /** Each case once for each solution to run, marked with its variant. */
    public List<Case> forEachVariant(List<Case> cases) {
        if (options.variant == null) {
            return cases;
        }
        List<Case> marked = new ArrayList<>();
        for (Case source : cases) {
            for (String name : namesOf(source.puzzle())) {
                marked.add(VariantCase.of(source, name));
            }
        }
        return marked;
    }

    /** A new runner of the solution that a case is marked for. */
    public Runner runnerFor(Case source) {
        return runnerNamed(VariantCase.variantOf(source));
    }

    /**
     * As {@link #runnerFor}, for a test, which skips the parts whose answers are not known. Several solutions check each
     * other, so they run those too, except on a sample that has an answer: it may not be meant for the other part.
     */
    public Runner testerFor(Case source) {
        boolean compares = options.allVariants() && namesOf(source.puzzle()).size() > 1 && suitsBothParts(source);
        return compares ? runnerFor(source) : runnerFor(source).onlyKnownAnswers();
    }

    private static boolean suitsBothParts(Case source) {
        try {
            return !source.sample() || source.read().answers().isEmpty();
        } catch (FileException reportedWhenRun) {
            return false;
        }
    }

    /**
     * A new runner of any variant of a day, with the command's options.
     *
     * @throws UsageException if the day has no such variant; it lists those that it has
     */
    public Runner runnerOf(Puzzle puzzle, String variant) {
        return runnerNamed(
                variants().find(puzzle, variant).orElseThrow(() -> new UsageException(noSuch(puzzle, variant))));
    }

    /** The registry of a variant, or of the plain days. */
    public Registry registryOf(String variant) {
        return variant.equals(VariantCase.PLAIN) ? plain : variants().named(variant);
    }

    /** What to tell a user who named a day that has nothing to run. */
    String whyNot(Puzzle puzzle) {
        return options.variant == null || options.allVariants()
                ? plain.whyNot(puzzle)
                : noSuch(puzzle, options.variant);
    }

    private String noSuch(Puzzle puzzle, String variant) {
        List<String> names = variants().of(puzzle);
        String day = puzzle.className().substring(puzzle.className().lastIndexOf('.') + 1);
        String reason = variants().candidates(puzzle).contains(variant)
                ? ", since " + day + variant + " is not a Solution that can be run"
                : "";
        return puzzle + " has no variant '" + variant + "'" + reason + "; "
                + (names.isEmpty()
                        ? "it has none, and a Solution in " + day + "Slow.java would be the variant Slow"
                        : "it has " + String.join(", ", names));
    }

    private Runner runnerNamed(String variant) {
        if (variant.equals(VariantCase.PLAIN)) {
            return options.runner(plain);
        }
        Registry days = registryOf(variant);
        if (options.timeout != null) {
            return options.configure(worker(variant).runner(days));
        }
        return options.configure(
                Boolean.getBoolean(ChildJvm.HAS_NO_RESERVED_STACK)
                        ? new Runner(days)
                        : Worker.forDeepRecursionOnly(days, () -> worker(variant)));
    }

    private Worker worker(String variant) {
        return context.workers().ofVariant(context, variant);
    }

    private Variants variants() {
        if (variants == null) {
            variants = in(context);
        }
        return variants;
    }
}
