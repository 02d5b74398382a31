package aoc.store.workspace;

import aoc.store.FileException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** The part of this tool that a workspace's own build needs: small enough to commit, and with no solution in it. */
final class LibraryJar {
    private static final List<String> PACKAGES = List.of("api", "junit", "kit", "run", "store");

    /** A fixed time, so that the same classes always give the same bytes. */
    private static final LocalDateTime TIME = LocalDateTime.of(2015, 12, 1, 5, 0);

    private LibraryJar() {}

    static byte[] bytes() {
        Path location = Bundle.location();
        try {
            if (Files.isDirectory(location)) {
                return pack(location);
            }
            try (FileSystem jar = FileSystems.newFileSystem(location)) {
                return pack(jar.getPath("/"));
            }
        } catch (IOException e) {
            throw new FileException(location.toString(), "read", e);
        }
    }

    private static byte[] pack(Path root) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (String name : PACKAGES) {
                try (Stream<Path> files = Files.walk(root.resolve("aoc").resolve(name))) {
                    for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
                        ZipEntry entry =
                                new ZipEntry(root.relativize(file).toString().replace('\\', '/'));
                        entry.setTimeLocal(TIME);
                        zip.putNextEntry(entry);
                        Files.copy(file, zip);
                    }
                }
            }
        }
        return bytes.toByteArray();
    }
}
