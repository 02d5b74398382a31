package aoc.site;

import static java.nio.charset.StandardCharsets.UTF_8;

import aoc.store.FileException;
import aoc.store.io.AtomicFile;
import aoc.store.io.TextFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * A request for a leaderboard that brought none, kept in a file of three lines.
 *
 * @param denied a hash of the cookie or key, if the site turned that one away
 */
record FailedRequest(Instant time, OptionalInt denied, String reason) {
    /** Nothing, if the file is missing or damaged. */
    static Optional<FailedRequest> read(Path file) {
        try {
            String[] lines = TextFile.read(file, file.toString()).split("\n", 3);
            if (lines.length < 3) {
                return Optional.empty();
            }
            OptionalInt denied = lines[1].isEmpty() ? OptionalInt.empty() : OptionalInt.of(Integer.parseInt(lines[1]));
            return Optional.of(new FailedRequest(Instant.parse(lines[0]), denied, lines[2]));
        } catch (FileException | DateTimeException | NumberFormatException missingOrDamaged) {
            return Optional.empty();
        }
    }

    static void forget(Path file) {
        try {
            Files.deleteIfExists(file);
        } catch (IOException e) {
            throw new FileException(file.toString(), "delete", e);
        }
    }

    /** A user who was denied access, and has since got another cookie or key, need not wait. */
    boolean appliesTo(int credential) {
        return denied.orElse(credential) == credential;
    }

    void write(Path file) {
        String mark = denied.isPresent() ? Integer.toString(denied.getAsInt()) : "";
        AtomicFile.replaceSecret(file, (time + "\n" + mark + "\n" + reason).getBytes(UTF_8));
    }
}
