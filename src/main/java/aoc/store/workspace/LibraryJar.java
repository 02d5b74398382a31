package aoc.store.workspace;

import aoc.store.FileException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * The part of this tool that a workspace's own build needs: small enough to commit, and with no solution in it.
 *
 * @param classes by their paths, such as {@code aoc/api/Input.class}
 * @param sources those of the API and the kit, whose Javadoc an IDE shows
 */
record LibraryJar(SortedMap<String, byte[]> classes, SortedMap<String, byte[]> sources) {
    private static final List<String> PACKAGES = List.of("api", "junit", "kit", "run", "store");

    /** Where the build puts the sources. Beside their classes, the compiler of days could take them for the user's. */
    private static final String SOURCES = "aoc/library-sources";

    /** One fixed time, so that the same files give the same bytes, and no compiler finds a source newer than its class. */
    private static final LocalDateTime TIME = LocalDateTime.of(2015, 12, 1, 5, 0);

    static LibraryJar bundled() {
        Path location = Bundle.location();
        try {
            if (Files.isDirectory(location)) {
                return in(location);
            }
            try (FileSystem jar = FileSystems.newFileSystem(location)) {
                return in(jar.getPath("/"));
            }
        } catch (IOException e) {
            throw new FileException(location.toString(), "read", e);
        }
    }

    private static LibraryJar in(Path root) throws IOException {
        return new LibraryJar(filesIn(root), filesIn(root.resolve(SOURCES)));
    }

    private static SortedMap<String, byte[]> filesIn(Path root) throws IOException {
        SortedMap<String, byte[]> found = new TreeMap<>();
        for (String name : PACKAGES) {
            Path folder = root.resolve("aoc").resolve(name);
            try (Stream<Path> files = Files.isDirectory(folder) ? Files.walk(folder) : Stream.empty()) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    found.put(root.relativize(file).toString().replace('\\', '/'), Files.readAllBytes(file));
                }
            }
        }
        return found;
    }

    /** Each source lies beside its class, where Eclipse's Java tools, and so VS Code, look when none is attached. */
    byte[] bytes() {
        SortedMap<String, byte[]> files = new TreeMap<>(classes);
        files.putAll(sources);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                ZipEntry entry = new ZipEntry(file.getKey());
                entry.setTimeLocal(TIME);
                zip.putNextEntry(entry);
                zip.write(file.getValue());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
