package aoc.run.compile;

import aoc.store.Puzzle;
import aoc.store.workspace.Bundle;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The Java sources and the jars of a workspace. Internal. A source is named by its path, as {@code a/b/C.java}. */
public sealed class SourceTree permits MainSources {
    private static final String JAVA = ".java";

    /** Lists the sources that ship in the jar, by their path below the folder {@code aoc}. */
    private static final String BUNDLED = "aoc/bundled.txt";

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

    /**
     * The days that have no source under their own name, but a solution under a name like it, such as
     * {@code y2022/Day5.java}. Each comes with what to tell the user.
     */
    public Map<Puzzle, String> misnamedDays() {
        Map<Puzzle, String> misnamed = new LinkedHashMap<>();
        List<String> sources = sources();
        if (sources.isEmpty()) {
            return misnamed;
        }
        Pattern likeADay = Pattern.compile("(?i)(?:.*\\D)?(\\d{4})/(?:.*/)?day_?0*(\\d{1,2})\\.java");
        for (String source : sources) {
            Matcher name = likeADay.matcher(source);
            OptionalInt year = name.matches() ? Puzzle.yearOf(name.group(1)) : OptionalInt.empty();
            for (Puzzle puzzle : year.isPresent() ? Puzzle.allOf(year.getAsInt()) : List.<Puzzle>of()) {
                if (puzzle.day() == Integer.parseInt(name.group(2))
                        && !has(puzzle.className())
                        && read(source).contains("Solution<")) {
                    misnamed.put(
                            puzzle,
                            "src/main/java/" + source + ": error: to be found as " + puzzle
                                    + ", this must be the class " + puzzle.className() + " in src/main/java/"
                                    + sourceOf(puzzle.className()));
                }
            }
        }
        return misnamed;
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

    /** Whether the sources use preview features, whatever the settings say. */
    boolean needsPreview() {
        return false;
    }

    /** A source that must be compiled along with these, though the compiler misses no type without it. */
    Optional<String> hidingJdkType(Set<String> read) {
        return Optional.empty();
    }

    Path resources() {
        return root.resolve("src/main/resources");
    }

    File file(String source) {
        return new File(folder, source);
    }

    String read(String source) {
        return SourceText.read(file(source));
    }

    List<String> sources() {
        List<String> sources = new ArrayList<>();
        collect("", has("aoc.api.Solution") ? toolFolders() : Set.of(), sources);
        return sources;
    }

    /**
     * The packages of the tool itself, in a checkout of it. They are in the jar, and only the other sources count as
     * days and what days use. A checkout that has no list of its own goes by the list in the jar.
     */
    private Set<String> toolFolders() {
        File own = resources().resolve(BUNDLED).toFile();
        String list = own.isFile() ? SourceText.read(own) : Bundle.text(BUNDLED).orElse("");
        Set<String> folders = new HashSet<>();
        for (String line : list.split("\n")) {
            String name = line.strip();
            boolean isYear = name.length() > 1 && name.charAt(0) == 'y' && Character.isDigit(name.charAt(1));
            if (!name.isEmpty() && !name.startsWith("#") && !isYear) {
                folders.add("aoc/".concat(name));
            }
        }
        return folders;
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
