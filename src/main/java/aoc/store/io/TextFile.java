package aoc.store.io;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import aoc.store.FileException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;

/** The one place where a user's bytes become text: UTF-8, UTF-16 or UTF-32, with or without a byte-order mark. */
public final class TextFile {
    private static final int MAX_MEBIBYTES = 64;
    private static final int MAX_BYTES = MAX_MEBIBYTES << 20;

    private TextFile() {}

    /** Reads a file, which errors call {@code name}. */
    public static String read(Path file, String name) {
        if (Files.isDirectory(file)) {
            throw new FileException(name, "this is a folder, not a file");
        }
        Links.checkReadable(file, name);
        try (InputStream stream = Files.newInputStream(file)) {
            if (Files.size(file) > MAX_BYTES) {
                throw tooLarge(name);
            }
            return read(stream, name);
        } catch (IOException e) {
            throw new FileException(name, "read", e);
        }
    }

    /** Reads a stream to its end, and leaves it open. */
    public static String read(InputStream stream, String name) {
        try {
            byte[] bytes = stream.readNBytes(MAX_BYTES + 1);
            if (bytes.length > MAX_BYTES) {
                throw tooLarge(name);
            }
            return decode(bytes);
        } catch (IOException e) {
            throw new FileException(name, "read", e);
        }
    }

    /** The text, without its byte-order mark. */
    public static String decode(byte[] bytes) {
        String text = new String(bytes, charsetOf(bytes));
        int start = 0;
        while (text.startsWith("\uFEFF", start)) {
            start++;
        }
        return text.substring(start);
    }

    /** These files start with a mark or an ASCII character, so the zeros among the first bytes tell the encoding. */
    private static Charset charsetOf(byte[] bytes) {
        if (bytes.length < 2) {
            return UTF_8;
        }
        boolean wide = bytes.length >= 4;
        boolean marked = (bytes[0] & bytes[1] & 0xFE) == 0xFE;
        if (!marked && !isRichInZeros(bytes)) {
            return UTF_8;
        } else if (wide && bytes[0] == 0 && bytes[1] == 0 && bytes[3] != 0) {
            return Charset.forName("UTF-32BE");
        } else if (bytes[0] == (byte) 0xFF && bytes[1] == (byte) 0xFE || bytes[0] != 0 && bytes[1] == 0) {
            return wide && bytes[2] == 0 && bytes[3] == 0 ? Charset.forName("UTF-32LE") : UTF_16LE;
        } else if (bytes[0] == (byte) 0xFE && bytes[1] == (byte) 0xFF || bytes[0] == 0 && bytes[1] != 0) {
            return UTF_16BE;
        }
        return UTF_8;
    }

    /** Half the bytes of ASCII in UTF-16 are zeros. A binary file that merely starts with one has far fewer. */
    private static boolean isRichInZeros(byte[] bytes) {
        int length = Math.min(bytes.length, 64);
        int zeros = 0;
        for (int i = 0; i < length; i++) {
            zeros += bytes[i] == 0 ? 1 : 0;
        }
        return 4 * zeros >= length;
    }

    private static FileException tooLarge(String name) {
        return new FileException(name, "too large: the limit is " + MAX_MEBIBYTES + " MiB");
    }
}
