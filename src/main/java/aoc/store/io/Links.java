package aoc.store.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import aoc.store.FileException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Which symbolic links may be followed. Git keeps links, so one in a clone may lead to any file of the user's. A link
 * that may not be followed is a {@link FileException}.
 */
public final class Links {
    /** The one folder of a workspace that may be a link to somewhere else. */
    public static final String INPUTS = "inputs";

    private static final int LONGEST_COOKIE_FILE = 4096;

    private Links() {}

    /**
     * The same path, if writing to it stays in the workspace or in the folder that {@code inputs} links to. A path that
     * is not in the workspace to begin with is the user's own choice.
     */
    public static Path writable(Path workspace, Path file) {
        if (!file.startsWith(workspace)) {
            return file;
        }
        Path root = real(workspace);
        Path target = real(file);
        if (isIn(target, root, workspace.relativize(file))) {
            return file;
        }
        if (file.startsWith(workspace.resolve(INPUTS)) && inputsAreElsewhere(workspace)) {
            Path inputs = real(workspace.resolve(INPUTS));
            Path below = workspace.resolve(INPUTS).relativize(file);
            // If the link leads to a folder that contains the workspace, a path through it could reach another link
            // that came with the clone.
            if (root.startsWith(inputs) ? target.equals(inputs.resolve(below)) : isIn(target, inputs, below)) {
                return file;
            }
        }
        throw new FileException(
                file.toString(),
                "not written, as a symbolic link leads it to " + target + ", "
                        + (target.startsWith(root) ? "which is hidden" : "outside the workspace")
                        + "; remove the link (only inputs/ itself may link to a folder elsewhere)");
    }

    /** The same for a file whose place tells its workspace, as with {@code inputs/2022/day01.json}. */
    static Path writable(Path file) {
        Path absolute = file.toAbsolutePath();
        Path folder = absolute.getParent();
        // The deepest are the samples, in samples/YYYY/dayDD.
        for (int depth = 0; depth < 3 && folder.getParent() != null; depth++, folder = folder.getParent()) {
            if (List.of(INPUTS, "samples", ".aoc").contains(nameOf(folder))
                    && !nameOf(file).equals("aoc.json")) {
                return writable(folder.getParent(), absolute);
            }
        }
        return writable(absolute.getParent(), absolute);
    }

    /** Whether {@code inputs} is a link to a folder outside the workspace, such as a private repository. */
    public static boolean inputsAreElsewhere(Path workspace) {
        return !real(workspace.resolve(INPUTS)).startsWith(real(workspace));
    }

    /** A link may lead anywhere in the folder but to hidden files, among which are the cookie and git's own. */
    private static boolean isIn(Path target, Path folder, Path named) {
        return target.equals(folder.resolve(named))
                || target.startsWith(folder) && !isHidden(folder.relativize(target));
    }

    /** Refuses a link that passes off a cookie, or another private file, as an input, a source or a setting. */
    public static void checkReadable(Path file, String name) {
        if (!Files.isSymbolicLink(file)) {
            return;
        }
        try {
            Path target = file.toRealPath();
            if (isCookieName(target) || holdsCookie(target)) {
                if (isCookieName(file)) {
                    return;
                }
                throw new FileException(
                        name, "not read, as it is a symbolic link to a session cookie; remove the link");
            }
            String kind = extensionOf(file);
            if (List.of(".txt", ".json", ".java", ".template", ".aoc-session").contains(kind)
                    && !kind.equals(extensionOf(target))
                    && (target.startsWith("/proc")
                            || isHidden(real(file.toAbsolutePath().getParent()), target))) {
                throw new FileException(
                        name,
                        "not read, as it is a symbolic link to " + target + ", which may be private; remove the link");
            }
        } catch (IOException reportedWhenRead) {
            // A link to nothing, or to a pipe, has no real path.
        }
    }

    private static boolean isCookieName(Path file) {
        String name = nameOf(file);
        return name.contains(".aoc-session")
                || name.endsWith("adventofcode.session")
                || name.equals("session")
                || name.equals("token");
    }

    /** Whether this is a short file with a word of 96 or 128 hex digits, as the site's cookies are. */
    public static boolean holdsCookie(Path file) throws IOException {
        return Files.isRegularFile(file)
                && Files.size(file) <= LONGEST_COOKIE_FILE
                && Pattern.compile("\\b(\\p{XDigit}{32}){3,4}\\b")
                        .matcher(Files.readString(file, ISO_8859_1).replace("\0", ""))
                        .find();
    }

    private static boolean isHidden(Path from, Path target) {
        return !from.getRoot().equals(target.getRoot()) || isHidden(from.relativize(target));
    }

    private static boolean isHidden(Path relative) {
        for (Path step : relative) {
            if (step.toString().startsWith(".") && !step.toString().equals("..")) {
                return true;
            }
        }
        return false;
    }

    /** Where a path leads, whether or not its last steps exist yet. */
    private static Path real(Path path) {
        Path absolute = path.toAbsolutePath();
        Path existing = absolute;
        while (existing.getParent() != null && !Files.exists(existing, NOFOLLOW_LINKS)) {
            existing = existing.getParent();
        }
        if (!Files.exists(existing)) {
            throw new FileException(existing.toString(), "this symbolic link leads nowhere; mend or remove it");
        }
        try {
            return existing.toRealPath().resolve(existing.relativize(absolute));
        } catch (IOException e) {
            throw new FileException(existing.toString(), "follow", e);
        }
    }

    private static String extensionOf(Path file) {
        String name = nameOf(file);
        return name.substring(Math.max(0, name.lastIndexOf('.')));
    }

    private static String nameOf(Path file) {
        return String.valueOf(file.getFileName());
    }
}
