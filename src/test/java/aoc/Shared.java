package aoc;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** Real inputs and pages may not be published, so tests read them from a folder beside the checkout. */
public final class Shared {
    private Shared() {}

    /** A path below that folder. The calling test is skipped if there is none. */
    public static Path path(String below) {
        Path path = Path.of("../shared").resolve(below).toAbsolutePath().normalize();
        assumeTrue(Files.exists(path), () -> "skipped: there is no " + path);
        return path;
    }
}
