package aoc.run.compile;

import aoc.store.FileException;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * All of a workspace's sources as one main sees them. A source is named by the package that it declares, whichever
 * folder it is in. Of those with the same name, the one nearest to the main counts.
 */
final class MainSources extends SourceTree {
    private static final List<String> JDK_PACKAGES = List.of(
            "java/lang/",
            "java/util/",
            "java/util/function/",
            "java/util/regex/",
            "java/util/stream/",
            "java/io/",
            "java/nio/file/",
            "java/math/",
            "java/awt/");

    private final MainFinder finder;
    private final Path main;
    private final String mainPackage;
    private final boolean needsPreview;
    private final Map<String, File> located = new HashMap<>();
    private List<String> sources;

    /** The main's source goes by {@code className}, even if its file is named otherwise. */
    MainSources(MainFinder finder, Path main, String className, boolean needsPreview) {
        super(finder.root());
        this.needsPreview = needsPreview;
        this.finder = finder;
        this.main = main;
        mainPackage = packageOf(className);
        located.put(sourceOf(className), main.toFile());
    }

    @Override
    boolean needsPreview() {
        return needsPreview;
    }

    @Override
    File file(String source) {
        return located.computeIfAbsent(source, this::locate);
    }

    private File locate(String source) {
        String packageName = packageOf(classOf(source));
        return nearestFirst(finder.named(source.substring(source.lastIndexOf('/') + 1)))
                .filter(file -> MainFinder.packageOf(file).equals(packageName) && isVisible(file, packageName))
                .findFirst()
                .map(Path::toFile)
                .orElseGet(() -> super.file(source));
    }

    @Override
    List<String> sources() {
        if (sources == null) {
            Set<String> names = new LinkedHashSet<>();
            for (Path file : nearestFirst(finder.all()).toList()) {
                String packageName = MainFinder.packageOf(file);
                String name = file.getFileName().toString();
                if (name.indexOf('-') < 0 && !file.equals(main) && isVisible(file, packageName)) {
                    String source = packageName.isEmpty() ? name : packageName.replace('.', '/') + "/" + name;
                    located.putIfAbsent(source, file.toFile());
                    names.add(source);
                }
            }
            sources = List.copyOf(names);
        }
        return sources;
    }

    /** Where each day has a folder but no package of its own, one day's {@code Stack} must not hide the JDK's from all. */
    private boolean isVisible(Path file, String packageName) {
        if (!packageName.equals(mainPackage)
                || file.getParent().equals(main.getParent())
                || !shapeOf(file.getParent()).equals(shapeOf(main.getParent()))) {
            return true;
        }
        return !isJdkName(file.getFileName().toString().replace(".java", ""));
    }

    /**
     * The compiler looks for a type only in the file of its name. So where a neighbour declares a {@code Point} under
     * another file name, it would take the JDK's.
     */
    @Override
    Optional<String> hidingJdkType(Set<String> read) {
        Map<File, List<SourceOutline>> usersByFolder = new HashMap<>();
        for (String source : read) {
            usersByFolder
                    .computeIfAbsent(file(source).getParentFile(), folder -> new ArrayList<>())
                    .add(outlineOf(source));
        }
        for (String source : sources()) {
            List<SourceOutline> users = usersByFolder.get(file(source).getParentFile());
            if (users != null && !read.contains(source) && hidesJdkTypeFrom(users, outlineOf(source))) {
                return Optional.of(source);
            }
        }
        return Optional.empty();
    }

    /** Another day's own types do not count: days that are compiled one by one often declare the same. */
    private static boolean hidesJdkTypeFrom(List<SourceOutline> users, SourceOutline neighbour) {
        return neighbour.main("").isEmpty()
                && neighbour.topLevelTypes().stream()
                        .filter(MainSources::isJdkName)
                        .filter(type -> users.stream()
                                .noneMatch(user -> user.topLevelTypes().contains(type)))
                        .anyMatch(type -> users.stream()
                                .anyMatch(user ->
                                        user.packageName().equals(neighbour.packageName()) && user.needs(type)));
    }

    private SourceOutline outlineOf(String source) {
        try {
            return new SourceOutline(read(source));
        } catch (FileException reportedWhenCompiled) {
            return new SourceOutline("");
        }
    }

    private static boolean isJdkName(String type) {
        return JDK_PACKAGES.stream().anyMatch(jdk -> ClassLoader.getSystemResource(jdk + type + ".class") != null);
    }

    private static String shapeOf(Path folder) {
        return folder.toString().replaceAll("\\d+", "0");
    }

    private Stream<Path> nearestFirst(List<Path> files) {
        return files.stream()
                .sorted(Comparator.comparingInt((Path file) -> -sharedFolders(file))
                        .thenComparing(finder::isTest)
                        .thenComparingInt(Path::getNameCount));
    }

    private int sharedFolders(Path file) {
        int shared = 0;
        int most = Math.min(file.getNameCount(), main.getNameCount()) - 1;
        while (shared < most && file.getName(shared).equals(main.getName(shared))) {
            shared++;
        }
        return shared;
    }

    /** The folders in which a build or an IDE would have the main find resources, nearest first. Not all exist. */
    List<Path> resourceFolders(Set<String> used) {
        List<Path> above = new ArrayList<>();
        for (Path folder = main.getParent(); folder != null && folder.startsWith(root()); folder = folder.getParent()) {
            above.add(folder);
        }
        Set<Path> folders = new LinkedHashSet<>();
        for (Path folder : above) {
            folders.addAll(List.of(folder.resolve("resources"), folder.resolve("res")));
        }
        folders.add(resources());
        folders.addAll(above);
        for (String source : used.stream().sorted().toList()) {
            Path file = file(source).toPath();
            if (file.endsWith(source)) {
                Path sourceRoot = file.resolve("../".repeat(Path.of(source).getNameCount()))
                        .normalize();
                folders.addAll(List.of(sourceRoot.resolveSibling("resources"), sourceRoot));
            }
        }
        folders.add(root());
        folders.removeIf(folder -> !folder.startsWith(root()));
        return List.copyOf(folders);
    }

    private static String packageOf(String className) {
        return className.substring(0, Math.max(0, className.lastIndexOf('.')));
    }
}
