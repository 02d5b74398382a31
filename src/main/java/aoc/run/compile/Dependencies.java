package aoc.run.compile;

import static java.nio.charset.StandardCharsets.UTF_8;

import aoc.store.FileException;
import aoc.store.io.AtomicFile;
import aoc.store.io.Environment;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.zip.CRC32;

/**
 * The jars that a workspace's {@code pom.xml} names. Maven's answer is cached until a pom changes or a jar is gone. A
 * failure counts only for the process that met it and its children, so the next command asks again. Internal.
 */
public final class Dependencies {
    private static final String STAMP = "stamp";
    private static final String ASKED_BY = "process";
    private static final Dependencies NONE = new Dependencies(List.of());

    /** As {@link MavenExtension} writes them. */
    private final List<String> lines;

    private Dependencies(List<String> lines) {
        this.lines = lines;
    }

    /** Those of the workspace at {@code root}. This runs Maven if it must. */
    public static Dependencies of(Path root, Environment environment) {
        Optional<Dependencies> known = known(root, environment);
        return known.isPresent() ? known.get() : resolve(root, environment);
    }

    /** The same, or nothing if that would run Maven. */
    public static Optional<Dependencies> known(Path root, Environment environment) {
        Path pom = root.resolve("pom.xml");
        // A checkout's dependencies are in the tool's jar.
        if (!pom.toFile().isFile()
                || new SourceTree(root).has("aoc.api.Solution")
                || !PomText.needsResolving(SourceText.read(pom.toFile()))) {
            return Optional.of(NONE);
        }
        Dependencies cached = cached(root, environment);
        return cached.isCurrent(root) ? Optional.of(cached) : Optional.empty();
    }

    /** The workspace's pom, and its parents and modules as far as they are known. This never runs Maven. */
    public static List<Path> poms(Path root, Environment environment) {
        List<Path> poms = cached(root, environment).paths(MavenExtension.POM);
        poms.add(root.resolve("pom.xml"));
        return poms;
    }

    /** Why some or all of the jars are missing. A day that does not use them can still run. */
    public Optional<String> failure() {
        List<String> reasons = values(MavenExtension.FAILURE);
        return reasons.isEmpty()
                ? Optional.empty()
                : Optional.of("cannot resolve the dependencies of pom.xml: " + String.join("\n  ", reasons));
    }

    List<Path> jars() {
        return paths(MavenExtension.JAR);
    }

    /** The jars of {@code annotationProcessorPaths}. */
    List<Path> processors() {
        return paths(MavenExtension.PROCESSOR);
    }

    private static Dependencies resolve(Path root, Environment environment) {
        long before = checksum(root.resolve("pom.xml"));
        List<String> lines = new ArrayList<>(Maven.resolve(root, environment));
        lines.add(ASKED_BY + " " + ProcessHandle.current().pid());
        lines.add(STAMP + " " + new Dependencies(lines).stamp(root, before));
        try {
            AtomicFile.replace(
                    cacheFile(root, environment), String.join("\n", lines).getBytes(UTF_8));
        } catch (FileException onlyCostsResolvingAgain) {
            return new Dependencies(lines);
        }
        return new Dependencies(lines);
    }

    private static Dependencies cached(Path root, Environment environment) {
        try {
            return new Dependencies(Files.readAllLines(cacheFile(root, environment)));
        } catch (IOException e) {
            return NONE;
        }
    }

    private static Path cacheFile(Path root, Environment environment) {
        String workspace = Integer.toHexString(root.toString().hashCode());
        return environment.cacheFolder().resolve("dependencies").resolve(workspace);
    }

    private boolean isCurrent(Path root) {
        if (!values(STAMP).contains(stamp(root, checksum(root.resolve("pom.xml"))))) {
            return false;
        }
        List<Path> all = jars();
        all.addAll(processors());
        for (Path jar : all) {
            if (!jar.toFile().isFile()) {
                return false;
            }
        }
        return failure().isEmpty() || wasAskedByThisCommand();
    }

    private boolean wasAskedByThisCommand() {
        Optional<ProcessHandle> process = Optional.of(ProcessHandle.current());
        while (process.isPresent()
                && !values(ASKED_BY).contains(Long.toString(process.get().pid()))) {
            process = process.get().parent();
        }
        return process.isPresent();
    }

    /** All that the answer depends on. The JDK is part of that, since it can switch a profile on. */
    private String stamp(Path root, long ownPom) {
        StringBuilder stamp = new StringBuilder(System.getProperty("java.specification.version"));
        stamp.append(' ').append(root.toUri()).append(' ').append(ownPom);
        for (Path pom : paths(MavenExtension.POM)) {
            stamp.append(' ').append(checksum(pom));
        }
        return stamp.toString();
    }

    private static long checksum(Path file) {
        try {
            CRC32 crc = new CRC32();
            crc.update(Files.readAllBytes(file));
            return crc.getValue();
        } catch (IOException missing) {
            return -1;
        }
    }

    private List<Path> paths(String kind) {
        List<Path> paths = new ArrayList<>();
        for (String value : values(kind)) {
            paths.add(Path.of(value));
        }
        return paths;
    }

    private List<String> values(String kind) {
        List<String> values = new ArrayList<>();
        for (String line : lines) {
            if (line.startsWith(kind + " ")) {
                values.add(line.substring(kind.length() + 1));
            }
        }
        return values;
    }
}
