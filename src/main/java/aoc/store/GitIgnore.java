package aoc.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Keeps files out of git. */
final class GitIgnore {
    private GitIgnore() {}

    /** Whether the folder's {@code .gitignore} has this very line. */
    static boolean has(Path folder, String line) {
        Path file = folder.resolve(".gitignore");
        return Files.isRegularFile(file)
                && TextFile.read(file, file.toString())
                        .lines()
                        .map(String::strip)
                        .anyMatch(line::equals);
    }

    /** Appends to the folder's {@code .gitignore} those of these lines that it lacks. */
    static void add(Path folder, String lines) {
        Path file = folder.resolve(".gitignore");
        if (AtomicFile.create(file, lines.getBytes(UTF_8)) || !Files.exists(file)) {
            return;
        }
        String old = TextFile.read(file, file.toString());
        List<String> missing = lines.lines()
                .filter(line -> !line.isEmpty() && !has(folder, line))
                .toList();
        if (missing.stream().anyMatch(line -> !line.startsWith("#"))) {
            String ended = old.isEmpty() || old.endsWith("\n") ? old : old + "\n";
            AtomicFile.replace(file, (ended + String.join("\n", missing) + "\n").getBytes(UTF_8));
        }
    }
}
