package aoc.store.workspace;

import aoc.store.FileException;
import aoc.store.io.AtomicFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The library's sources in the folder that IntelliJ takes for a source root by itself, and that Maven does not read. */
final class UnpackedSources {
    private static final String FOLDER = "target/generated-sources/aoc-library";

    private UnpackedSources() {}

    /** Makes the folder hold these sources and no others, and leaves alone those that are right already. */
    static void write(Workspace workspace, Map<String, byte[]> sources) {
        Path folder = workspace.root().resolve(FOLDER);
        Set<Path> wanted = new HashSet<>();
        try {
            for (Map.Entry<String, byte[]> source : sources.entrySet()) {
                Path file = workspace.writable(folder.resolve(source.getKey()));
                wanted.add(file);
                if (!Files.isRegularFile(file) || !Arrays.equals(Files.readAllBytes(file), source.getValue())) {
                    AtomicFile.replace(file, source.getValue());
                }
            }
            try (Stream<Path> files = Files.isDirectory(folder) ? Files.walk(folder) : Stream.empty()) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    if (!wanted.contains(file)) {
                        Files.delete(workspace.writable(file));
                    }
                }
            }
        } catch (IOException e) {
            throw new FileException(FOLDER, "write", e);
        }
    }
}
