package aoc.run;

import aoc.store.Puzzle;
import aoc.store.TextFile;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/** The Java sources and the jars of a workspace. Internal. A source is named by its path, as {@code a/b/C.java}. */
public final class SourceTree {
    private static final String JAVA = ".java";

    /** In this tool's own checkout these are in the jar, and only the rest counts as days and what they use. */
    private static final Set<String> TOOL =
            Set.of("aoc/api", "aoc/cli", "aoc/junit", "aoc/kit", "aoc/run", "aoc/show", "aoc/site", "aoc/store");

    private final Path root;
    private final File folder;

    /** {@code root} is the workspace's. */
    public SourceTree(Path root) {
        this.root = root;
        this.folder = new File(root.toFile(), "src/main/java");
    }

    static String sourceOf(String className) {
        return className.replace('.', '/').concat(JAVA);
    }

    static String classOf(String source) {
        return source.substring(0, source.length() - JAVA.length()).replace('/', '.');
    }

    /** Where the source of a class is, or would be. */
    public Path fileOf(String className) {
        return file(sourceOf(className)).toPath();
    }

    public boolean has(String className) {
        return file(sourceOf(className)).isFile();
    }

    /** The days of every year that have a source, in order. */
    public List<Puzzle> days() {
        List<Puzzle> days = new ArrayList<>();
        for (String name : namesIn(file("aoc"))) {
            if (name.startsWith("y")) {
                Puzzle.yearOf(name.substring(1)).ifPresent(year -> days.addAll(Puzzle.allOf(year)));
            }
        }
        days.removeIf(puzzle -> !has(puzzle.className()));
        return days;
    }

    /** Every file that a compiled day can depend on. */
    public List<Path> files() {
        List<Path> files = jars();
        for (String source : sources()) {
            files.add(file(source).toPath());
        }
        collectResources(resources().toFile(), files);
        return files;
    }

    private static void collectResources(File folder, List<Path> files) {
        for (String name : namesIn(folder)) {
            File entry = new File(folder, name);
            if (entry.isDirectory()) {
                collectResources(entry, files);
            } else if (!name.endsWith("~")) {
                files.add(entry.toPath());
            }
        }
    }

    Path root() {
        return root;
    }

    Path resources() {
        return root.resolve("src/main/resources");
    }

    File file(String source) {
        return new File(folder, source);
    }

    String read(String source) {
        return TextFile.read(file(source).toPath(), file(source).getPath());
    }

    List<String> sources() {
        List<String> sources = new ArrayList<>();
        collect("", has("aoc.api.Solution") ? TOOL : Set.of(), sources);
        return sources;
    }

    private void collect(String prefix, Set<String> leftOut, List<String> sources) {
        for (String name : namesIn(file(prefix))) {
            String path = prefix.concat(name);
            if (name.endsWith(JAVA) && name.indexOf('-') < 0) {
                sources.add(path);
            } else if (!leftOut.contains(path) && file(path).isDirectory()) {
                collect(path.concat("/"), leftOut, sources);
            }
        }
    }

    List<Path> jars() {
        Path lib = root.resolve("lib");
        List<Path> jars = new ArrayList<>();
        for (String name : namesIn(lib.toFile())) {
            if (name.endsWith(".jar")) {
                jars.add(lib.resolve(name));
            }
        }
        return jars;
    }

    /** Sorted, and without the hidden files that editors leave. */
    private static List<String> namesIn(File folder) {
        String[] all = folder.list();
        List<String> names = new ArrayList<>();
        if (all != null) {
            Arrays.sort(all);
            for (String name : all) {
                if (!name.startsWith(".")) {
                    names.add(name);
                }
            }
        }
        return names;
    }
}
