package aoc.run.compile;

import static java.nio.charset.StandardCharsets.UTF_8;

import aoc.store.FileException;
import aoc.store.io.AtomicFile;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.zip.CRC32;

/**
 * What one run of the compiler read and made, which is also one file of the cache.
 *
 * @param setting all else that the result depends on, such as the JDK
 * @param sources the whole text of each source that was read, in UTF-8
 * @param classes by binary name
 */
record Compilation(String setting, Map<String, byte[]> sources, Map<String, byte[]> classes) {
    /** Whether compiling now would give the same. */
    boolean isCurrent(String settingNow, SourceTree tree) {
        if (!setting.equals(settingNow)) {
            return false;
        }
        for (Map.Entry<String, byte[]> source : sources.entrySet()) {
            if (!tree.file(source.getKey()).isFile()
                    || !Arrays.equals(
                            source.getValue(), tree.read(source.getKey()).getBytes(UTF_8))) {
                return false;
            }
        }
        return true;
    }

    /** Nothing, if the file is missing or damaged. */
    static Optional<Compilation> read(Path file) {
        try {
            byte[] bytes = Files.readAllBytes(file);
            DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes));
            if (in.readLong() != checksum(bytes, Long.BYTES)) {
                return Optional.empty();
            }
            return Optional.of(new Compilation(new String(readBytes(in), UTF_8), readMap(in), readMap(in)));
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    /** Tells whether the file could be written. If not, the only cost is compiling again. */
    boolean write(Path file) {
        try {
            ByteArrayOutputStream body = new ByteArrayOutputStream();
            DataOutputStream out = new DataOutputStream(body);
            writeBytes(out, setting.getBytes(UTF_8));
            writeMap(out, sources);
            writeMap(out, classes);
            ByteArrayOutputStream whole = new ByteArrayOutputStream();
            new DataOutputStream(whole).writeLong(checksum(body.toByteArray(), 0));
            body.writeTo(whole);
            AtomicFile.replace(file, whole.toByteArray());
            return true;
        } catch (IOException | FileException e) {
            return false;
        }
    }

    private static long checksum(byte[] bytes, int from) {
        CRC32 crc = new CRC32();
        crc.update(bytes, from, bytes.length - from);
        return crc.getValue();
    }

    private static Map<String, byte[]> readMap(DataInputStream in) throws IOException {
        Map<String, byte[]> map = new HashMap<>();
        for (int left = in.readInt(); left > 0; left--) {
            map.put(in.readUTF(), readBytes(in));
        }
        return map;
    }

    private static void writeMap(DataOutputStream out, Map<String, byte[]> map) throws IOException {
        out.writeInt(map.size());
        for (Map.Entry<String, byte[]> entry : map.entrySet()) {
            out.writeUTF(entry.getKey());
            writeBytes(out, entry.getValue());
        }
    }

    private static byte[] readBytes(DataInputStream in) throws IOException {
        return in.readNBytes(in.readInt());
    }

    private static void writeBytes(DataOutputStream out, byte[] bytes) throws IOException {
        out.writeInt(bytes.length);
        out.write(bytes);
    }
}
