package aoc.site.http;

import aoc.store.FileException;
import aoc.store.io.Environment;
import aoc.store.io.TextFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Reads a short value that a user has pasted into a variable or a file of its own. */
public final class Setting {
    private Setting() {}

    /** The lines of a variable that are neither blank nor comments. */
    static List<String> inVariable(Environment environment, String name) {
        return lines(environment.variable(name).orElse(""));
    }

    /** The same for a file; none if it is missing. */
    public static List<String> inFile(Environment environment, Path file) {
        if (!Files.exists(file)) {
            return List.of();
        }
        try {
            return lines(TextFile.read(file, environment.show(file)));
        } catch (FileException e) {
            throw new SiteException(e.getMessage() + "; mend or remove it");
        }
    }

    /** The same for any text. */
    public static List<String> lines(String text) {
        // PowerShell's >> appends UTF-16 to a UTF-8 file, which then reads as ASCII with zeros between.
        String plain = text.replace("\0", "").replace("\uFEFF", "").replace('\r', '\n');
        List<String> lines = new ArrayList<>();
        for (String line : plain.split("\n")) {
            String stripped = line.replace('\u00A0', ' ').strip();
            if (!stripped.isEmpty() && !stripped.startsWith("#")) {
                lines.add(stripped);
            }
        }
        return lines;
    }
}
