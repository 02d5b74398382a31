package aoc.store.workspace;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import aoc.store.FileException;
import aoc.store.io.AtomicFile;
import aoc.store.io.TextFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;

/** Keeps files out of git. Git takes a {@code .gitignore} as bytes, so here each byte is one character. */
final class GitIgnore {
    private static final String BYTE_ORDER_MARK = new String("\uFEFF".getBytes(UTF_8), ISO_8859_1);

    private GitIgnore() {}

    /** Whether the folder's {@code .gitignore} has this very line, in a form that git heeds. */
    static boolean has(Path folder, String line) {
        Path file = folder.resolve(".gitignore");
        return Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS) && heeds(read(file), line);
    }

    /** Appends to the folder's {@code .gitignore} those of these lines that it lacks. */
    static void add(Workspace workspace, Path folder, String lines) {
        Path file = folder.resolve(".gitignore");
        if (Files.isSymbolicLink(file)) {
            throw new FileException(
                    file.toString(), "this is a symbolic link, which git does not follow; make it a plain file");
        } else if (AtomicFile.create(workspace.writable(file), lines.getBytes(UTF_8))) {
            return;
        }
        String old = readableByGit(read(file));
        List<String> missing = lines.lines()
                .filter(line -> !line.isEmpty() && !heeds(old, line))
                .toList();
        boolean lacksRule = missing.stream().anyMatch(line -> !line.startsWith("#"));
        if (lacksRule || !old.equals(read(file))) {
            String end = old.contains("\r\n") ? "\r\n" : "\n";
            String ended = old.isEmpty() || old.endsWith("\n") ? old : old + end;
            AtomicFile.replace(file, (lacksRule ? ended + String.join(end, missing) + end : old).getBytes(ISO_8859_1));
        }
    }

    /** Git drops the spaces after a pattern but not those before it, and a later {@code !} line undoes it. */
    private static boolean heeds(String text, String line) {
        List<String> lines =
                List.of(text.replaceFirst("^" + BYTE_ORDER_MARK, "").split(" *(\r?\n|\\z)"));
        return lines.lastIndexOf(line) > lines.lastIndexOf("!" + line);
    }

    /** PowerShell writes UTF-16, of which git heeds no line. */
    private static String readableByGit(String text) {
        return text.indexOf('\0') < 0
                ? text
                : new String(TextFile.decode(text.getBytes(ISO_8859_1)).getBytes(UTF_8), ISO_8859_1);
    }

    private static String read(Path file) {
        try {
            return Files.readString(file, ISO_8859_1);
        } catch (IOException e) {
            throw new FileException(file.toString(), "read", e);
        }
    }
}
