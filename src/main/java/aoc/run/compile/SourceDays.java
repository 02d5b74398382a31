package aoc.run.compile;

import aoc.run.BrokenDayException;
import aoc.run.Registry;
import aoc.run.RunnerInternals;
import aoc.run.stage.UserClasses;
import aoc.store.Puzzle;
import aoc.store.io.Environment;
import aoc.store.workspace.Bundle;
import java.lang.ref.SoftReference;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The days of a workspace, each compiled when it is first wanted, and cached by the content of its sources. Internal. */
public final class SourceDays implements Registry {
    private static final ClassLoader JAR = SourceDays.class.getClassLoader();

    private final SourceTree tree;
    private final Environment environment;

    /** Held softly, so that a day whose static fields have filled the heap makes way for the next. */
    private final Map<String, SoftReference<Class<?>>> loaded = new HashMap<>();

    private final Map<String, BrokenDayException> broken = new HashMap<>();
    private final Map<String, Map<String, byte[]>> classFiles = new HashMap<>();
    private final Map<String, Boolean> jarIsCurrent = new HashMap<>();
    private Libraries libraries;
    private Map<Puzzle, String> misnamed;
    private Javac javac;

    public SourceDays(SourceTree tree, Environment environment) {
        this.tree = tree;
        this.environment = environment;
    }

    /** The checkout whose {@code target} folder this tool's jar is in, if it is in one. */
    public static Optional<SourceTree> checkout() {
        Path jar = Bundle.location();
        if (!jar.endsWith("target/aoc.jar")) {
            return Optional.empty();
        }
        SourceTree tree = new SourceTree(jar.getParent().getParent());
        return tree.has("aoc.api.Solution") ? Optional.of(tree) : Optional.empty();
    }

    @Override
    public boolean has(Puzzle puzzle) {
        return tree.has(puzzle.className()) || misnamed().containsKey(puzzle);
    }

    /** Whether there is a source of any day of this year, or of a variant. */
    public boolean hasBegun(int year) {
        for (Puzzle puzzle : misnamed().keySet()) {
            if (puzzle.year() == year) {
                return true;
            }
        }
        return tree.hasDayOf(year);
    }

    /** These count as days that are broken, so that no command passes over them in silence. */
    private Map<Puzzle, String> misnamed() {
        if (misnamed == null) {
            misnamed = tree.misnamedDays();
        }
        return misnamed;
    }

    @Override
    public Class<?> load(Puzzle puzzle) {
        if (!tree.has(puzzle.className()) && misnamed().containsKey(puzzle)) {
            throw new BrokenDayException(misnamed().get(puzzle));
        }
        return load(puzzle.className());
    }

    @Override
    public Class<?> loadAnew(Puzzle puzzle) {
        loaded.remove(puzzle.className());
        return load(puzzle);
    }

    Class<?> loadAnew(String className) {
        loaded.remove(className);
        return load(className);
    }

    /**
     * Any class that has a source.
     *
     * @throws BrokenDayException if it does not compile
     */
    public Optional<Class<?>> find(String className) {
        return tree.has(className) ? Optional.of(load(className)) : Optional.empty();
    }

    Class<?> load(String className) {
        if (broken.containsKey(className)) {
            throw broken.get(className);
        }
        Class<?> day = loaded.containsKey(className) ? loaded.get(className).get() : null;
        if (day == null) {
            try {
                day = jarIsCurrentFor(className) && RunnerInternals.hasClass(JAR, className)
                        ? RunnerInternals.loadClass(JAR, className)
                        : define(className);
            } catch (BrokenDayException e) {
                broken.put(className, e);
                throw e;
            }
            loaded.put(className, new SoftReference<>(day));
        }
        return day;
    }

    /**
     * Compiles a day into the cache whether or not it has changed, and loads nothing. Each call makes the next faster.
     *
     * @throws BrokenDayException if it does not compile
     */
    public void recompile(Puzzle puzzle) {
        recompile(puzzle.className());
    }

    /** As {@link #recompile(Puzzle)}, for any class that has a source. */
    public void recompile(String className) {
        compile(className, setting(className));
    }

    /** Whether the jar was built from this tree, and nothing in it that this class can use has been edited since. */
    private boolean jarIsCurrentFor(String className) {
        String folder = SourceTree.folderOf(className);
        if (!jarIsCurrent.containsKey(folder)) {
            Optional<SourceTree> checkout = checkout();
            boolean current = checkout.isPresent() && checkout.get().root().equals(tree.root());
            long built = Bundle.location().toFile().lastModified();
            for (String source : current ? tree.sourcesFor(className) : List.<String>of()) {
                current &= tree.file(source).lastModified() <= built
                        || !RunnerInternals.hasClass(JAR, SourceTree.classOf(source));
            }
            jarIsCurrent.put(folder, current);
        }
        return jarIsCurrent.get(folder);
    }

    private Class<?> define(String className) {
        if (!classFiles.containsKey(className)) {
            String setting = setting(className);
            Optional<Compilation> cached = Compilation.read(cacheFile(className));
            Compilation compiled = cached.isPresent() && cached.get().isCurrent(setting, tree)
                    ? cached.get()
                    : compile(className, setting);
            classFiles.put(className, compiled.classes());
        }
        if (libraries == null) {
            libraries = new Libraries(tree, environment);
        }
        return RunnerInternals.loadClass(new UserClasses(classFiles.get(className), libraries, null), className);
    }

    private Compilation compile(String className, String setting) {
        if (javac == null) {
            javac = new Javac(tree, environment);
        }
        Compilation compiled = javac.compile(className, setting);
        if (!compiled.classes().containsKey(className)) {
            int dot = className.lastIndexOf('.');
            throw new BrokenDayException(environment.show(tree.fileOf(className)) + ": error: it must declare `package "
                    + className.substring(0, dot) + ";` and the class " + className.substring(dot + 1));
        }
        compiled.write(cacheFile(className));
        return compiled;
    }

    private Path cacheFile(String className) {
        return cacheFolder(tree, environment).resolve(className);
    }

    static Path cacheFolder(SourceTree tree, Environment environment) {
        String workspace = Integer.toHexString(tree.root().toString().hashCode());
        return environment.cacheFolder().resolve("classes").resolve(workspace);
    }

    /** It has the names of sources other than days, since a new one may hide an imported type. */
    private String setting(String className) {
        StringBuilder setting = new StringBuilder(Libraries.setting(tree, environment));
        for (String source : tree.sourcesFor(className)) {
            if (!source.startsWith("/Day", source.length() - "/Day01.java".length())) {
                setting.append('\n').append(source);
            }
        }
        return setting.toString();
    }
}
