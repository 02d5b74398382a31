package aoc.store.io;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** What differs on Windows. A path's own file system decides, so that a test can supply one. */
public final class Windows {
    private static final long LONGEST_PAUSE_MILLIS = 512;

    interface FileChange {
        void make() throws IOException;
    }

    private Windows() {}

    public static boolean holds(Path path) {
        return path.getFileSystem().getSeparator().equals("\\");
    }

    /**
     * Windows refuses to replace a file that is open, as a virus scanner, an editor or another {@code aoc} may have it
     * for a moment. So there a change that is refused is tried again for about a second.
     */
    static void whenFree(Path file, FileChange change) throws IOException {
        for (long pause = 1; ; pause *= 2) {
            try {
                change.make();
                return;
            } catch (FileSystemException refused) {
                if (!holds(file) || refused instanceof NoSuchFileException) {
                    throw refused;
                } else if (pause > LONGEST_PAUSE_MILLIS || !slept(pause)) {
                    IOException explained = new FileSystemException(
                            file.toString(), null, "it is read-only, or another program has it open");
                    explained.addSuppressed(refused);
                    throw explained;
                }
            }
        }
    }

    private static boolean slept(long millis) {
        try {
            Thread.sleep(millis);
            return true;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    /**
     * An argument in the form that reaches a program whole. Windows passes one command line, and Java puts quotes
     * around an argument with spaces but does not escape those within it.
     */
    public static String argument(String text) {
        if (text.indexOf('"') < 0) {
            return text;
        }
        // Backslashes are doubled only before a quote, which includes the closing one.
        return '"' + text.replaceAll("(\\\\+)(?=\"|\\z)", "$1$1").replace("\"", "\\\"") + '"';
    }
}
