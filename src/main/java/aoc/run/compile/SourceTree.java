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

    static String folderOf(String className) {
        return className.substring(0, Math.max(0, className.lastIndexOf('.'))).replace('.', '/');
    }

    /** Where the source of a class is, or would be. */
    public Path fileOf(String className) {
        return file(sourceOf(className)).toPath();
    }

    public boolean has(String className) {
        return file(sourceOf(className)).isFile();
    }

    /** Whether this is a checkout of the tool, and the day's source is the tool's own. */
    public boolean isBundled(Puzzle puzzle) {
        List<String> bundled = bundled();
        return has(puzzle.className())
                && (bundled.contains(folderOf(puzzle.className()))
                        || bundled.contains(puzzle.className().replace('.', '/')));
    }

    /** Whether a year's package has a day, or a class that is named after one. */
    boolean hasDayOf(int year) {
        for (String name : namesIn(file("aoc/y" + year))) {
            if (name.startsWith("Day") && name.endsWith(JAVA)) {
                return true;
            }
        }
        return false;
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

    /** In a checkout of the tool, its own packages are in the jar, and only the rest count as days and what days use. */
    List<String> sources() {
        Set<String> tool = new HashSet<>();
        for (String name : bundled()) {
            if (!isOfAYear(name)) {
                tool.add(name);
            }
        }
        return sourcesOutside(tool);
    }

    /**
     * Those of the {@link #sources} that a class can use. No bundled year uses another, so a bundled day's are as few
     * however many years there are.
     */
    List<String> sourcesFor(String className) {
        Set<String> others = new HashSet<>(bundled());
        String folder = folderOf(className);
        return isOfAYear(folder) && others.remove(folder) ? sourcesOutside(others) : sources();
    }

    private List<String> sourcesOutside(Set<String> folders) {
        List<String> sources = new ArrayList<>();
        collect("", folders, sources);
        return sources;
    }

    private static boolean isOfAYear(String path) {
        int digit = "aoc/y".length();
        return path.startsWith("aoc/y") && path.length() > digit && Character.isDigit(path.charAt(digit));
    }

    /**
     * The folders and days that are the tool's own, such as {@code aoc/kit}; none unless this is a checkout of it. A
     * checkout that has no list of its own goes by the list in the jar.
     */
    private List<String> bundled() {
        List<String> paths = new ArrayList<>();
        if (has("aoc.api.Solution")) {
            File own = resources().resolve(BUNDLED).toFile();
            String list =
                    own.isFile() ? SourceText.read(own) : Bundle.text(BUNDLED).orElse("");
            for (String line : list.split("\n")) {
                String name = line.strip();
                if (!name.isEmpty() && !name.startsWith("#")) {
                    paths.add("aoc/".concat(name));
                }
            }
        }
        return paths;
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
