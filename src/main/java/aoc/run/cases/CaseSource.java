package aoc.run.cases;

import aoc.store.FileException;
import aoc.store.io.Environment;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** The cases that a user has asked for in place of the usual ones. Paths are as typed. */
public sealed interface CaseSource {
    /** The day's samples. */
    record Samples() implements CaseSource {}

    /** One file, wherever it is. */
    record OneFile(Path file) implements CaseSource {}

    /** One case, read to the end of the stream. */
    record StandardInput(InputStream stream) implements CaseSource {}

    /** Every case under {@code folder/YYYY/dayDD/}. */
    record Folder(Path folder) implements CaseSource {
        /** @throws FileException if there is no such folder */
        public Path resolve(Environment environment) {
            Path absolute = environment.directory().resolve(folder).normalize();
            if (!Files.isDirectory(absolute)) {
                throw new FileException(folder.toString(), "no such folder; --cases reads DIR/YYYY/dayDD/NAME.txt");
            }
            return absolute;
        }
    }
}
