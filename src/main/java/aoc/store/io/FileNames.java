package aoc.store.io;

import aoc.store.FileException;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Works with file names that the locale cannot spell, as under {@code LANG=C} any with an accent. Such a name does not
 * survive as a string, but a path's URI keeps its bytes.
 */
public final class FileNames {
    private FileNames() {}

    /** A folder's entries by name, but for hidden ones. What is not a folder has none. */
    public static List<Path> in(Path folder, Path directory) {
        List<Path> paths = new ArrayList<>();
        if (Files.isDirectory(folder)) {
            try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
                for (Path entry : entries) {
                    if (!of(entry).startsWith(".")) {
                        paths.add(entry);
                    }
                }
            } catch (IOException e) {
                throw new FileException(show(folder, directory), "list", e);
            }
        }
        paths.sort(null);
        return paths;
    }

    /** The last part of a path, with UTF-8 to fall back on. */
    public static String of(Path file) {
        String name = String.valueOf(file.getFileName());
        if (name.indexOf('\uFFFD') < 0) {
            return name;
        }
        String path = file.toUri().getPath();
        int end = path.endsWith("/") ? path.length() - 1 : path.length();
        return path.substring(path.lastIndexOf('/', end - 1) + 1, end);
    }

    /** As {@link Environment#show}, in a form that {@link #resolve} takes. */
    public static String show(Path file, Path directory) {
        String shown = Environment.show(file, directory);
        return shown.indexOf('\uFFFD') < 0 ? shown : shown.substring(0, shown.lastIndexOf('/') + 1) + of(file);
    }

    /** The file of a case, from its name. */
    public static Path resolve(Path directory, String name) {
        try {
            return directory.resolve(name);
        } catch (InvalidPathException unspeakable) {
            try {
                String path = name.startsWith("/") ? name : directory.toUri().getPath() + name;
                return Path.of(URI.create(new URI("file", "", path, null).toASCIIString()));
            } catch (URISyntaxException e) {
                unspeakable.addSuppressed(e);
                throw unspeakable;
            }
        }
    }

    /** The file beside this one whose name has {@code ending} in place of the last {@code dropped} ASCII characters. */
    public static Path withEnding(Path file, int dropped, String ending) {
        String name = String.valueOf(file.getFileName());
        if (name.indexOf('\uFFFD') < 0) {
            return file.resolveSibling(name.substring(0, name.length() - dropped) + ending);
        }
        String uri = file.toUri().toString();
        return Path.of(URI.create(uri.substring(0, uri.length() - dropped) + ending));
    }
}
