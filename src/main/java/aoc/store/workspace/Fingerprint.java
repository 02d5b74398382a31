package aoc.store.workspace;

import aoc.api.Input;
import aoc.store.io.Environment;
import aoc.store.io.NotAnInput;
import aoc.store.io.TextFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.zip.CRC32;

/** Names an input by its content, the same however it was saved. It is stored, so the method may never change. */
public final class Fingerprint {
    static final String KEY = "fingerprint";

    private Fingerprint() {}

    /** Nothing, if the file is missing or holds no input. */
    static Optional<String> ofFile(Path input, Environment environment) {
        String text = Files.isRegularFile(input) ? TextFile.read(input, environment.show(input)) : "";
        return NotAnInput.describe(text).isPresent() ? Optional.empty() : Optional.of(of(text));
    }

    /** The length and CRC-32 of {@link Input#bytes}. It guards against accidents, and a digest would slow the start. */
    public static String of(String text) {
        byte[] bytes = Input.of(text).bytes();
        CRC32 crc = new CRC32();
        crc.update(bytes);
        return bytes.length + "-" + Long.toHexString(crc.getValue());
    }
}
