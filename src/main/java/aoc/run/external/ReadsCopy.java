package aoc.run.external;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import aoc.store.FileException;
import java.io.File;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashSet;
import java.util.Set;

/**
 * Brings a copy of a workspace up to date, going by sizes and times. Files are copied and not linked, since a script
 * may resolve its own path, and a write through a link would reach the original. Only bulk that holds no input is
 * linked, and it too is copied where links cannot be made.
 */
final class ReadsCopy {
    private static final Set<String> LEFT_OUT = Set.of(".git", ".hg", ".svn", ".idea", ".aoc", ".aoc-session");
    private static final Set<String> INSTALLED = Set.of("node_modules", ".venv", "venv", ".bundle", ".pixi");

    /** A build tool keeps these up to date itself, and would start again each time if they were reset. */
    private static final Set<String> BUILT = Set.of(
            "target", "build", "_build", "obj", "dist-newstyle", ".stack-work", ".gradle", ".zig-cache", "__pycache__");

    private static final long LARGEST_COPY = 32L << 20;
    private static final int MOST_FILES = 100_000;

    private final Path root;
    private final Path copy;
    private final Path reads;
    private final Path cache;
    private final Set<Path> entered = new HashSet<>();
    private int files;

    /**
     * @param reads the user's file, which is not copied; no folder above it is linked
     * @param cache where copies are kept, which may be inside the workspace
     */
    ReadsCopy(Path root, Path copy, Path reads, Path cache) {
        this.root = root;
        this.copy = copy;
        this.reads = reads;
        this.cache = cache;
    }

    void update() throws IOException {
        updateFolder(root, copy, false);
    }

    private void updateFolder(Path from, Path to, boolean isBuilt) throws IOException {
        Path real = from.toRealPath();
        if (!entered.add(real)) {
            return;
        }
        makeFolder(to);
        Set<Path> kept = new HashSet<>();
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(from)) {
            for (Path entry : entries) {
                Path target = to.resolve(entry.getFileName());
                if (update(entry, target, isBuilt)) {
                    kept.add(target);
                }
            }
        }
        entered.remove(real);
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(to)) {
            for (Path entry : entries) {
                // What the program wrote for one case, such as a saved result, must not reach the next.
                if (!isBuilt && !kept.contains(entry) && !BUILT.contains(nameOf(entry))) {
                    delete(entry);
                }
            }
        }
    }

    /** Tells whether the entry belongs in the copy. */
    private boolean update(Path from, Path to, boolean isBuilt) throws IOException {
        if (LEFT_OUT.contains(nameOf(from)) || from.equals(cache) || from.equals(reads)) {
            return false;
        } else if (++files > MOST_FILES) {
            throw new FileException(
                    root.toString(), "\"reads\" needs a copy of this folder, but it has over " + MOST_FILES + " files");
        }
        try {
            BasicFileAttributes original = Files.readAttributes(from, BasicFileAttributes.class);
            boolean isBulk = original.isDirectory()
                    ? INSTALLED.contains(nameOf(from)) || Files.isSymbolicLink(from) && isApart(from)
                    : original.size() > LARGEST_COPY;
            if (isBulk && !reads.startsWith(from) && link(from, to)) {
                return true;
            } else if (original.isDirectory()) {
                updateFolder(from, to, isBuilt || BUILT.contains(nameOf(from)));
            } else if (original.isRegularFile() && isStale(to, original, isBuilt)) {
                delete(to);
                Files.copy(from, to, StandardCopyOption.COPY_ATTRIBUTES);
            }
            return true;
        } catch (NoSuchFileException | AccessDeniedException goneOrClosed) {
            return false;
        }
    }

    /** Whether a linked folder leads neither into the workspace nor to the user's file. */
    private boolean isApart(Path folder) throws IOException {
        Path real = folder.toRealPath();
        return !real.startsWith(root.toRealPath())
                && !(Files.exists(reads) && reads.toRealPath().startsWith(real));
    }

    private static boolean isStale(Path file, BasicFileAttributes original, boolean isBuilt) throws IOException {
        try {
            BasicFileAttributes now = Files.readAttributes(file, BasicFileAttributes.class, NOFOLLOW_LINKS);
            long newer = now.lastModifiedTime().toMillis()
                    - original.lastModifiedTime().toMillis();
            return !now.isRegularFile() || (isBuilt ? newer < 0 : newer != 0 || now.size() != original.size());
        } catch (NoSuchFileException e) {
            return true;
        }
    }

    private static boolean link(Path from, Path to) {
        try {
            if (Files.isSymbolicLink(to) && Files.readSymbolicLink(to).equals(from)) {
                return true;
            } else if (Files.exists(to, NOFOLLOW_LINKS)) {
                return false;
            }
            Files.createSymbolicLink(to, from);
            return true;
        } catch (IOException | UnsupportedOperationException linksAreNotAllowed) {
            return false;
        }
    }

    /** Makes a real folder, in place of any file or link of that name. */
    static void makeFolder(Path folder) throws IOException {
        if (!Files.isDirectory(folder, NOFOLLOW_LINKS)) {
            delete(folder);
            Files.createDirectories(folder);
        }
    }

    /** Follows no link. */
    static void delete(Path entry) throws IOException {
        if (Files.isDirectory(entry, NOFOLLOW_LINKS)) {
            try (DirectoryStream<Path> entries = Files.newDirectoryStream(entry)) {
                for (Path inner : entries) {
                    delete(inner);
                }
            }
        } else if (File.separatorChar == '\\' && !Files.isSymbolicLink(entry)) {
            // Windows does not delete a read-only file.
            entry.toFile().setWritable(true);
        }
        Files.deleteIfExists(entry);
    }

    private static String nameOf(Path entry) {
        return entry.getFileName().toString();
    }
}
