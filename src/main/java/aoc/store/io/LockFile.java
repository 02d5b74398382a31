package aoc.store.io;

import aoc.store.FileException;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;

/**
 * Lets one thread of one process at a time do something. The system frees the lock of a process that dies, so none is
 * ever stale. Nothing else may open the lock's file: on POSIX, closing it anywhere in the process frees the lock.
 */
public final class LockFile {
    /**
     * The operating system grants the lock to a whole process, so the threads of this process must also take turns
     * here.
     */
    private static final Map<Path, ReentrantLock> QUEUES = new ConcurrentHashMap<>();

    private LockFile() {}

    /** Runs {@code action} under the lock, calling {@code onWait} first if another process has it. Reentrant. */
    public static <T> T holding(Path file, Runnable onWait, Supplier<T> action) {
        try {
            Path folder = file.toAbsolutePath().getParent();
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            Path real = folder.toRealPath().resolve(file.getFileName());
            ReentrantLock queue = QUEUES.computeIfAbsent(real, path -> new ReentrantLock());
            if (queue.isHeldByCurrentThread()) {
                return action.get();
            }
            queue.lock();
            try (FileChannel channel = FileChannel.open(
                    real, StandardOpenOption.CREATE, StandardOpenOption.WRITE, LinkOption.NOFOLLOW_LINKS)) {
                if (channel.tryLock() == null) {
                    onWait.run();
                    channel.lock();
                }
                return action.get();
            } finally {
                queue.unlock();
            }
        } catch (IOException e) {
            throw new FileException(file.toString(), "lock", e);
        }
    }
}
