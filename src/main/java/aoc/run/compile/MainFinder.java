package aoc.run.compile;

import aoc.store.FileException;
import aoc.store.Puzzle;
import java.io.File;
import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Finds Java sources anywhere in a workspace, whatever its layout. It lists the workspace once. Internal. */
public final class MainFinder {
    private static final String JAVA = ".java";
    private static final Set<String> BUILD_FOLDERS = Set.of("target", "build", "out", "node_modules");
    private static final Pattern YEAR = Pattern.compile("(?<!\\d)20(?:1[5-9]|[2-9]\\d)(?!\\d)");

    /** So that {@code day1*} is not also day 10. */
    private static final String NOT_IN_NUMBER = "(?!(?<=\\d)\\d)";

    private final Path root;
    private List<Path> all;

    /** {@code root} is the workspace's. */
    public MainFinder(Path root) {
        this.root = root;
    }

    /** The sources that a class name or a path from the root can mean. More than one means that it is ambiguous. */
    public List<Path> find(String name, Puzzle puzzle) {
        String path = name.replace('\\', '/');
        if (path.contains("*")) {
            return mainsMatching(path);
        } else if (path.endsWith(JAVA) || path.contains("/")) {
            Path file = root.resolve(path.endsWith(JAVA) ? path : path + JAVA).normalize();
            return Files.isRegularFile(file) ? List.of(file) : List.of();
        }
        String packageName = name.substring(0, Math.max(0, name.lastIndexOf('.')));
        Path source = Path.of(SourceTree.sourceOf(name));
        List<Path> found = named(source.getFileName().toString());
        found.removeIf(file -> !file.endsWith(source) && !packageOf(file).equals(packageName));
        if (found.size() > 1) {
            narrow(found, file -> packageOf(file).equals(packageName));
        }
        String year = Integer.toString(puzzle.year());
        if (!YEAR.matcher(name).find()) {
            // A module for each year may use the same class names.
            found.removeIf(
                    file -> YEAR.matcher(pathOf(file)).find() && !pathOf(file).contains(year));
        }
        narrow(found, file -> pathOf(file).contains(year));
        narrow(found, file -> !isTest(file));
        return found;
    }

    /** For days that are named after their puzzles: {@code *} is any part of one name, and only a main counts. */
    private List<Path> mainsMatching(String name) {
        boolean isPath = name.endsWith(JAVA) || name.contains("/");
        String path = isPath ? name.replaceFirst("^\\./", "").replaceFirst("\\.java$", "") : name.replace('.', '/');
        Pattern pattern = Pattern.compile((isPath ? "/" : ".*/")
                + Pattern.quote(path + JAVA).replace("*", "\\E" + NOT_IN_NUMBER + "[^/]*" + NOT_IN_NUMBER + "\\Q"));
        List<Path> found = new ArrayList<>(all());
        found.removeIf(file -> !pattern.matcher(pathOf(file)).matches()
                || new SourceOutline(SourceText.read(file.toFile())).main("").isEmpty());
        narrow(found, file -> !isTest(file));
        return found;
    }

    private static void narrow(List<Path> files, Predicate<Path> better) {
        if (files.stream().anyMatch(better)) {
            files.removeIf(better.negate());
        }
    }

    boolean isTest(Path file) {
        return pathOf(file).contains("/test/");
    }

    private String pathOf(Path file) {
        return "/" + root.relativize(file).toString().replace(File.separatorChar, '/');
    }

    /** A source that cannot be read counts as in no package, so that it stops only the days that use it. */
    static String packageOf(Path file) {
        try {
            return new SourceOutline(SourceText.read(file.toFile())).packageName();
        } catch (FileException reportedWhenCompiled) {
            return "";
        }
    }

    List<Path> named(String fileName) {
        List<Path> files = new ArrayList<>(all());
        files.removeIf(file -> !file.endsWith(fileName));
        return files;
    }

    Path root() {
        return root;
    }

    /** Every source, in order, but for those in hidden folders and in what a build has made. */
    List<Path> all() {
        if (all == null) {
            Collector collector = new Collector();
            try {
                Files.walkFileTree(root, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, collector);
            } catch (IOException e) {
                throw new FileException(root.toString(), "list", e);
            }
            all = collector.sources.stream().sorted().toList();
        }
        return all;
    }

    private final class Collector extends SimpleFileVisitor<Path> {
        private final List<Path> sources = new ArrayList<>();

        @Override
        public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
            String name = String.valueOf(folder.getFileName());
            boolean isLeftOut = name.startsWith(".")
                    || BUILD_FOLDERS.contains(name) && !pathOf(folder).contains("/src/");
            return isLeftOut && !folder.equals(root) ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
        }

        @Override
        public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            String name = file.getFileName().toString();
            if (name.endsWith(JAVA) && !name.startsWith(".") && attributes.isRegularFile()) {
                sources.add(file);
            }
            return FileVisitResult.CONTINUE;
        }

        @Override
        public FileVisitResult visitFileFailed(Path file, IOException unreadableOrLoop) {
            return FileVisitResult.CONTINUE;
        }
    }
}
