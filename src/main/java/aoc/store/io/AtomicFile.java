package aoc.store.io;

import aoc.store.FileException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;

/**
 * Writes a file whole or not at all: the bytes go to a draft beside it, which then takes its name. Missing folders are
 * made. A failure is a {@link FileException}.
 */
public final class AtomicFile {
    private enum Mode {
        CREATE,
        REPLACE,
        SECRET
    }

    private AtomicFile() {}

    /** Writes a new file. If the name is taken, even by a racing writer, it changes nothing and returns false. */
    public static boolean create(Path file, byte[] content) {
        return write(file, new ByteArrayInputStream(content), Mode.CREATE);
    }

    /** Writes a file, new or not. An existing one keeps its permissions, and a symbolic link stays a link. */
    public static void replace(Path file, byte[] content) {
        replace(file, new ByteArrayInputStream(content));
    }

    /** The same, for content that need not fit in memory. */
    public static void replace(Path file, InputStream content) {
        write(file, content, Mode.REPLACE);
    }

    /** Like {@link #replace}, but only the owner can read the content (mode 600), even while it is being written. */
    public static void replaceSecret(Path file, byte[] content) {
        write(file, new ByteArrayInputStream(content), Mode.SECRET);
    }

    /** Makes a folder, new or not, one that only its owner can enter (mode 700). */
    public static void privateFolder(Path folder) {
        try {
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            if (folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx------"));
            }
        } catch (IOException e) {
            throw new FileException(folder.toString(), "write", e);
        }
    }

    private static boolean write(Path file, InputStream content, Mode mode) {
        try {
            boolean replacing = mode != Mode.CREATE && Files.exists(file);
            Path target = replacing ? file.toRealPath() : file.toAbsolutePath();
            if (!Files.isDirectory(target.getParent())) {
                Files.createDirectories(target.getParent());
            }
            String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
            // A letter that the locale cannot spell is read as U+FFFD, which cannot be written back.
            String name = target.getFileName().toString().replace('\uFFFD', '_');
            Path draft = target.resolveSibling("." + name + "." + unique + ".tmp");
            try {
                if (!target.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                    fill(draft, content);
                } else if (mode == Mode.SECRET) {
                    fill(draft, content, PosixFilePermissions.fromString("rw-------"));
                } else if (replacing) {
                    fill(draft, content, Files.getPosixFilePermissions(target));
                } else {
                    fill(draft, content);
                }
                if (mode == Mode.CREATE) {
                    return claim(draft, target);
                }
                Windows.whenFree(
                        target,
                        () -> Files.move(
                                draft, target, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING));
                return true;
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException e) {
            throw new FileException(file.toString(), "write", e);
        }
    }

    private static void fill(Path draft, InputStream content, Set<PosixFilePermission> permissions) throws IOException {
        fill(draft, content, PosixFilePermissions.asFileAttribute(permissions));
        // The umask may have taken some of them away.
        if (!Files.getPosixFilePermissions(draft).equals(permissions)) {
            Files.setPosixFilePermissions(draft, permissions);
        }
    }

    private static void fill(Path draft, InputStream content, FileAttribute<?>... attributes) throws IOException {
        var options = Set.of(StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
        try (FileChannel channel = FileChannel.open(draft, options, attributes)) {
            content.transferTo(Channels.newOutputStream(channel));
            channel.force(false);
        }
    }

    /** A hard link fails if the name is taken, where a rename would overwrite. Not every file system has them. */
    private static boolean claim(Path draft, Path target) throws IOException {
        try {
            try {
                Files.createLink(target, draft);
            } catch (FileAlreadyExistsException taken) {
                return false;
            } catch (UnsupportedOperationException | FileSystemException noLink) {
                Files.move(draft, target);
            }
            return true;
        } catch (FileAlreadyExistsException taken) {
            return false;
        }
    }
}
