package aoc.run.external;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import aoc.store.FileException;
import aoc.store.io.AtomicFile;
import aoc.store.io.Environment;
import aoc.store.io.TextFile;
import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A copy of the workspace in which one case lies at the "reads" path, so that the user's own files are never touched.
 * Copies stay in the cache, and each is locked while a program runs in it.
 */
public final class ReadsFolder implements AutoCloseable {
    /** The locks that this process holds. Closing a second channel to one of them would release it. */
    private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

    private final Path root;
    private final Path reads;
    private final String text;
    private final Path cache;
    private final List<ReadWatch> watches = new ArrayList<>();
    private final List<Path> placed = new ArrayList<>();
    private Path lockFile;
    private FileChannel lock;
    private Path copy;

    private ReadsFolder(Path root, Path reads, String text, Path cache) {
        this.root = root;
        this.reads = reads;
        this.text = text;
        this.cache = cache;
    }

    /**
     * Puts a case in place until this is closed.
     *
     * @param reads the filled-in path from the workspace's root
     * @throws FileException if the copy cannot be made
     */
    public static ReadsFolder open(Path root, String reads, String text, Environment environment) {
        Path file = root.resolve(reads.replace('\\', '/')).normalize();
        if (Path.of(reads).isAbsolute() || root.startsWith(file) || Files.isDirectory(file)) {
            throw new FileException(reads, "\"reads\" in aoc.json must be a file's path from the workspace's root");
        }
        ReadsFolder folder = new ReadsFolder(root, file, text, environment.cacheFolder());
        try {
            folder.fill();
            return folder;
        } catch (IOException e) {
            folder.close();
            throw new FileException(reads, "make a copy of the workspace for", e);
        } catch (FileException e) {
            folder.close();
            throw e;
        }
    }

    /** The case's file. Give the program this one as standard input and as {@code {input}}, so that any read counts. */
    public Path file() {
        return inCopy(reads);
    }

    /** Every file that holds the case. */
    List<Path> placed() {
        return List.copyOf(placed);
    }

    /** The same program, started in the copy and given the copy's files in place of the workspace's. */
    public Launch apply(Launch launch) {
        List<String> arguments = new ArrayList<>();
        for (String argument : launch.arguments()) {
            arguments.add(Stream.of(argument.split(File.pathSeparator, -1))
                    .map(this::moved)
                    .collect(Collectors.joining(File.pathSeparator)));
        }
        Path folder = Path.of(moved(launch.folder().toString()));
        Map<String, String> environment = new HashMap<>(launch.environment());
        environment.put("PWD", folder.toString());
        return new Launch(arguments, folder, environment);
    }

    /** The text with the workspace's paths in place of the copy's, as an error should show them. */
    public String asInWorkspace(String output) {
        return output.replace(copy.toString(), root.toString());
    }

    /** Once the program has ended: why its answers are not this case's, if that can be told. */
    public Optional<String> whyIgnored() {
        if (!watches.stream().allMatch(ReadWatch::isSurelyUnread) || isUsersOwnText()) {
            return Optional.empty();
        }
        return Optional.of("the program read neither " + root.relativize(reads) + " nor its standard input, so its"
                + " answers are not for this case: \"reads\" in aoc.json must be the file that it opens, by a path"
                + " that is not absolute");
    }

    /** If so, a program that reaches the user's file by another route still solves this case. */
    private boolean isUsersOwnText() {
        return Files.isRegularFile(reads)
                && TextFile.read(reads, reads.toString()).stripTrailing().equals(text.stripTrailing());
    }

    @Override
    public void close() {
        try {
            if (lock != null) {
                lock.close();
                lock = null;
                HELD.remove(lockFile);
            }
        } catch (IOException e) {
            throw new FileException(lockFile.toString(), "unlock", e);
        }
    }

    private void fill() throws IOException {
        Path slot = lockFreeSlot();
        // A path such as ../inputs/01.txt needs room above the copy.
        Path top = root.getParent() == null ? root : root.getParent();
        while (!reads.startsWith(top)) {
            top = top.getParent();
        }
        copy = slot.resolve(top.relativize(root));
        new ReadsCopy(root, copy, reads, cache).update();
        place(slot, file());
        // The program may expect to start in any folder above the file, or to have that folder on its class path.
        Path path = root.relativize(reads);
        for (int from = 1; reads.startsWith(root) && from < path.getNameCount(); from++) {
            Path shorter = path.subpath(from, path.getNameCount());
            if (!Files.exists(root.resolve(shorter.getName(0)), NOFOLLOW_LINKS)
                    || Files.isDirectory(copy.resolve(shorter.getName(0)), NOFOLLOW_LINKS)
                            && !Files.exists(root.resolve(shorter))) {
                place(slot, copy.resolve(shorter));
            }
        }
    }

    private void place(Path slot, Path file) throws IOException {
        Path folder = slot;
        for (Path name : slot.relativize(file.getParent())) {
            folder = folder.resolve(name);
            ReadsCopy.makeFolder(folder);
        }
        ReadsCopy.delete(file);
        Files.write(file, text.getBytes(UTF_8));
        watches.add(new ReadWatch(file));
        placed.add(file);
    }

    private Path lockFreeSlot() throws IOException {
        Path slots = cache.resolve("reads")
                .resolve(Integer.toHexString(root.toString().hashCode()));
        AtomicFile.privateFolder(slots);
        for (int slot = 0; ; slot++) {
            lockFile = slots.resolve(slot + ".lock");
            if (HELD.add(lockFile)) {
                try {
                    lock = FileChannel.open(lockFile, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
                } catch (IOException e) {
                    HELD.remove(lockFile);
                    throw e;
                }
                if (lock.tryLock() != null) {
                    return slots.resolve(Integer.toString(slot));
                }
                close();
            }
        }
    }

    private String moved(String argument) {
        if (!(argument + File.separator).startsWith(root + File.separator)
                || argument.startsWith(cache + File.separator)) {
            return argument;
        }
        return copy + argument.substring(root.toString().length());
    }

    private Path inCopy(Path file) {
        return copy.resolve(root.relativize(file)).normalize();
    }
}
