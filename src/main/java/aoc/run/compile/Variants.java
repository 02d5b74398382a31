package aoc.run.compile;

import aoc.run.BrokenDayException;
import aoc.run.Registry;
import aoc.run.RunnerInternals;
import aoc.run.stage.DayInstance;
import aoc.store.Puzzle;
import aoc.store.io.Environment;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;

/** The other solutions of a workspace's days: {@code Day01Slow.java} is the variant {@code Slow} of day 1. Internal. */
public final class Variants {
    /** How a source that does not compile shows that it is meant as a solution. */
    private static final Pattern LIKE_A_SOLUTION = Pattern.compile(
            "\\b(implements|extends)\\b[^{;]*\\b(Solution|Day\\d\\d\\w*)\\b(?!\\.)|\\bpublic\\s+\\w+\\s+part[12]\\s*\\(");

    private final SourceTree tree;
    private final Function<String, Class<?>> load;
    private final Function<String, Class<?>> loadAnew;
    private final Map<Puzzle, List<String>> names = new HashMap<>();
    private List<String> classes;

    private Variants(SourceTree tree, Function<String, Class<?>> load, Function<String, Class<?>> loadAnew) {
        this.tree = tree;
        this.load = load;
        this.loadAnew = loadAnew;
    }

    /** Variants that are compiled when they are first wanted. */
    public static Variants compiled(SourceTree tree, Environment environment) {
        SourceDays sources = new SourceDays(tree, environment);
        return new Variants(tree, sources::load, sources::loadAnew);
    }

    /** Variants that a build has compiled already. */
    public static Variants loaded(SourceTree tree, ClassLoader loader) {
        Function<String, Class<?>> load = className -> RunnerInternals.loadClass(loader, className);
        return new Variants(tree, load, load);
    }

    /** The days that have variants, in order. */
    public List<Puzzle> days() {
        return classes().stream()
                .filter(name -> name.matches("aoc\\.y\\d{4}\\..*"))
                .flatMapToInt(name -> Puzzle.yearOf(name.substring("aoc.y".length(), "aoc.y2022".length())).stream())
                .distinct()
                .mapToObj(Puzzle::allOf)
                .flatMap(List::stream)
                .filter(puzzle -> !of(puzzle).isEmpty())
                .toList();
    }

    /** A day's variants in order of name, broken ones too. */
    public List<String> of(Puzzle puzzle) {
        return names.computeIfAbsent(
                puzzle,
                day -> candidates(day).stream()
                        .filter(name -> isSolution(day.className() + name))
                        .toList());
    }

    /** The name as the variant's class spells it. Capitals matter only if two names differ in nothing else. */
    public Optional<String> find(Puzzle puzzle, String name) {
        List<String> alike = candidates(puzzle).stream()
                .filter(each -> each.equalsIgnoreCase(name) && isSolution(puzzle.className() + each))
                .toList();
        return alike.size() == 1 ? Optional.of(alike.get(0)) : Optional.of(name).filter(alike::contains);
    }

    /** What follows the day's name in the names of the classes beside it, whether or not they are solutions. */
    public List<String> candidates(Puzzle puzzle) {
        String day = puzzle.className();
        return classes().stream()
                .filter(name -> name.startsWith(day) && !name.equals(day) && name.indexOf('.', day.length()) < 0)
                .map(name -> name.substring(day.length()))
                .toList();
    }

    /** A registry in which each day is its variant of exactly this name. */
    public Registry named(String variant) {
        return new Named(this, variant);
    }

    private List<String> classes() {
        if (classes == null) {
            classes = tree.sources().stream().map(SourceTree::classOf).sorted().toList();
        }
        return classes;
    }

    private boolean isSolution(String className) {
        try {
            return DayInstance.isSolution(load.apply(className));
        } catch (BrokenDayException e) {
            return LIKE_A_SOLUTION
                    .matcher(tree.read(SourceTree.sourceOf(className)))
                    .find();
        }
    }

    /** The variants of one name. */
    private record Named(Variants all, String name) implements Registry {
        @Override
        public boolean has(Puzzle puzzle) {
            return all.of(puzzle).contains(name);
        }

        @Override
        public Class<?> load(Puzzle puzzle) {
            return all.load.apply(puzzle.className() + name);
        }

        @Override
        public Class<?> loadAnew(Puzzle puzzle) {
            return all.loadAnew.apply(puzzle.className() + name);
        }
    }
}
