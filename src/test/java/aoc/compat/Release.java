package aoc.compat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** What is kept of one release: its signatures, programs written against it, and a workspace that it stored. */
record Release(String version) {
    private static final Path ALL = Path.of("src/test/resources/released");

    static List<Release> all() throws IOException {
        try (Stream<Path> folders = Files.list(ALL)) {
            return folders.filter(Files::isDirectory)
                    .sorted()
                    .map(folder -> new Release(folder.getFileName().toString()))
                    .toList();
        }
    }

    Path signatures() {
        return file("signatures.txt");
    }

    /** Each {@code NAME.java} here has a {@code main}, and {@code NAME.out} is what it printed on the release. */
    Path programs() {
        return file("programs");
    }

    Path workspace() {
        return file("workspace");
    }

    Path transcript() {
        return file("transcript.json");
    }

    private Path file(String name) {
        return ALL.resolve(version).resolve(name).toAbsolutePath();
    }

    static List<Path> filesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(Files::isRegularFile).sorted().toList();
        }
    }

    static void copy(Path from, Path to) throws IOException {
        for (Path file : filesIn(from)) {
            Path copy = to.resolve(from.relativize(file));
            Files.createDirectories(copy.getParent());
            Files.write(copy, Files.readAllBytes(file));
        }
    }
}
