package aoc.run.compile;

import static java.nio.charset.StandardCharsets.UTF_8;

import aoc.store.FileException;
import aoc.store.io.TextFile;
import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.file.Files;

/** Reads a Java source. Bytes that are not UTF-8 are taken as Windows-1252, in which older editors on Windows save. */
final class SourceText {
    private SourceText() {}

    static String read(File file) {
        String text = TextFile.read(file.toPath(), file.getPath());
        if (text.indexOf('\uFFFD') < 0) {
            return text;
        }
        try {
            String mended = decode(Files.readAllBytes(file.toPath()));
            // Zeros mean UTF-16 or UTF-32, which was read rightly the first time.
            return mended.indexOf('\0') >= 0 ? text : mended.substring(mended.startsWith("\uFEFF") ? 1 : 0);
        } catch (IOException e) {
            throw new FileException(file.getPath(), "read", e);
        }
    }

    /** Goes byte by byte, since a file that two editors have touched has some of each. */
    private static String decode(byte[] bytes) {
        Charset windows = Charset.forName("windows-1252");
        CharsetDecoder decoder = UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(bytes.length);
        while (decoder.decode(in, out, true).isError()) {
            out.put(new String(new byte[] {in.get()}, windows));
        }
        return out.flip().toString();
    }
}
