package aoc.run.compile;

import aoc.run.BrokenDayException;
import aoc.run.compile.SourceOutline.MainMethod;
import aoc.store.FileException;
import aoc.store.io.AtomicFile;
import aoc.store.io.Environment;
import aoc.store.workspace.Bundle;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Compiles a plain program's source, and only the sources that it uses, into a jar in the cache. Internal. */
public final class MainBuild {
    private static final int JDK = Runtime.version().feature();
    private static final int INSTANCE_MAINS_AS_PREVIEW = 21;
    private static final int INSTANCE_MAINS_AS_STANDARD = 25;

    /** The folders of a path in a string that starts by going up, such as {@code "../inputs/"}. */
    private static final Pattern UPWARD_PATH = Pattern.compile("\"((?:\\.\\./)+(?:[\\w-]+/)?)");

    /** What {@code java} needs to start the program. */
    public record Built(List<String> options, List<Path> classPath, String className, Path folder) {}

    private final MainFinder finder;
    private final Path file;
    private final Environment environment;
    private final Optional<MainMethod> method;
    private final String packagePrefix;
    private final String sourceClass;
    private final MainSources tree;

    public MainBuild(MainFinder finder, Path file, Environment environment) {
        this.finder = finder;
        this.file = file;
        this.environment = environment;
        SourceOutline outline = new SourceOutline(SourceText.read(file.toFile()));
        String stem = file.getFileName().toString().replaceFirst("\\.java$", "");
        method = outline.main(stem);
        packagePrefix = outline.packageName().isEmpty() ? "" : outline.packageName() + ".";
        // As with `java File.java`, the file need not be named after its public class.
        sourceClass = packagePrefix + (isCompact() ? stem : outline.publicType().orElse(stem));
        tree = new MainSources(finder, file, sourceClass, isInstanceMain() && JDK < INSTANCE_MAINS_AS_STANDARD);
    }

    /** Every file that a main in this workspace can depend on. */
    public static List<Path> files(MainFinder finder) {
        List<Path> files = new SourceTree(finder.root()).files();
        files.addAll(finder.all());
        return files.stream().distinct().toList();
    }

    /** @throws BrokenDayException if it does not compile, or this JDK cannot start it */
    public Built build() {
        if (isInstanceMain() && JDK < INSTANCE_MAINS_AS_PREVIEW) {
            throw new BrokenDayException(environment.show(file) + ": error: a main other than `public static void"
                    + " main(String[] args)` needs JDK 21 or later, and this is JDK " + JDK
                    + ": set JAVA_HOME to a newer one");
        }
        String setting = Libraries.setting(tree, environment) + finder.all();
        Path folder = SourceDays.cacheFolder(tree, environment)
                .resolve("main-" + Integer.toHexString(file.toString().hashCode()));
        Path cacheFile = folder.resolve(sourceClass);
        Compilation compiled = Compilation.read(cacheFile)
                .filter(cached -> cached.isCurrent(setting, tree))
                .orElseGet(() -> {
                    Compilation fresh = new Javac(tree, environment).compile(sourceClass, setting);
                    fresh.write(cacheFile);
                    return fresh;
                });
        // With no main of its own, the class may still inherit one.
        String className = method.isEmpty() || isCompact()
                ? sourceClass
                : packagePrefix + method.get().owner();
        if (!compiled.classes().containsKey(className)) {
            throw new BrokenDayException(environment.show(file) + ": error: it has no class with a main method");
        }
        List<Path> classPath = new ArrayList<>(List.of(jarOf(compiled, folder)));
        classPath.addAll(Libraries.classPath(tree, environment));
        classPath.addAll(tree.resourceFolders(compiled.sources().keySet()));
        classPath.add(Bundle.location());
        List<String> options = Libraries.hasPreview(tree, environment) ? List.of(JvmOptions.PREVIEW) : List.of();
        return new Built(options, classPath, className, startFolder());
    }

    /** The workspace's root, unless the main names a path upward that makes sense from a folder nearer to it. */
    private Path startFolder() {
        Path root = finder.root();
        Matcher upward = UPWARD_PATH.matcher(SourceText.read(file.toFile()));
        if (upward.find()) {
            for (Path folder = file.getParent();
                    folder != null && folder.startsWith(root);
                    folder = folder.getParent()) {
                Path named = folder.resolve(upward.group(1)).normalize();
                if (named.startsWith(root) && Files.isDirectory(named)) {
                    return folder;
                }
            }
        }
        return root;
    }

    private boolean isInstanceMain() {
        return method.isPresent() && !method.get().isClassic();
    }

    private boolean isCompact() {
        return method.isPresent() && method.get().owner().isEmpty();
    }

    /** It is named after its content, so that an edit never changes a jar that another run has open. */
    private Path jarOf(Compilation compiled, Path folder) {
        try {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
                for (Map.Entry<String, byte[]> made : new TreeMap<>(compiled.classes()).entrySet()) {
                    ZipEntry entry = new ZipEntry(made.getKey().replace('.', '/') + ".class");
                    entry.setTime(0);
                    zip.putNextEntry(entry);
                    zip.write(made.getValue());
                }
            }
            CRC32 checksum = new CRC32();
            checksum.update(bytes.toByteArray());
            Path jar = folder.resolve(Long.toHexString(checksum.getValue()) + "-" + bytes.size() + ".jar");
            if (jar.toFile().length() != bytes.size()) {
                AtomicFile.replace(jar, bytes.toByteArray());
                deleteOldJars(jar);
            }
            return jar;
        } catch (IOException e) {
            throw new FileException(folder.toString(), "write", e);
        }
    }

    /** Those of the last day stay, since a long benchmark may yet start them again. */
    private static void deleteOldJars(Path newest) throws IOException {
        long dayBefore = newest.toFile().lastModified() - Duration.ofDays(1).toMillis();
        try (DirectoryStream<Path> jars = Files.newDirectoryStream(newest.getParent(), "*.jar")) {
            for (Path jar : jars) {
                if (jar.toFile().lastModified() < dayBefore) {
                    jar.toFile().delete();
                }
            }
        }
    }
}
