package aoc.run.external;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributeView;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;

/** Tells whether a program has read a file, by the file's time of access. A redirected standard input counts. */
final class ReadWatch {
    private static final FileTime LONG_AGO = FileTime.fromMillis(1_000_000_000_000L);

    private final Path file;
    private final boolean showsReads;

    /** Starts to watch a file of this tool's own. */
    ReadWatch(Path file) {
        this.file = file;
        showsReads = showsReads(file);
    }

    /** False also where that cannot be told: the file is empty or gone, or its file system keeps no such times. */
    boolean isSurelyUnread() {
        try {
            return showsReads && isUntouched(file);
        } catch (IOException e) {
            return false;
        }
    }

    private static boolean showsReads(Path file) {
        try {
            rewind(file);
            try (InputStream in = Files.newInputStream(file)) {
                if (in.read() < 0 || isUntouched(file)) {
                    return false;
                }
            }
            rewind(file);
            return true;
        } catch (IOException e) {
            return false;
        }
    }

    /** Most systems note a read only if the last one was before the last write. */
    private static void rewind(Path file) throws IOException {
        Files.getFileAttributeView(file, BasicFileAttributeView.class).setTimes(null, LONG_AGO, null);
    }

    private static boolean isUntouched(Path file) throws IOException {
        return Files.readAttributes(file, BasicFileAttributes.class)
                .lastAccessTime()
                .equals(LONG_AGO);
    }
}
